saddlebench_test(harness-tests saddlebench-tools)
target_compile_definitions(harness-tests PRIVATE SOURCE_FOLDER="${PROJECT_SOURCE_DIR}")
