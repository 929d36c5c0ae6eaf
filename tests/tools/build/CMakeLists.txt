add_test(NAME Packages.AreNamedAndThenInstalledOrPrinted
         COMMAND bash ${CMAKE_CURRENT_SOURCE_DIR}/packages_test.sh ${PROJECT_SOURCE_DIR}/tools/build/packages.sh)
add_test(NAME Layers.FaultsAreNamed
         COMMAND bash ${CMAKE_CURRENT_SOURCE_DIR}/layers_test.sh ${PROJECT_SOURCE_DIR}/tools/build/layers.sh)
