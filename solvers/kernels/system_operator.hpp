#pragma once

#include <optional>

#include <saddlebench/matrices/system.hpp>
#include <saddlebench/solvers/kernels/sliced_matrix.hpp>

namespace saddlebench {

/// Products with K = [A Bᵀ; -C D], in the order and signs of the blocks. The system must outlive it.
class SystemOperator {
  public:
    enum class Copy {
        always,
        /// Slices of any other matrix are as large as it is, and a few dozen products do not pay for them.
        of_a_stencil,
    };

    SystemOperator(const System& system, Copy copy);

    void multiply(ConstSpan x, Span y) const;

  private:
    struct Sliced {
        SlicedMatrix A, Bt, minus_C, D;
    };

    const System& system_;
    std::optional<Sliced> sliced_;
};

}  // namespace saddlebench
