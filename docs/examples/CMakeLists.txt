cmake_minimum_required(VERSION 3.25)
project(examples CXX)

find_package(saddlebench REQUIRED)

add_executable(solve solve.cpp)
target_link_libraries(solve PRIVATE saddlebench::saddlebench)

add_library(mine MODULE plugin.cpp)
target_link_libraries(mine PRIVATE saddlebench::saddlebench)
