#pragma once

#include <gtest/gtest.h>
#include <unistd.h>

#include <cstdlib>
#include <sstream>
#include <string>
#include <vector>

#include "tools/support/program.hpp"

namespace saddlebench::testing {

/// Keeps Open MPI on this machine, and lets it run more ranks than there are cores.
class LocalMpi : public ::testing::Test {
  protected:
    void SetUp() override {
        setenv("OMPI_MCA_pml", "ob1", 1);
        setenv("OMPI_MCA_btl", "self,vader", 1);
        setenv("OMPI_MCA_btl_vader_single_copy_mechanism", "none", 1);  // containers forbid it
        setenv("OMPI_MCA_oob_tcp_if_include", "lo", 1);
        setenv("OMPI_MCA_ras", "^slurm,gridengine,tm", 1);
        setenv("OMPI_MCA_rmaps_base_oversubscribe", "1", 1);
        setenv("OMPI_MCA_hwloc_base_binding_policy", "none", 1);
        setenv("OMPI_MCA_mpi_yield_when_idle", "1", 1);
        if (geteuid() == 0) {
            setenv("OMPI_ALLOW_RUN_AS_ROOT", "1", 1);
            setenv("OMPI_ALLOW_RUN_AS_ROOT_CONFIRM", "1", 1);
        }
        setenv("SADDLEBENCH_LAUNCHER", "mpirun", 1);
        setenv("SADDLEBENCH_PETSC_WORKER", WORKER_PROGRAM, 1);
        unsetenv("PETSC_OPTIONS");
    }
};

struct Finished {
    std::string failure;  ///< empty for exit status 0
    std::string output;
};

/// Runs `command` with the words of `more` added.
inline Finished run_command(std::vector<std::string> command, const std::string& more = "") {
    std::istringstream words(more);
    for (std::string word; words >> word;) command.push_back(word);
    Finished finished;
    const harness::Program program = {
        .command = command,
        .default_environment = {{"OMP_NUM_THREADS", "1"}, {"OPENBLAS_NUM_THREADS", "1"}},
        .silence_seconds = 120};
    const auto keep = [&](std::string_view line) { finished.output.append(line).push_back('\n'); };
    finished.failure = harness::run_program(program, keep).failure;
    return finished;
}

}  // namespace saddlebench::testing
