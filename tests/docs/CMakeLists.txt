saddlebench_test(docs-tests saddlebench-tools)

# The examples of the docs. tests/install builds them again, against the installed library.
set(examples ${PROJECT_SOURCE_DIR}/docs/examples)
add_executable(example-solve ${examples}/solve.cpp)
add_library(example-plugin MODULE ${examples}/plugin.cpp)
build_as_example(example-solve example-plugin)
add_test(NAME Examples.SolvePrintsBothSolutions COMMAND example-solve)
set_tests_properties(Examples.SolvePrintsBothSolutions PROPERTIES PASS_REGULAR_EXPRESSION "^1 1 1 1\n1 2 3 4\n$")

add_dependencies(docs-tests saddlebench-cli example-plugin)
target_compile_definitions(docs-tests PRIVATE SOURCE_FOLDER="${PROJECT_SOURCE_DIR}"
                           PROGRAM="$<TARGET_FILE:saddlebench-cli>" PLUGIN="$<TARGET_FILE:example-plugin>")
