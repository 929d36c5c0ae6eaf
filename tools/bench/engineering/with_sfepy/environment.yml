# For the benchmark on these systems alone. run.sh makes it in build/engineering/sfepy/.
name: saddlebench-sfepy
channels:
  - conda-forge
  - nodefaults
dependencies:
  - python=3.12
  - numpy
  - scipy>=1.15
  - sfepy
  - python-gmsh
  - pypardiso
