# The page's style and script are files of their own, and go into the program as strings.
set(assets ${CMAKE_CURRENT_SOURCE_DIR}/summary/page.css ${CMAKE_CURRENT_SOURCE_DIR}/summary/page.js)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${assets})
file(READ summary/page.css page_style)
file(READ summary/page.js page_script)
configure_file(summary/page_assets.hpp.in ${CMAKE_CURRENT_BINARY_DIR}/page_assets.hpp @ONLY)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
target_sources(saddlebench-tools PRIVATE ${sources})
target_include_directories(saddlebench-tools PRIVATE ${CMAKE_CURRENT_BINARY_DIR})
