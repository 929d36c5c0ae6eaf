saddlebench_test(property-tests)
# The true solutions come from Eigen's sparse LU, which is of no use unoptimised.
set_source_files_properties(truth.cpp PROPERTIES COMPILE_OPTIONS -O2 SKIP_UNITY_BUILD_INCLUSION ON)
