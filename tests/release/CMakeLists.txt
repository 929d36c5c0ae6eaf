add_executable(released-solve first/examples/solve.cpp)
add_library(first-plugin MODULE first/examples/plugin.cpp)
add_library(second-plugin MODULE second/examples/plugin.cpp)
build_as_example(released-solve first-plugin second-plugin)

saddlebench_test(release-tests saddlebench-tools)
add_dependencies(release-tests saddlebench-cli released-solve first-plugin second-plugin)
target_compile_definitions(release-tests PRIVATE RELEASES="${CMAKE_CURRENT_SOURCE_DIR}"
                           PROGRAM="$<TARGET_FILE:saddlebench-cli>" SOLVE="$<TARGET_FILE:released-solve>"
                           FIRST_PLUGIN="$<TARGET_FILE:first-plugin>" SECOND_PLUGIN="$<TARGET_FILE:second-plugin>")
