# For the benchmark on these systems alone. run.sh makes it in build/engineering/getfem/.
name: saddlebench-getfem
channels:
  - conda-forge
  - nodefaults
dependencies:
  - python=3.13
  - numpy
  - scipy>=1.15
  - getfem
  - python-gmsh
  - pypardiso
