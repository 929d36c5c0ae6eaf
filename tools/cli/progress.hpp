#pragma once

#include <map>
#include <vector>

#include "tools/cli/batch.hpp"

namespace saddlebench::cli {

/// Runs tasks, and tells standard error how far they are and how long the rest will take. A terminal gets
/// one line that is rewritten; anything else gets a plain line for each computed cell.
class Progress {
  public:
    explicit Progress(const std::vector<Job>& jobs);

    harness::Record run(harness::Runner& runner, const Job& job, const harness::Task& task);

  private:
    /// The cells to compute that have one number of unknowns.
    struct Size {
        int left = 0;
        int done = 0;
        double seconds = 0;
    };

    [[nodiscard]] std::string time_left() const;

    bool terminal_;
    int total_ = 0;
    int done_ = 0;
    std::map<double, Size> sizes_;
};

}  // namespace saddlebench::cli
