#pragma once

#include <saddlebench/solvers/preconditioner.hpp>

namespace saddlebench {

/// A preconditioner P̃ of an equivalent system T·K x = T·f, on which the outer method then iterates. As a
/// preconditioner of K it is P⁻¹ = P̃⁻¹T. T changes only the first block of a vector.
class TransformingPreconditioner : public Preconditioner {
  public:
    explicit TransformingPreconditioner(Setup& setup) : transformed_(setup.first_work()) {}

    /// The first block of T·r. `out` may be that of r.
    virtual void transform(ConstBlocks r, Span out) = 0;
    /// z = P̃⁻¹r
    virtual void apply_to_transformed(ConstBlocks r, Blocks z) = 0;

    void apply(ConstBlocks r, Blocks z) final {
        transform(r, transformed_);
        apply_to_transformed({transformed_, r.second}, z);
    }

  private:
    Span transformed_;
};

}  // namespace saddlebench
