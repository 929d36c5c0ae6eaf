# Only the program names and downloads systems, so only it links libcurl.
file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_library(saddlebench-sources STATIC ${sources})

set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS pins.txt)
file(READ pins.txt pins)
file(CONFIGURE OUTPUT generated/collection_pins.hpp @ONLY
     CONTENT "#pragma once\ninline constexpr const char* collection_pins = R\"(@pins@)\";\n")
target_include_directories(saddlebench-sources PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/generated)

find_package(CURL 7.85 REQUIRED)
find_package(OpenSSL REQUIRED COMPONENTS Crypto)
target_link_libraries(saddlebench-sources PUBLIC saddlebench fmt::fmt PRIVATE CURL::libcurl OpenSSL::Crypto)
