function [lambda, info] = saddlebench_spectrum(K, varargin)
%SADDLEBENCH_SPECTRUM Eigenvalues of a preconditioned saddle point matrix.
%   LAMBDA = SADDLEBENCH_SPECTRUM(K, 'name', value, ...) gives the eigenvalues of
%   P\K with exact inner solves. K and the options are those of SADDLEBENCH.
%   Without a preconditioner, a formula or an alpha, they are those of K itself.
%   Above 5000 unknowns it gives only estimates of the extreme and the innermost
%   ones, with the warning saddlebench:estimate.
%
%   [LAMBDA, INFO] = SADDLEBENCH_SPECTRUM(...) also gives the record. INFO.values
%   has the spectral radius of the stationary iteration and the condition number.
%
%   Example:
%     p = saddlebench_generate('stokes', 's', 8);
%     lambda = saddlebench_spectrum(p.K, 'preconditioner', 'ss', 'alpha', 0.1);
%     plot(real(lambda), imag(lambda), '.')
%
%   See also SADDLEBENCH.

if nargin < 1
    error('saddlebench:input', 'give K, as in saddlebench_spectrum(K, ''preconditioner'', ''ss'')');
end
if ~any(ismember(lower(fieldnames(named_options(varargin))), {'preconditioner', 'formula', 'alpha'}))
    varargin = [varargin, {'preconditioner', 'none'}];
end
[folder, cleanup] = work_folder(); %#ok<ASGLU> it removes the folder
out = fullfile(folder, 'spectrum');
records = fullfile(out, 'records.jsonl');
run_program(folder, [{'spectrum', ['--out=' out]}, system_words(folder, K, [], varargin)], records);
info = read_records(records);
lambda = info.eigenvalues * [1; 1i];
if any(strcmp(info.note_codes, 'estimate'))
    warning('saddlebench:estimate', 'these are estimates of the extreme and the innermost eigenvalues');
end
end
