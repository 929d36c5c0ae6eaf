function records = saddlebench_run(experiment, varargin)
%SADDLEBENCH_RUN Run an experiment, and write its tables and figures.
%   RECORDS = SADDLEBENCH_RUN(EXPERIMENT) gives a struct array with the record of
%   each cell. EXPERIMENT is the name of a built-in one, such as 'table2', or a
%   YAML file, or a struct with the keys of such a file. In a struct, a vector or
%   a cell array is a sweep.
%
%   SADDLEBENCH_RUN(EXPERIMENT, 'name', value, ...) takes the options of the
%   program's command `run`:
%
%     'out'     the folder for the results, and for their page index.html ('results')
%     'filter'  the cells to run, such as 's=16', or a cell array of conditions
%     'force'   true solves again what is in the cache
%
%   RECORDS has only the cells that the filter selects. Failed cells are among
%   them, and give the warning saddlebench:failed.
%
%   Example:
%     e.problem = struct('generator', 'stokes', 's', [16, 32]);
%     e.methods = struct('preconditioner', {{'ss', 'rss'}}, 'alpha', 'est');
%     records = saddlebench_run(e);
%     disp([records.iterations])
%
%   See also SADDLEBENCH.

if nargin < 1
    error('saddlebench:input', 'give an experiment, such as ''table2''');
end
[folder, cleanup] = work_folder(); %#ok<ASGLU> it removes the folder
if isstruct(experiment)
    if ~isfield(experiment, 'folder')
        experiment.folder = pwd();
    end
    file = fullfile(folder, 'experiment.yaml');
    stream = fopen(file, 'w', 'native', 'UTF-8');
    fprintf(stream, '%s\n', as_text(experiment));
    fclose(stream);
    experiment = file;
end
options = named_options(varargin);
words = {};
for key = fieldnames(options)'
    words = [words, option_words(key{1}, options.(key{1}))]; %#ok<AGROW>
end
listed = fullfile(folder, 'records.jsonl');
run_program(folder, [{'run', ['--records=' listed]}, words, {'--', as_text(experiment)}], listed);
records = read_records(listed);
failed = records(strcmp({records.status}, 'failed'));
if ~isempty(failed)
    warning('saddlebench:failed', '%d of the cells failed; the first says: %s', numel(failed), failed(1).message);
end
end
