file(GLOB sources CONFIGURE_DEPENDS *.cpp formats/*.cpp formats/*/*.cpp generators/*.cpp generators/*/*.cpp
     structure/*.cpp support/*.cpp)
target_sources(saddlebench PRIVATE ${sources})
include(${PROJECT_SOURCE_DIR}/tools/build/matrix_files.cmake)
target_link_libraries(saddlebench PRIVATE saddlebench-matrix-files)

if(SADDLEBENCH_TOOLS OR SADDLEBENCH_TESTS)
    add_subdirectory(sources)
endif()
