function words = system_words(folder, K, f, pairs)
% Saves the system in FOLDER, and returns the program's arguments for it and for the other options.
options = named_options(pairs);
if isstruct(K) && isfield(K, 'K')
    for key = {'split', 'fields', 'aux'}
        if isfield(K, key{1}) && ~isfield(options, key{1})
            options.(key{1}) = K.(key{1});
        end
    end
    K = K.K;
end
variables.K = sparse(as_matrix(K, 'K'));
words = {};
if ~isempty(f)
    variables.f = full(as_matrix(f, 'f'));
    if size(variables.f, 1) ~= size(K, 1) && ~(isvector(f) && numel(f) == size(K, 1))
        error('saddlebench:input', 'K has %d rows, but f has %d', size(K, 1), size(f, 1));
    end
    words = {'--rhs=included'};
end
words = [{saved(folder, 'K', variables)}, words];

for key = fieldnames(options)'
    name = lower(key{1});
    value = options.(key{1});
    if strcmp(name, 'aux') && isstruct(value)
        for matrix = fieldnames(value)'
            file = saved(folder, ['aux_', matrix{1}], struct('M', as_matrix(value.(matrix{1}), matrix{1})));
            words{end + 1} = ['--aux=', matrix{1}, '=', file]; %#ok<AGROW>
        end
    elseif any(strcmp(name, {'split', 'fields'})) && (isnumeric(value) || islogical(value)) && ~isempty(value) ...
           && (numel(value) > 1 || strcmp(name, 'fields'))
        words{end + 1} = ['--', name, '=', saved(folder, name, struct(name, double(full(value(:)))))]; %#ok<AGROW>
    else
        words = [words, option_words(name, value)]; %#ok<AGROW>
    end
end
end

function matrix = as_matrix(value, name)
if ~(isnumeric(value) || islogical(value)) || ~ismatrix(value)
    error('saddlebench:input', '%s must be a matrix', name);
end
matrix = double(value);
end

function file = saved(folder, name, variables) %#ok<INUSD> `save` reads it
file = fullfile(folder, [name, '.mat']);
save(file, '-v6', '-struct', 'variables');
end
