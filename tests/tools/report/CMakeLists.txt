saddlebench_test(report-test saddlebench-tools)
target_compile_definitions(report-test PRIVATE SADDLEBENCH_SOURCE="${PROJECT_SOURCE_DIR}")
