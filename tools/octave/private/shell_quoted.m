function quoted = shell_quoted(word)
% Within single quotes a POSIX shell takes every character as it is, but for the quote itself.
if any(word == 0)
    error('saddlebench:input', 'a text cannot hold a NUL character');
end
quoted = ['''', strrep(word, '''', '''\'''''), ''''];
end
