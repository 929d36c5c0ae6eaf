if(SADDLEBENCH_BENCH)
    add_subdirectory(bench)
endif()
