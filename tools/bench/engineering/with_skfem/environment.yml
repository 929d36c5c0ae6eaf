# For the benchmark on these systems alone. run.sh makes it in build/engineering/skfem/.
name: saddlebench-skfem
channels:
  - conda-forge
  - nodefaults
dependencies:
  - python=3.12
  - numpy
  - scipy>=1.15
  - scikit-fem
  - python-gmsh
  - pypardiso
