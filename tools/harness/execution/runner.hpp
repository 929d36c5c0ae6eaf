#pragma once

#include <map>
#include <set>
#include <string>

#include "tools/harness/execution/cache.hpp"
#include "tools/harness/execution/executor.hpp"

namespace saddlebench::harness {

/// A cell that is about to run.
struct Task {
    enum class Need {
        compute,
        cached,  ///< by an earlier run, or by an earlier task of this one
        unavailable,
    };

    const Cell* cell = nullptr;
    Need need = Need::compute;
    std::string key;      ///< in the cache
    double unknowns = 0;  ///< of a cell to compute; 0 where not known
    std::string reason;   ///< why its matrix is unavailable
};

/// Turns cells into records, and computes none twice.
class Runner {
  public:
    Runner(const Context& context, const std::filesystem::path& cache_folder, Cache::Earlier earlier)
        : executor_(context), cache_(cache_folder, earlier, context.load) {}

    /// Finds out what the cell needs, and reads its matrix, so that a bad file is refused before any cell
    /// runs. Throws InputError, but not for a matrix of the collection that cannot be had.
    Task plan(const Cell& cell);

    /// Tasks must be done in the order that they were planned in. The record is in the cache on return.
    Record run(const Task& task);

    /// What a record of the cell has as its `inputs`. The cell need not be planned.
    Keys inputs(const Cell& cell) { return cache_.inputs(cell); }

  private:
    Executor executor_;
    Cache cache_;
    std::map<std::string, double> unknowns_;          ///< by source
    std::map<std::string, std::string> unavailable_;  ///< by source, so that a download is tried once
    std::set<std::string> planned_;
};

}  // namespace saddlebench::harness
