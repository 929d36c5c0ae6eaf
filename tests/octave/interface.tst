%!shared p, n, A, B, C, ss
%! p = saddlebench_generate('stokes', 's', 8, 'k', 2);
%! n = p.split(1) - 1;
%! A = p.K(1:n, 1:n);
%! B = p.K(1:n, n+1:end)';
%! C = -p.K(n+1:end, 1:n);
%! ss = "[alpha*I + A, B'; -C, alpha*I]";

## The generator gives the paper's Example 1.
%!test
%! e = ones(8, 1);
%! T = 81 * spdiags([-e, 2*e, -e], -1:1, 8, 8);
%! L = kron(speye(8), T) + kron(T, speye(8));
%! assert(A, blkdiag(L, L), 1e-12);
%! assert(C, 2 * B);
%! assert(p.f, p.K * ones(192, 1), 1e-12);

## A row of Table 2, with the alphas and the counts that the paper prints.
%!test
%! warning('off', 'saddlebench:inaccurate', 'local');
%! q = saddlebench_generate('stokes', 's', 16, 'mu', 1, 'k', 2);
%! published = saddlebench_run('table2', 'filter', {'s=16', 'label=optimal'}, 'out', 'table 2');
%! assert({published.preconditioner}, {'ss', 'rss', 'ppss', 'aug'});
%! for cell = published'
%!   [~, info] = saddlebench(q.K, q.f, 'preconditioner', cell.preconditioner, 'alpha', cell.alpha, ...
%!                           'inner', 'iterative', 'tolerance', 1e-7);
%!   assert(info.iterations, cell.iterations);
%! end
%! assert([published.iterations], [8, 8, 38, 21], 2);
%! assert(isfile('table 2/index.html'));

%!test
%! lambda = saddlebench_spectrum(p.K, 'formula', ss, 'alpha', 0.1);
%! expected = eig(full(p.K), full(p.K + 0.1 * speye(192)));
%! assert(sort(real(lambda)), sort(real(expected)), 1e-8);
%! assert(sort(imag(lambda)), sort(imag(expected)), 1e-8);
%! assert(sort(abs(saddlebench_spectrum(p.K))), sort(abs(eig(full(p.K)))), 1e-8);

## Several loads, a full matrix, and complex values.
%!test
%! F = cos((1:192)' * [1, 2, 3]);
%! assert(saddlebench(full(p.K), F), p.K \ F, -1e-5);
%! Z = p.K + 1i * blkdiag(speye(n), sparse(64, 64));
%! assert(saddlebench(Z, F(:, 1) + 1i), Z \ (F(:, 1) + 1i), -1e-5);
%! assert(saddlebench([2, 1; 1, 0], [3; 1]), [1; 1], 1e-6);

## A formula arrives as it is written, and the shell runs none of it.
%!test
%! formula = ["X = -(-A);  % $(touch mark) `touch mark` \"; touch mark; '\\ ü\n", "[X, B'; 0, beta*I]"];
%! [x, info] = saddlebench(p.K, p.f, 'formula', formula, 'parameters', struct('beta', 1/3));
%! assert(info.formula, formula);
%! assert(info.parameters.beta, 1/3);
%! assert(x, ones(192, 1), 1e-5);
%! assert(~isfile('mark'));

%!test
%! [~, info] = saddlebench(p, [], 'formula', '-(-K)', 'inner', struct('type', 'gmres', 'tolerance', 1e-3), ...
%!                         'max-iterations', 500);
%! assert(info.inner_options.tolerance, 1e-3);

## The split, the fields and the auxiliary matrices.
%!test
%! for split = {n, n+1:192, (1:192) > n}
%!   [~, info] = saddlebench(p.K, p.f, 'split', split{1});
%!   assert([info.n, info.m], [128, 64]);
%! end
%! S = C * (A \ B');
%! [~, info] = saddlebench(p.K, p.f, 'formula', "[A, B'; 0, Q]", 'aux', struct('Q', S), 'inner', 'direct', 'tolerance', 1e-10);
%! assert(info.iterations, 2);
%! three = saddlebench_generate('double-saddle', 's', 4);
%! [~, info] = saddlebench(three.K, three.f, 'fields', [32, 16, 16], 'preconditioner', 'three-triangular', 'tolerance', 1e-8);
%! assert(info.iterations <= 3);
%! cavity = saddlebench_generate('cavity', 'grid', 8, 'nu', 0.1, 'wind', 'picard', 'rhs', 'included');
%! assert(norm(cavity.K * saddlebench(cavity, [], 'preconditioner', 'pcd') - cavity.f) < 1e-6 * norm(cavity.f));

%!test
%! e.title = "A \"title\": with 'quotes' # and more";
%! e.problem = struct('generator', 'stokes', 's', [4, 8]);
%! e.methods = struct('preconditioner', {'none', {'ss', 'rss'}}, 'alpha', {[], 1e-20});
%! e.report.figures = 'none';
%! records = saddlebench_run(e, 'out', '-my results');
%! assert({records.preconditioner}, {'none', 'ss', 'rss', 'none', 'ss', 'rss'});
%! assert([records.alpha], 1e-20 * ones(1, 4));
%! assert(~isempty(strfind(fileread('./-my results/index.html'), 'and more')));

%!error <cannot stand side by side> saddlebench(p.K, p.f, 'formula', '[A, B; -C, I]');
%!error id=saddlebench:input saddlebench(p.K, p.f(2:end));
%!error id=saddlebench:input saddlebench(p.K, p.f, 'no_such_option', 1);
%!error id=saddlebench:input saddlebench(p.K, p.f, 'alpha');
%!error id=saddlebench:input saddlebench('K.mtx', p.f);
%!error id=saddlebench:input saddlebench_generate('stoke');
%!error id=saddlebench:failed saddlebench(p.K, p.f, 'formula', "[A, 0; 0, B*B' - B*B']", 'inner', 'cholmod');
%!error id=saddlebench:input saddlebench(p);
%!error id=saddlebench:input saddlebench(p.K, p.f, 'help', true);
%!error <coordinates> saddlebench(p.K, p.f, 'coordinates', ones(n, 2));
%!warning id=saddlebench:singular saddlebench(saddlebench_generate('cavity', 'grid', 8), []);
%!warning id=saddlebench:inaccurate saddlebench(p.K, p.f, 'preconditioner', 'none', 'max_iterations', 3);

## `help` works, and its examples run.
%!test
%! for name = {'saddlebench', 'saddlebench_generate', 'saddlebench_spectrum', 'saddlebench_run'}
%!   example = regexp(get_help_text(name{1}), 'Example:(.*)See also', 'tokens', 'once');
%!   evalc(regexprep(example{1}, 'plot\([^\n]*', ''));
%! end
