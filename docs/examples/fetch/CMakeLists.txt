cmake_minimum_required(VERSION 3.25)
project(fetch CXX)

include(FetchContent)
FetchContent_Declare(saddlebench GIT_REPOSITORY ${SADDLEBENCH_URL} GIT_TAG ${SADDLEBENCH_COMMIT})
FetchContent_MakeAvailable(saddlebench)

add_executable(solve ../solve.cpp)
target_link_libraries(solve PRIVATE saddlebench::saddlebench)
