add_executable(released-solve first/examples/solve.cpp)
add_library(released-plugin MODULE first/examples/plugin.cpp)
build_as_example(released-solve released-plugin)

saddlebench_test(release-tests saddlebench-tools)
add_dependencies(release-tests saddlebench-cli released-solve released-plugin)
target_compile_definitions(release-tests PRIVATE FIRST="${CMAKE_CURRENT_SOURCE_DIR}/first"
                           PROGRAM="$<TARGET_FILE:saddlebench-cli>" SOLVE="$<TARGET_FILE:released-solve>"
                           PLUGIN="$<TARGET_FILE:released-plugin>")
