saddlebench_test(generators-tests saddlebench-sources)
