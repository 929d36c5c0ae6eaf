file(GLOB sources CONFIGURE_DEPENDS *.cpp formats/*.cpp generators/*.cpp generators/*/*.cpp
     structure/*.cpp support/*.cpp)
target_sources(saddlebench PRIVATE ${sources})
pkg_check_modules(matrix_files REQUIRED IMPORTED_TARGET GLOBAL libarchive matio zlib)
target_link_libraries(saddlebench PRIVATE PkgConfig::matrix_files)

if(SADDLEBENCH_TOOLS OR SADDLEBENCH_TESTS)
    add_subdirectory(sources)
endif()
