find_package(rapidcheck REQUIRED)
saddlebench_test(matrices-test saddlebench-sources rapidcheck PkgConfig::matrix_files Threads::Threads)
