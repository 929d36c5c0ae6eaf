#pragma once

#include <filesystem>

#include "tools/harness/execution/compute.hpp"
#include "tools/harness/execution/petsc/choice.hpp"

namespace saddlebench::launcher {

/// Carries a cell's system to the worker and its solution back. A generated system goes as its parameters,
/// and any other as a temporary file in PETSc's binary form, which rank 0 streams to the others.
class Transfer {
  public:
    /// `known` is the system's equilibration, if that has been found already.
    Transfer(const Candidate& method, const harness::SystemLoader& load, const std::optional<Scaling>& known,
             std::filesystem::path solution_file);

    [[nodiscard]] const Words& arguments() const { return arguments_; }
    /// The time that equilibrating a system took here, which is part of the set-up.
    [[nodiscard]] double scaling_seconds() const { return scaling_seconds_; }
    /// What the reader assumed or changed.
    [[nodiscard]] std::vector<std::string> notes() const;
    /// Writes the worker's solution in the user's order, if it was asked for.
    void deliver_solution() const;

  private:
    /// Made when first used, and removed with all that is in it.
    class TemporaryFolder {
      public:
        TemporaryFolder() = default;
        TemporaryFolder(const TemporaryFolder&) = delete;
        ~TemporaryFolder();
        std::filesystem::path file(const char* name);

      private:
        std::filesystem::path path_;
    };

    TemporaryFolder folder_;
    const System* system_ = nullptr;  ///< null for a generated one, which is never built here
    std::filesystem::path solution_file_;
    std::filesystem::path worker_solution_;
    Words arguments_;
    double scaling_seconds_ = 0;
};

}  // namespace saddlebench::launcher
