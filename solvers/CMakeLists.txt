file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
file(GLOB_RECURSE of_petsc CONFIGURE_DEPENDS petsc/*.cpp)
file(GLOB hot CONFIGURE_DEPENDS kernels/*.cpp kernels/fronts/*.cpp krylov/*.cpp backends/multigrid/*.cpp
     backends/multigrid/aggregation/*.cpp backends/amg.cpp backends/factoring/multifrontal.cpp
     backends/factoring/multifrontal_sweeps.cpp)
list(REMOVE_ITEM sources ${of_petsc} ${hot} ${CMAKE_CURRENT_SOURCE_DIR}/backends/factoring/mumps_library.cpp)
target_sources(saddlebench PRIVATE ${sources})
target_sources(saddlebench-kernels PRIVATE ${hot})
# Like BLAS, a factorisation may round differently on another processor.
set_source_files_properties(kernels/fronts/rank_update.cpp TARGET_DIRECTORY saddlebench-kernels
                            PROPERTIES COMPILE_OPTIONS -ffp-contract=fast)

set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS built_in.hpp preconditioners/catalogue.yaml)
file(READ preconditioners/catalogue.yaml catalogue)
file(CONFIGURE OUTPUT generated/catalogue.inc CONTENT "R\"yaml(@catalogue@)yaml\"\n" @ONLY)
file(READ built_in.hpp declarations)
string(REGEX MATCHALL "Entry [a-z0-9_]+\\(\\)" entries "${declarations}")
list(TRANSFORM entries REPLACE "Entry (.*)" "table.add(\\1)")
file(CONFIGURE OUTPUT generated/add_built_in.inc CONTENT "@entries@;\n" @ONLY)
target_include_directories(saddlebench PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/generated)

find_path(SUITESPARSE_INCLUDE_DIR cholmod.h PATH_SUFFIXES suitesparse REQUIRED)
find_library(CHOLMOD_LIBRARY cholmod REQUIRED)
find_library(UMFPACK_LIBRARY umfpack REQUIRED)
find_library(SUITESPARSE_CONFIG_LIBRARY suitesparseconfig REQUIRED)
find_package(LAPACK REQUIRED)
target_include_directories(saddlebench SYSTEM PRIVATE ${SUITESPARSE_INCLUDE_DIR})
target_link_libraries(saddlebench PRIVATE ${CHOLMOD_LIBRARY} ${UMFPACK_LIBRARY} ${SUITESPARSE_CONFIG_LIBRARY}
                      ${LAPACK_LIBRARIES} ${CMAKE_DL_LIBS} ${yaml})

# MUMPS is loaded at run time, and not linked. Only the method `mumps` needs it.
find_path(MUMPS_INCLUDE_DIR dmumps_c.h PATH_SUFFIXES MUMPS mumps)
find_library(DMUMPS_LIBRARY dmumps_seq)
find_library(SMUMPS_LIBRARY smumps_seq)
if(MUMPS_INCLUDE_DIR AND DMUMPS_LIBRARY AND SMUMPS_LIBRARY)
    file(REAL_PATH ${DMUMPS_LIBRARY} dmumps)
    file(REAL_PATH ${SMUMPS_LIBRARY} smumps)
    target_sources(saddlebench PRIVATE backends/factoring/mumps_library.cpp)
    target_include_directories(saddlebench SYSTEM PRIVATE ${MUMPS_INCLUDE_DIR})
    target_compile_definitions(saddlebench PRIVATE SADDLEBENCH_DMUMPS="${dmumps}" SADDLEBENCH_SMUMPS="${smumps}")
else()
    message(WARNING "Sequential MUMPS was not found, so the method `mumps` will be refused")
endif()

if(SADDLEBENCH_PETSC)
    add_subdirectory(petsc)
endif()
