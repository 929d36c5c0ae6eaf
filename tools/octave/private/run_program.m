function printed = run_program(folder, words, result)
% Runs the program, and returns its standard output. Unless it leaves the file RESULT, its message is an error.
streams = {fullfile(folder, 'printed'), fullfile(folder, 'messages')};
command = cellfun(@shell_quoted, [{program_path()}, words], 'UniformOutput', false);
if ~exist('OCTAVE_VERSION', 'builtin')
    % MATLAB puts its own C++ library on this path, which may be older than the program needs.
    command = [{'env -u LD_LIBRARY_PATH'}, command];
end
status = system([strjoin(command, ' '), ' >', shell_quoted(streams{1}), ' 2>', shell_quoted(streams{2})]);
printed = fileread(streams{1});
if status <= 1 && isfile(result)
    return
end
messages = fileread(streams{2});
cause = regexp(messages, '(?:^|\n)error: (.*)', 'tokens', 'once');
if ~isempty(cause)
    messages = cause{1};
end
identifiers = {'saddlebench:failed', 'saddlebench:input'};
error(identifiers{1 + (status == 2)}, '%s', strrep(strtrim(messages), [folder, filesep()], ''));
end

function program = program_path()
% These files stand in PREFIX/share/saddlebench/octave, or in tools/octave of a checkout.
here = fileparts(fileparts(mfilename('fullpath')));
candidates = {getenv('SADDLEBENCH_PROGRAM'), fullfile(here, '..', '..', '..', 'bin', 'saddlebench'), ...
              fullfile(here, '..', '..', 'build', 'saddlebench')};
found = [candidates([~isempty(candidates{1}), isfile(candidates(2:end))]), {'saddlebench'}];
program = found{1};
end
