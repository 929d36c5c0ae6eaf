function options = named_options(pairs)
% A struct of the name-value pairs. A name may have - for _.
options = struct();
if mod(numel(pairs), 2) ~= 0
    error('saddlebench:input', 'the options must come in pairs of a name and a value');
end
for k = 1:2:numel(pairs)
    written = as_text(pairs{k});
    name = strrep(written, '-', '_');
    if isempty(regexp(name, '^[A-Za-z]\w*$', 'once'))
        error('saddlebench:input', 'expected the name of an option, such as ''tolerance'', but found %s', written);
    elseif isfield(options, name)
        error('saddlebench:input', 'the option %s is given twice', name);
    end
    options.(name) = pairs{k + 1};
end
end
