# For any Linux without Debian 12's packages, or without root:
#     conda env create --file environment.yml && conda activate saddlebench
name: saddlebench
channels:
  - conda-forge
  - nodefaults
dependencies:
  # To build
  - gcc
  - gxx
  - binutils
  - cmake>=3.25
  - make
  - ninja
  - pkg-config
  - git
  # The library
  - eigen
  - fmt
  - suitesparse
  - mumps-seq
  - libblas=*=*openblas
  - liblapacke
  - openblas
  - libarchive
  - libmatio
  - hdf5
  - zlib
  # The program
  - cli11
  - yaml-cpp
  - nlohmann_json
  - libcurl
  - openssl
  - gnuplot
  # The Python package
  - python>=3.10
  - pip
  - pybind11
  - scikit-build-core
  - numpy
  - scipy
  # The tests
  - gtest
  - gmock
  - rapidcheck
  - pytest
  - pandas
