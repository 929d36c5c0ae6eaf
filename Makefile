# A front for CMake and the saddlebench program. `make help` lists the targets.

PRESET ?= default
OUT ?= results
PREFIX ?= /usr/local
JOBS ?= $(shell nproc 2>/dev/null || echo 2)
FUZZ_SECONDS ?= 60
# Debian's own, which sees Debian's packages.
PYTHON ?= $(if $(filter skip,$(PACKAGES)),python3,$(firstword $(wildcard /usr/bin/python3) python3))
# Once given, PETSC holds until it is given again, so that the engine never falls behind the program.
PETSC ?= $(shell grep -cs '^SADDLEBENCH_PETSC:BOOL=ON' build/CMakeCache.txt)
export SADDLEBENCH_MATRIX_PATH ?= $(CURDIR)/../shared/matrices

program := build/saddlebench
experiments := $(sort $(wildcard experiments/*.yaml))
studies := $(filter-out experiments/league/league.yaml,$(sort $(wildcard experiments/*/*.yaml)))
# Other sources' counts, each in a folder of its own.
reproductions := $(filter-out experiments/studies/% experiments/league/%,$(studies))
with_petsc := $(filter 1 ON on yes,$(PETSC))

# $(call need,GROUP...) installs groups of packages from tools/build/packages.sh.
# In a conda environment they come from environment.yml instead.
PACKAGES ?= $(if $(and $(CONDA_PREFIX),$(wildcard $(CONDA_PREFIX)/include/suitesparse)),skip)
need = $(if $(filter skip,$(PACKAGES)),,@bash tools/build/packages.sh $(1))

# $(call compile,PART...) builds the library, the program, and the optional parts `test`, `bench` and `python`.
switch = -DSADDLEBENCH_$(1)=$(if $(2),ON,OFF)
define compile
	$(call need,build $(1) $(if $(with_petsc),petsc))
	@cmake --preset $(PRESET) -B build --log-level=WARNING $(call switch,PETSC,$(with_petsc)) \
	    $(call switch,TESTS,$(filter test,$(1))) $(call switch,BENCH,$(filter bench,$(1))) \
	    $(call switch,PYTHON,$(filter python,$(1))) $(if $(filter python,$(1)),-DPython_EXECUTABLE="$$(command -v $(PYTHON))") \
	    $(CMAKE_FLAGS) >/dev/null
	@cmake --build build --parallel $(JOBS)
endef

.PHONY: all reproduce run studies league test test-programs test-install check bench lint format sanitize fuzz fuzzers \
        python test-python test-octave test-tutorials check-entry crosscheck install package clean help
.NOTPARALLEL:

all: ## Install missing Debian packages, and build build/saddlebench
	$(call compile)

reproduce: all ## Regenerate every table and figure of the paper into results/
	$(program) run $(experiments) --out "$(OUT)" $(ARGS)

ifneq ($(filter run,$(MAKECMDGOALS)),)
experiment := $(firstword $(filter %/$(EXPERIMENT).yaml,$(experiments) $(studies)) $(wildcard $(filter %.yaml %.yml,$(EXPERIMENT))))
ifeq ($(experiment),)
$(error Give EXPERIMENT=FILE.yaml or one of: $(basename $(notdir $(experiments) $(studies))))
endif
endif
run: all ## Run one experiment: make run EXPERIMENT=table2 ARGS='--filter s=16'
	$(program) run $(experiment) --out "$(OUT)" $(ARGS)

studies: all ## Run the studies and the reproductions of other sources into results/
	$(program) run $(studies) --out "$(OUT)" $(ARGS)

league: all ## Search for the parameters of all methods on all problem families, and rank them into results/
	$(program) run experiments/league/league-variants.yaml --out "$(OUT)"
	$(program) league --search --league experiments/league/league.yaml --out "$(OUT)" $(ARGS)

check-entry: all ## Check a method or a published table that is to be added: make check-entry FILE=...
	$(if $(FILE),,$(error Give FILE=experiments/league/entries/NAME.yaml or FILE=experiments/SOURCE/NAME.yaml))
	$(program) $(if $(findstring entries/,$(FILE)),league --filter mesh=coarse --out build/entry --entry,check) "$(FILE)"

test-programs:
	$(call compile,test)

test: test-programs ## Run the tests, and check the iteration counts of the small grids and of Table 6
	ctest --preset default --parallel $(JOBS)
	@command -v chromium >/dev/null && command -v pdflatex >/dev/null || \
	    echo "note: the tests of the page or of LaTeX were skipped; 'tools/build/packages.sh pages' installs Chromium and TeX"
	$(program) check $(experiments) --filter 's<=64' --offline $(ARGS)
	$(program) check experiments/table6.yaml --offline $(ARGS)
	$(program) check $(reproductions) --filter 'grid<=64' $(ARGS)
	$(program) check experiments/fairag/*.yaml experiments/rees/*.yaml --filter 'N<=16' $(ARGS)
	$(program) check experiments/wu-li/*.yaml --filter 'm<=32' $(ARGS)
	$(program) check experiments/complex-double-saddle/*.yaml --filter k=16 $(ARGS)

python: ## Build the Python package into build/python/
	$(call compile,python)
	@echo 'To import saddlebench, run $(PYTHON) with PYTHONPATH=$(CURDIR)/build/python'

test-python: python ## Run the Python package's tests
	$(call need,pytest)
	PYTHONPATH=build/python SADDLEBENCH_PROGRAM=$(program) $(PYTHON) -m pytest

test-octave: all ## Run the tests of the Octave functions, from an installed copy
	$(call need,octave)
	bash tests/octave/run.sh build

test-tutorials: ## Follow the three tutorials and the first plugin from start to end
	$(call need,python pages)
	$(PYTHON) tests/docs/follow_tutorial.py docs/*/tutorial.md docs/internals/extending.md

crosscheck: ## Rerun the three cells that differ from the paper, and MINRES's reference counts, in SciPy alone
	$(call need,scipy)
	$(PYTHON) tools/crosscheck/differing_cells.py
	test "$$($(PYTHON) tools/crosscheck/minres_counts.py)" = "$$(grep -v '^#' experiments/ifiss/minres-reference.csv)"

check: all ## Solve every cell afresh, and compare with the baselines and the published counts
	$(program) check $(experiments) $(reproductions) $(ARGS)

bench: ## Run the kernels' benchmarks and the comparison with PARDISO, and with PETSC=1 that with PETSc
	$(call compile,bench python)
	build/saddlebench-bench $(ARGS)
	PYTHONPATH=build/python $(PYTHON) tools/bench/peer/through_python.py --program $(program)
	PYTHONPATH=build/python $(PYTHON) tools/bench/peer/formulas.py --program $(program) $(if $(OTHER),--other "$(OTHER)")
	for part in sfepy getfem skfem growth programs; do bash tools/bench/engineering/run.sh $$part --program $(program) || exit; done
	bash tools/bench/engineering/run.sh sequences --program $(program) --python $(PYTHON)
	$(PYTHON) tools/bench/dense_rows.py --program $(program)
ifneq ($(with_petsc),)
	$(call need,fenics)
	$(PYTHON) tools/bench/peer/compare.py --program $(program)
	$(PYTHON) tools/bench/peer/finite_elements.py --program $(program) --matrices "$(SADDLEBENCH_MATRIX_PATH)"
endif

lint: ## Check formatting, and run clang-tidy, flake8 and mypy: make lint FOLDERS=solvers
	$(call need,build test bench lint fuzz python $(if $(with_petsc),petsc))
	JOBS=$(JOBS) PYTHON=$(PYTHON) bash tools/build/lint.sh $(FOLDERS)
	$(if $(FOLDERS),,$(PYTHON) -m flake8 && $(PYTHON) -m mypy)

format: ## Format the sources
	$(call need,lint)
	find matrices solvers tools tests docs -name '*.[ch]pp' -o -name '*.[ch]' | xargs clang-format -i

sanitize: ## Run the tests under AddressSanitizer and UndefinedBehaviorSanitizer
	$(call need,build test)
	@cmake --preset sanitize >/dev/null
	@cmake --build --preset sanitize --parallel $(JOBS)
	ctest --preset sanitize --parallel $(JOBS)

fuzzers:
	$(call need,build fuzz)
	@cmake -S tests/matrices/fuzz -B build/fuzz -G Ninja -DCMAKE_CXX_COMPILER=clang++-14 >/dev/null
	@cmake --build build/fuzz --parallel $(JOBS)

fuzz: fuzzers ## Fuzz each parser for FUZZ_SECONDS
	bash tests/matrices/fuzz/run.sh build/fuzz $(FUZZ_SECONDS)

install: all ## Install the program, the library and the experiments under PREFIX
	cmake --install build --prefix "$(PREFIX)"

package: all ## Make a .deb and a source archive in build/packages/
	$(call need,package)
	rm -rf build/packages
	cpack --config build/CPackConfig.cmake -B build/packages
	cpack --config build/CPackSourceConfig.cmake -B build/packages

test-install: package ## Try the packages, find_package and FetchContent outside the checkout
	bash tests/install/run.sh build/packages

clean: ## Remove build/ and the cache of computed cells
	rm -rf build results/.cache

help: ## List these targets
	@sed -n 's/^\([a-z-]*\):.*## /\1|/p' $(MAKEFILE_LIST) | while IFS='|' read -r name text; do \
	    printf '  make %-13s %s\n' "$$name" "$$text"; done
	@echo
	@echo '  PETSC=1            add the distributed engine, until PETSC=0'
	@echo '  ARGS=...           further arguments for the program'
	@echo '  OTHER=PROGRAM      another build, which make bench times the preconditioners against'
	@echo '  OUT=DIR            where results go (now $(OUT))'
	@echo '  JOBS=N             compile and test N at a time (now $(JOBS))'
	@echo '  PREFIX=DIR         where to install (now $(PREFIX))'
	@echo '  PRESET=develop     compile file by file, for quick builds after an edit'
	@echo '  PACKAGES=skip      install no Debian packages'
	@echo '  CMAKE_FLAGS=...    further arguments for CMake'
