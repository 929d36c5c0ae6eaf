add_test(NAME Packages.AreNamedAndThenInstalledOrPrinted
         COMMAND bash ${CMAKE_CURRENT_SOURCE_DIR}/packages_test.sh ${PROJECT_SOURCE_DIR}/tools/build/packages.sh)
add_test(NAME Layers.FaultsAreNamed
         COMMAND bash ${CMAKE_CURRENT_SOURCE_DIR}/layers_test.sh ${PROJECT_SOURCE_DIR}/tools/build/layers.sh)

foreach(target saddlebench saddlebench-cli saddlebench-python saddlebench-bench saddlebench-worker shiftsplit)
    if(TARGET ${target})
        list(APPEND binaries $<TARGET_FILE:${target}>)
    endif()
endforeach()
add_test(NAME Binaries.SeekNoLibraryInTheCurrentFolder COMMAND bash ${CMAKE_CURRENT_SOURCE_DIR}/runpath_test.sh ${binaries})

add_test(NAME Library.CallsNoOtherLibrarysCopyOfEigen COMMAND ${CMAKE_OBJDUMP} --dynamic-reloc $<TARGET_FILE:saddlebench>)
set_tests_properties(Library.CallsNoOtherLibrarysCopyOfEigen PROPERTIES
                     PASS_REGULAR_EXPRESSION "JUMP_SLOT" FAIL_REGULAR_EXPRESSION "_ZNK?5Eigen")
