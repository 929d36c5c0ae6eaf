#pragma once

#include <cstdio>
#include <string>

#include <saddlebench/solvers/petsc/handle.hpp>
#include <saddlebench/solvers/petsc/worker/protocol.hpp>

namespace saddlebench::petsc {

/// Rank 0 prints one line for the launcher, at once: a worker that falls silent is taken to hang.
inline void report(const char* key, const std::string& value, MPI_Comm ranks = PETSC_COMM_WORLD) {
    int rank = 0;
    MPI_Comm_rank(ranks, &rank);
    if (rank != 0) return;
    std::printf("%s%s %s\n", report_mark.data(), key, value.c_str());
    std::fflush(stdout);
}

inline void report(const char* key, double value) {
    char text[32];
    std::snprintf(text, sizeof text, "%.17g", value);
    report(key, text);
}

}  // namespace saddlebench::petsc
