#pragma once

#include <complex>

#include <saddlebench/solvers/krylov/arnoldi.hpp>
#include <saddlebench/solvers/krylov/imaginary_unit.hpp>

namespace saddlebench {

/// In complex arithmetic, on the vectors of a real form. There vᴴw = v·w - i v·(iw), and each step adds two
/// real dimensions. Classical Gram-Schmidt is done twice.
class ComplexArnoldi final : public KrylovSpace {
  public:
    /// The basis is of residuals where P is on the right, and otherwise of unknowns.
    ComplexArnoldi(const ImaginaryUnit& i, bool is_of_residuals);

    void start(ConstSpan r, double r_norm) override;
    void keep() override;
    Step extend() override;
    [[nodiscard]] double residual_norm() const override { return std::abs(g_.back()); }
    double add_minimiser(const Basis* Z, int steps, ConstSpan x, Span out) override;

  private:
    using Complex = std::complex<double>;
    using Column = std::vector<Complex>;

    /// [c̄, s; -s, c]
    struct Rotation {
        Complex c = 1;
        double s = 0;
    };

    /// Takes from w its parts along the first vectors. Returns those, and then the length of the rest.
    Column orthogonalise(int count, Span w);
    /// out = x + sign·Σ yⱼvⱼ. Returns ‖out‖².
    double accumulate(const Basis& vectors, ImaginaryUnit::Of which, ConstSpan x, double sign,
                      const Column& y, Span out);

    const ImaginaryUnit& i_;
    ImaginaryUnit::Of of_basis_;
    std::vector<Column> upper_;  ///< the columns of the rotated H
    std::vector<Rotation> rotations_;
    Column g_;  ///< the rotated βe₁
    Buffer<double> work_, turned_;
};

}  // namespace saddlebench
