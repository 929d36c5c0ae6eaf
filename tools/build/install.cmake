# What `make install` and `make package` deliver.

# The public API. A header that is listed here must keep working, so add to it with care.
set(matrices_headers block_form error generator io make_system options span split stokes stokes_parameters system types)
set(solvers_headers inner_solver outer_solver preconditioner registry settings solver status threads)
foreach(folder matrices solvers)
    list(TRANSFORM ${folder}_headers REPLACE ".+" "${folder}/\\0.hpp")
    install(FILES ${${folder}_headers} DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/saddlebench/${folder})
endforeach()
install(FILES solvers/saddlebench.hpp DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/saddlebench)

set(package_dir ${CMAKE_INSTALL_LIBDIR}/cmake/saddlebench)
link_as_installed(saddlebench)
install(TARGETS saddlebench EXPORT saddlebench INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(EXPORT saddlebench NAMESPACE saddlebench:: FILE saddlebench-targets.cmake DESTINATION ${package_dir})
include(CMakePackageConfigHelpers)
write_basic_package_version_file(saddlebench-config-version.cmake COMPATIBILITY SameMajorVersion)
install(FILES tools/build/saddlebench-config.cmake ${PROJECT_BINARY_DIR}/saddlebench-config-version.cmake
        DESTINATION ${package_dir})

if(TARGET saddlebench-cli)
    link_as_installed(saddlebench-cli)
    install(TARGETS saddlebench-cli)
    install(DIRECTORY experiments tools/octave DESTINATION share/saddlebench)
endif()
# With all that the docs link to.
install(FILES CHANGELOG.md CITATION.cff CONTRIBUTING.md LICENSE README.md environment.yml DESTINATION ${CMAKE_INSTALL_DOCDIR})
install(DIRECTORY results DESTINATION ${CMAKE_INSTALL_DOCDIR} PATTERN .cache EXCLUDE PATTERN *.json* EXCLUDE)
install(DIRECTORY tools/crosscheck DESTINATION ${CMAKE_INSTALL_DOCDIR}/tools FILES_MATCHING PATTERN "*.py")
install(DIRECTORY docs DESTINATION ${CMAKE_INSTALL_DOCDIR} PATTERN build EXCLUDE)

if(PROJECT_IS_TOP_LEVEL)
    set(CPACK_GENERATOR DEB)
    set(CPACK_PACKAGE_CONTACT "The saddlebench project" CACHE STRING "The Debian package's maintainer")
    set(CPACK_RESOURCE_FILE_LICENSE ${PROJECT_SOURCE_DIR}/LICENSE)
    set(CPACK_PACKAGE_DESCRIPTION
        "Shift-splitting and block preconditioners for saddle point systems, as a\nC++20 library and as a program that runs and reports experiments.")
    set(CPACK_STRIP_FILES ON)
    set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
    set(CPACK_DEBIAN_PACKAGE_SECTION math)
    set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
    set(CPACK_DEBIAN_PACKAGE_DEPENDS "ca-certificates, gnuplot-nox | gnuplot, libeigen3-dev, libmumps-seq-5.5, libopenblas0")
    if(SADDLEBENCH_PETSC)
        set(CPACK_DEBIAN_PACKAGE_RECOMMENDS mpi-default-bin)
    endif()

    set(CPACK_SOURCE_GENERATOR TGZ)
    set(CPACK_SOURCE_PACKAGE_FILE_NAME saddlebench-${PROJECT_VERSION})
    string(REGEX REPLACE "[][\\.*^$+?()|]" "\\\\\\0" root "${PROJECT_SOURCE_DIR}")
    set(CPACK_SOURCE_IGNORE_FILES "^${root}/(build[^/]*|\\.git|CMakeUserPresets\\.json|(.*/)?\\.cache|docs/examples/build)(/|$)")
    set(CPACK_VERBATIM_VARIABLES ON)
    include(CPack)
endif()
