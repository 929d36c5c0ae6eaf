find_package(benchmark REQUIRED)
find_package(OpenMP REQUIRED)
find_path(SPECTRA_INCLUDE_DIR Spectra/SymEigsSolver.h REQUIRED)

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_executable(saddlebench-bench ${sources})
target_include_directories(saddlebench-bench PRIVATE ${PROJECT_SOURCE_DIR})
target_include_directories(saddlebench-bench SYSTEM PRIVATE ${SUITESPARSE_INCLUDE_DIR} ${SPECTRA_INCLUDE_DIR})
target_link_libraries(saddlebench-bench PRIVATE saddlebench-sources benchmark::benchmark_main OpenMP::OpenMP_CXX
                      ${CHOLMOD_LIBRARY})
# The peers are header libraries. They get OpenMP and every instruction that this processor has.
# GCC 12 warns falsely inside its own AVX-512 headers.
target_compile_options(saddlebench-bench PRIVATE -O3 -march=native -Wno-maybe-uninitialized -Wno-uninitialized
                       -Wno-unknown-warning-option -Wno-array-bounds)
