function words = option_words(name, value)
% An option as the program takes it. The sign = keeps a value that begins with - from being an option.
flag = ['--', strrep(lower(name), '_', '-')];
if any(strcmp(flag, {'--help', '--json', '--solution'}))
    error('saddlebench:input', '%s is an option of the program alone; see `help saddlebench`', name);
elseif any(strcmp(flag, {'--force', '--offline', '--strict'}))
    words = repmat({flag}, 1, isequal(value, true));
elseif strcmp(flag, '--parameters') && isstruct(value)
    words = cellfun(@(key) ['--parameter=', key, '=', as_text(value.(key))], fieldnames(value)', 'UniformOutput', false);
elseif iscell(value)
    words = cellfun(@(one) [flag, '=', as_text(one)], value(:)', 'UniformOutput', false);
elseif isempty(value)
    words = {};
elseif isa(value, 'function_handle') || (isnumeric(value) && ~isvector(value))
    error('saddlebench:input', 'the option %s takes no matrix or function; give matrices in aux, and P as a formula', name);
else
    words = {[flag, '=', as_text(value)]};
end
end
