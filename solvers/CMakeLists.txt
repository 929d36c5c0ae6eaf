file(GLOB sources CONFIGURE_DEPENDS *.cpp */*.cpp)
list(FILTER sources EXCLUDE REGEX "/petsc/[^/]*$")
target_sources(saddlebench PRIVATE ${sources})

set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS built_in.hpp)
file(READ built_in.hpp declarations)
string(REGEX MATCHALL "Entry [a-z0-9_]+\\(\\)" entries "${declarations}")
list(TRANSFORM entries REPLACE "Entry (.*)" "table.add(\\1)")
file(CONFIGURE OUTPUT generated/add_built_in.inc CONTENT "@entries@;\n" @ONLY)
target_include_directories(saddlebench PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/generated)

# Without fused multiply-adds, every processor computes the same bits.
file(GLOB hot CONFIGURE_DEPENDS kernels/*.cpp krylov/*.cpp multigrid/*.cpp inner/amg.cpp
     ${PROJECT_SOURCE_DIR}/matrices/generators/elements/*.cpp)
set_source_files_properties(${hot} TARGET_DIRECTORY saddlebench PROPERTIES
                            COMPILE_OPTIONS "-O3;-ffp-contract=off;-Wno-psabi")

find_path(SUITESPARSE_INCLUDE_DIR cholmod.h PATH_SUFFIXES suitesparse REQUIRED)
find_library(CHOLMOD_LIBRARY cholmod REQUIRED)
find_library(UMFPACK_LIBRARY umfpack REQUIRED)
find_library(SUITESPARSE_CONFIG_LIBRARY suitesparseconfig REQUIRED)
find_package(LAPACK REQUIRED)
target_include_directories(saddlebench SYSTEM PRIVATE ${SUITESPARSE_INCLUDE_DIR})
target_link_libraries(saddlebench PRIVATE ${CHOLMOD_LIBRARY} ${UMFPACK_LIBRARY} ${SUITESPARSE_CONFIG_LIBRARY}
                      ${LAPACK_LIBRARIES} ${CMAKE_DL_LIBS})

if(SADDLEBENCH_PETSC)
    add_subdirectory(petsc)
endif()
