add_library(faulty-plugin MODULE plugin/faulty.cpp)
target_link_libraries(faulty-plugin PRIVATE saddlebench)
target_compile_options(faulty-plugin PRIVATE -O0)
set_target_properties(faulty-plugin PROPERTIES LIBRARY_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})

saddlebench_test(cli-tests saddlebench-tools)
add_dependencies(cli-tests saddlebench-cli faulty-plugin)
target_compile_definitions(cli-tests PRIVATE PROGRAM="$<TARGET_FILE:saddlebench-cli>"
                           LIBRARY="$<TARGET_SONAME_FILE:saddlebench>" PLUGIN="$<TARGET_FILE:faulty-plugin>")
