find_package(rapidcheck REQUIRED)
saddlebench_test(matrices-test rapidcheck PkgConfig::matrix_files Threads::Threads)
