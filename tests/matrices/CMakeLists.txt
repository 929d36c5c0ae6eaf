find_package(rapidcheck REQUIRED)
saddlebench_test(matrices-test saddlebench-sources rapidcheck saddlebench-matrix-files Threads::Threads)
