find_package(nlohmann_json REQUIRED)
find_package(CLI11 REQUIRED)

# The commit is looked up at each build. Its source file changes only when the commit does.
set(commit_source ${CMAKE_CURRENT_BINARY_DIR}/commit.cpp)
add_custom_target(saddlebench-commit
    COMMAND ${CMAKE_COMMAND} -DSOURCE=${PROJECT_SOURCE_DIR} -DOUTPUT=${commit_source}
            -P ${CMAKE_CURRENT_SOURCE_DIR}/harness/records/commit.cmake
    BYPRODUCTS ${commit_source} COMMENT "Looking up the commit")
set_source_files_properties(${commit_source} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
set_source_files_properties(harness/records/provenance.cpp PROPERTIES COMPILE_DEFINITIONS
    "SADDLEBENCH_VERSION=\"${PROJECT_VERSION}\";SADDLEBENCH_EIGEN=\"${Eigen3_VERSION}\";SADDLEBENCH_YAML_CPP=\"${yaml-cpp_VERSION}\"")
if(SADDLEBENCH_PETSC)
    set_property(SOURCE harness/records/provenance.cpp APPEND PROPERTY COMPILE_DEFINITIONS SADDLEBENCH_PETSC="${PETSC_VERSION}")
endif()

file(GLOB_RECURSE sources CONFIGURE_DEPENDS harness/*.cpp support/*.cpp)
get_target_property(shared_with_python saddlebench-methods SOURCES)
list(REMOVE_ITEM sources ${shared_with_python})
add_library(saddlebench-tools STATIC ${sources} ${commit_source})
add_dependencies(saddlebench-tools saddlebench-commit)
target_include_directories(saddlebench-tools PUBLIC ${PROJECT_SOURCE_DIR})
target_link_libraries(saddlebench-tools PUBLIC saddlebench-methods saddlebench-sources nlohmann_json::nlohmann_json
                      PRIVATE ${CMAKE_DL_LIBS})
# The work is done in the library; more optimisation here would only slow the build.
target_compile_options(saddlebench-tools PRIVATE $<IF:$<CONFIG:Sanitize>,-O0,-O1>)
# `kind: theory` has the claims of the paper's own experiment.
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ../experiments/theory.yaml)
file(READ ../experiments/theory.yaml theory)
file(CONFIGURE OUTPUT generated/theory.inc CONTENT "R\"yaml(@theory@)yaml\"\n" @ONLY)
target_include_directories(saddlebench-tools PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/generated)
add_subdirectory(report)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS cli/*.cpp)
add_executable(saddlebench-cli ${sources})
set_target_properties(saddlebench-cli PROPERTIES OUTPUT_NAME saddlebench)
target_link_libraries(saddlebench-cli PRIVATE saddlebench-tools CLI11::CLI11)
target_compile_options(saddlebench-cli PRIVATE -O0)

if(SADDLEBENCH_BENCH)
    add_subdirectory(bench)
endif()
