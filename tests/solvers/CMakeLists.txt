saddlebench_test(solvers-tests)
