set(MPI_CXX_SKIP_MPICXX ON)
find_package(MPI REQUIRED COMPONENTS CXX)
find_package(PkgConfig REQUIRED)
pkg_check_modules(PETSC REQUIRED IMPORTED_TARGET GLOBAL PETSc>=3.18)

add_library(saddlebench-petsc-api INTERFACE)
target_link_libraries(saddlebench-petsc-api INTERFACE PkgConfig::PETSC MPI::MPI_CXX)

# The formulas' compiler and the catalogue need no Eigen, so the plugin has its own copy and does not link the library.
file(GLOB sources CONFIGURE_DEPENDS *.cpp ../formula/*/*.cpp ../preconditioners/catalogue.cpp ../../matrices/support/spelling.cpp)
list(FILTER sources EXCLUDE REGEX /formula/problems/)
add_library(shiftsplit-objects OBJECT ${sources})
set_target_properties(shiftsplit-objects PROPERTIES POSITION_INDEPENDENT_CODE ON CXX_VISIBILITY_PRESET hidden)
target_include_directories(shiftsplit-objects PUBLIC ${include_root} PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/../generated)
target_link_libraries(shiftsplit-objects PUBLIC saddlebench-petsc-api ${LAPACK_LIBRARIES} fmt::fmt ${yaml})

# PETSc finds the registration function by the file's name, so the name is part of the interface.
add_library(shiftsplit MODULE)
target_link_libraries(shiftsplit PRIVATE shiftsplit-objects)

file(GLOB sources CONFIGURE_DEPENDS worker/*.cpp ../solve/stopping/*.cpp ../structure/modes/null_test.cpp)
add_executable(saddlebench-worker ${sources})
target_link_libraries(saddlebench-worker PRIVATE shiftsplit-objects fmt::fmt)

link_as_installed(shiftsplit saddlebench-worker)
install(TARGETS shiftsplit LIBRARY DESTINATION ${CMAKE_INSTALL_LIBDIR})
install(TARGETS saddlebench-worker)
