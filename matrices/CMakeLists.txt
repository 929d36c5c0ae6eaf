file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
target_sources(saddlebench PRIVATE ${sources})

set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS pins.txt)
file(READ pins.txt pins)
file(CONFIGURE OUTPUT generated/collection_pins.hpp @ONLY
     CONTENT "#pragma once\ninline constexpr const char* collection_pins = R\"(@pins@)\";\n")
target_include_directories(saddlebench PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/generated)

pkg_check_modules(matrix_files REQUIRED IMPORTED_TARGET GLOBAL libarchive libcrypto libcurl>=7.85 matio zlib)
target_link_libraries(saddlebench PRIVATE PkgConfig::matrix_files)
