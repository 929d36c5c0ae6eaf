function problem = saddlebench_generate(name, varargin)
%SADDLEBENCH_GENERATE A test problem.
%   P = SADDLEBENCH_GENERATE(NAME, 'option', value, ...) makes one of the problems
%   that `saddlebench list` shows, such as 'stokes', 'cavity' or 'darcy'. With
%   'problems', FILE, the name may be that of a formula in an experiment file.
%
%     P.K       the whole matrix
%     P.f       K*ones. With 'rhs', 'included' it is the problem's own load
%     P.split   the constraint rows, counted from 1
%     P.fields  each unknown's field, where there are more than two
%     P.aux     a struct of the auxiliary matrices, such as Mp
%
%   SADDLEBENCH and SADDLEBENCH_SPECTRUM take P in place of K.
%
%   Example:
%     p = saddlebench_generate('cavity', 'grid', 32, 'nu', 0.1, 'wind', 'picard');
%     x = saddlebench(p, [], 'preconditioner', 'pcd');
%
%   See also SADDLEBENCH.

if nargin < 1
    error('saddlebench:input', 'give the name of a problem, such as ''stokes''');
end
[folder, cleanup] = work_folder(); %#ok<ASGLU> it removes the folder
options = named_options(varargin);
words = {};
generator = as_text(name);
separator = ':';
for key = fieldnames(options)'
    if any(strcmp(key{1}, {'rhs', 'problems', 'plugin', 'threads'}))
        words = [words, option_words(key{1}, options.(key{1}))]; %#ok<AGROW>
    else
        generator = [generator, separator, key{1}, '=', as_text(options.(key{1}))]; %#ok<AGROW>
        separator = ',';
    end
end
file = fullfile(folder, 'problem.mat');
run_program(folder, [{'convert', ['--generator=' generator], ['--out=' file]}, words], file);

stored = load(file);
problem = struct('K', stored.K, 'f', stored.f, 'split', [], 'fields', [], 'aux', struct());
for variable = setdiff(fieldnames(stored), {'K', 'f'})'
    value = stored.(variable{1});
    if strcmp(variable{1}, 'constraints')
        problem.split = value;
    elseif strcmp(variable{1}, 'fields')
        problem.fields = value;
    else
        problem.aux.(variable{1}) = value;
    end
end
end
