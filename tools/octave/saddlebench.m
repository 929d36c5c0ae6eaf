function [x, info] = saddlebench(K, f, varargin)
%SADDLEBENCH Solve a saddle point system K*x = f.
%   X = SADDLEBENCH(K, F) finds the blocks of K, chooses a method, and stops
%   when the estimated relative error of each field is below 1e-6. K is the
%   whole matrix, real or complex. F may have several columns.
%
%   [X, INFO] = SADDLEBENCH(K, F, 'name', value, ...) takes the options of the
%   program's command `solve`, with _ for - in a name. INFO is the record of
%   the solve, with the fields status, iterations, residual, error_estimate,
%   notes and others. The main options are:
%
%     'formula'         P as a formula, such as '[alpha*I + A, B''; -C, alpha*I]'
%     'preconditioner'  or a name, such as 'rss'
%     'alpha'           a number, 'est' or 'tune'
%     'parameters'      a struct of the formula's other numbers
%     'inner'           'direct', 'iterative', 'amg', or a struct such as
%                       struct('type', 'cg', 'tolerance', 1e-3)
%     'tolerance'       stop on the relative residual instead, as papers do
%     'accuracy'        another target for the error of each field
%     'split'           the size of A, or the constraint rows, as indices from 1
%                       or as a logical vector
%     'fields'          the sizes of consecutive fields, or each unknown's field
%     'aux'             a struct of auxiliary matrices, such as struct('Mp', Q)
%                       or struct('coordinates', X)
%
%   K may also be a problem from SADDLEBENCH_GENERATE. An empty F then stands
%   for its own right-hand side.
%
%   Wrong input raises the error saddlebench:input, and a method that cannot be
%   set up saddlebench:failed. A solve that does not converge, or whose error is
%   probably large, returns its best X with the warning saddlebench:inaccurate.
%   A singular K gives one solution, with the warning saddlebench:singular.
%
%   Example:
%     p = saddlebench_generate('stokes', 's', 16);
%     [x, info] = saddlebench(p.K, p.f, 'preconditioner', 'ss', 'alpha', 0.2);
%
%   See also SADDLEBENCH_GENERATE, SADDLEBENCH_SPECTRUM, SADDLEBENCH_RUN.

if nargin < 2
    error('saddlebench:input', 'give K and f, as in saddlebench(K, f)');
end
if isempty(f) && isstruct(K) && isfield(K, 'f')
    f = K.f;
end
if ~(isnumeric(f) || islogical(f)) || isempty(f)
    error('saddlebench:input', 'f must be a vector or a matrix');
end
[folder, cleanup] = work_folder(); %#ok<ASGLU> it removes the folder
solution = fullfile(folder, 'x.mat');
words = system_words(folder, K, f, varargin);
printed = run_program(folder, [{'solve', '--json', ['--solution=' solution]}, words], solution);
info = jsondecode(printed);
stored = load(solution);
x = stored.x;
if ~strcmp(info.status, 'converged')
    warning('saddlebench:inaccurate', 'the solve did not converge: %s', info.message);
elseif ~isempty(info.notes)
    doubts = info.notes(ismember(info.note_codes, {'far_off', 'unresolved'}));
    if ~isempty(doubts)
        warning('saddlebench:inaccurate', '%s', doubts{1});
    end
    null_spaces = info.notes(strcmp(info.note_codes, 'singular'));
    if ~isempty(null_spaces)
        warning('saddlebench:singular', '%s', null_spaces{1});
    end
end
end
