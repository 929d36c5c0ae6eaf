function records = read_records(file)
% A struct array of a file with a record on each line.
lines = strsplit(strtrim(fileread(file)), newline());
records = cellfun(@jsondecode, lines(:));
end
