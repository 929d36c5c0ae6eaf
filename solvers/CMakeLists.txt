file(GLOB sources CONFIGURE_DEPENDS *.cpp krylov/*.cpp inner/*.cpp multigrid/*.cpp preconditioners/*.cpp
     kernels/*.cpp analysis/*.cpp)
target_sources(saddlebench PRIVATE ${sources})

find_path(SUITESPARSE_INCLUDE_DIR cholmod.h PATH_SUFFIXES suitesparse REQUIRED)
find_library(CHOLMOD_LIBRARY cholmod REQUIRED)
find_library(UMFPACK_LIBRARY umfpack REQUIRED)
find_path(SPECTRA_INCLUDE_DIR Spectra/SymEigsSolver.h REQUIRED)
find_package(LAPACK REQUIRED)
target_include_directories(saddlebench SYSTEM PRIVATE ${SUITESPARSE_INCLUDE_DIR} ${SPECTRA_INCLUDE_DIR})
target_link_libraries(saddlebench PRIVATE ${CHOLMOD_LIBRARY} ${UMFPACK_LIBRARY} ${LAPACK_LIBRARIES}
                      ${CMAKE_DL_LIBS})

if(SADDLEBENCH_PETSC)
    add_subdirectory(petsc)
endif()
