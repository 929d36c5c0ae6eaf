# The page's templates, style and script are files of their own, and go into the program as strings.
foreach(asset page.html comparison.html figure.html table.html page.css page.js)
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS summary/${asset})
    string(MAKE_C_IDENTIFIER ${asset} variable)
    file(READ summary/${asset} ${variable})
endforeach()
configure_file(summary/page_assets.hpp.in ${CMAKE_CURRENT_BINARY_DIR}/page_assets.hpp @ONLY)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
target_sources(saddlebench-tools PRIVATE ${sources})
target_include_directories(saddlebench-tools PRIVATE ${CMAKE_CURRENT_BINARY_DIR})
