# For the benchmark on engineers' systems alone. `make bench` makes it in build/engineering/.
name: saddlebench-engineering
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
