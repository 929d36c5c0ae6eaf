#pragma once

#include <saddlebench/solvers/analysis/claims/uncertain.hpp>
#include <saddlebench/solvers/formula/steps/extremes.hpp>
#include <saddlebench/solvers/preconditioners/native_engine.hpp>

namespace saddlebench::claims {

/// One matrix of a claim. LAPACK measures a small one, and Lanczos's or Arnoldi's method a large one.
/// Whatever cannot be told from zero is exactly zero.
class MeasuredMatrix {
  public:
    MeasuredMatrix(const System& system, const formula::Formula& matrix, formula::ParameterValues parameters);

    /// Of a complex matrix, those of its real form.
    const SparseMatrix& entries();
    /// The same, without the rows and columns that are nothing but rounding errors. Scaling would raise
    /// those.
    SparseMatrix sure_entries();
    /// Throws TooLarge.
    const Numbers& eigenvalues();
    /// Its real part.
    Uncertain eigenvalue(formula::End end);
    Uncertain singular_value(formula::End end);
    /// Throws TooLarge for a large matrix that lacks full rank.
    Index rank();

    /// Whether an iteration has ended before its value had settled.
    [[nodiscard]] bool is_rough() const { return is_rough_; }

  private:
    [[nodiscard]] Index longer_side() const { return std::max(matrix_.rows.global, matrix_.columns.global); }
    const std::vector<double>& singular_values();
    Index nullity();
    Uncertain taken(const formula::RitzValue& found);
    Uncertain iterated_singular_value(formula::End end);

    EngineApart apart_;
    formula::Values values_;
    formula::Expression matrix_;
    std::optional<Numbers> eigenvalues_;
    std::optional<std::vector<double>> singular_values_;
    std::optional<Index> nullity_;
    bool is_rough_ = false;
};

}  // namespace saddlebench::claims
