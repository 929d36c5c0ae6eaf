set(MPI_CXX_SKIP_MPICXX ON)
find_package(MPI REQUIRED COMPONENTS CXX)
pkg_check_modules(PETSC REQUIRED IMPORTED_TARGET GLOBAL PETSc>=3.18)
include(GNUInstallDirs)

add_library(saddlebench_petsc_headers INTERFACE)
target_link_libraries(saddlebench_petsc_headers INTERFACE PkgConfig::PETSC MPI::MPI_CXX)

# PETSc finds the registration function by the file's name, so the name is part of the interface.
file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_library(shiftsplit SHARED ${sources})
target_include_directories(shiftsplit PUBLIC ${include_root})
target_link_libraries(shiftsplit PUBLIC saddlebench_petsc_headers PRIVATE ${LAPACK_LIBRARIES})

file(GLOB sources CONFIGURE_DEPENDS worker/*.cpp)
add_executable(saddlebench-worker ${sources})
target_link_libraries(saddlebench-worker PRIVATE shiftsplit)
file(RELATIVE_PATH libraries ${CMAKE_INSTALL_FULL_BINDIR} ${CMAKE_INSTALL_FULL_LIBDIR})
set_target_properties(saddlebench-worker PROPERTIES INSTALL_RPATH $ORIGIN/${libraries})

install(TARGETS shiftsplit saddlebench-worker)
