saddlebench_test(launcher-tests saddlebench-tools)
