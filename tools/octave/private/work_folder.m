function [folder, cleanup] = work_folder()
% A new folder, which is removed with its files when CLEANUP is cleared.
folder = tempname();
mkdir(folder);
cleanup = onCleanup(@() system(['rm -r -- ', shell_quoted(folder)]));
end
