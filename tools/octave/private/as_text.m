function text = as_text(value)
% A text stays as it is. Anything else is written in YAML's flow style.
if is_text(value)
    text = char(value);
else
    text = as_yaml(value);
end
end

function answer = is_text(value)
answer = (ischar(value) && size(value, 1) <= 1) || (isstring(value) && isscalar(value));
end

function text = as_yaml(value)
if is_text(value)
    text = jsonencode(char(value));
elseif iscell(value)
    text = ['[', strjoin(cellfun(@as_yaml, value(:)', 'UniformOutput', false), ', '), ']'];
elseif isempty(value)
    text = '~';
elseif isvector(value) && ~isscalar(value)
    text = as_yaml(num2cell(value));
elseif isstruct(value) && isscalar(value)
    % An empty member is left out, so that the elements of a struct array can have different keys.
    keys = fieldnames(value)';
    keys = keys(~cellfun(@(key) isempty(value.(key)), keys));
    entries = cellfun(@(key) [jsonencode(key), ': ', as_yaml(value.(key))], keys, 'UniformOutput', false);
    text = ['{', strjoin(entries, ', '), '}'];
elseif islogical(value) && isscalar(value)
    text = mat2str(value);
elseif isnumeric(value) && isscalar(value) && isreal(value)
    text = sprintf('%.17g', full(value));
else
    error('saddlebench:input', 'a value must be a text, a real number, a vector, a cell array or a struct');
end
end
