function words = option_words(name, value)
% An option as the program takes it. The sign = keeps a value that begins with - from being an option.
flag = ['--', strrep(lower(name), '_', '-')];
if any(strcmp(flag, {'--force', '--offline', '--strict'}))
    words = repmat({flag}, 1, isequal(value, true));
elseif strcmp(flag, '--parameters') && isstruct(value)
    words = cellfun(@(key) ['--parameter=', key, '=', as_text(value.(key))], fieldnames(value)', 'UniformOutput', false);
elseif iscell(value)
    words = cellfun(@(one) [flag, '=', as_text(one)], value(:)', 'UniformOutput', false);
elseif isempty(value)
    words = {};
else
    words = {[flag, '=', as_text(value)]};
end
end
