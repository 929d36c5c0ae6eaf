#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <string>
#include <vector>

#include <saddlebench/matrices/options.hpp>
#include <saddlebench/matrices/types.hpp>
#include <saddlebench/solvers/status.hpp>

namespace saddlebench {

struct FieldStructure;
class NodeGraph;

/// The matrix shift·I + M + scale·L·R, not assembled. M, or L and R, may be null.
struct Subsystem {
    std::string name;  ///< its formula, for messages
    double shift = 0;
    const SparseMatrix* M = nullptr;
    double scale = 1;
    const SparseMatrix* L = nullptr;
    const SparseMatrix* R = nullptr;

    // What `Setup` knows of the unknowns. Either span may be empty.
    ConstSpan units = {};  ///< in an equilibrated system, what each is multiplied by to be the user's
    std::span<const int> components = {};
    bool is_scalar = false;  ///< the unknowns are a pressure, or one component of a velocity
    /// For the built-in backends, on the unknowns of A: finds their nodes at the first call.
    std::function<const FieldStructure&()> structure = {};

    Unknowns unknowns = Unknowns::unsaid;  ///< told by the preconditioner

    /// In place of the matrices, for a backend that `takes_operators`: y = S x, with so many rows.
    std::function<void(ConstSpan x, Span y)> product = {};
    Index rows_of_product = 0;

    /// It is the real form [W, -T; T, W] of a matrix that may be solved with in complex arithmetic.
    bool is_complex = false;

    /// For the built-in factorisations, where the choice of the method has found the graph already.
    std::function<const NodeGraph&()> graph = {};
};

Index size(const Subsystem& subsystem);
SparseMatrix assemble(const Subsystem& subsystem);

/// Solves one subsystem, set up once and applied many times. The matrices outlive it.
class InnerSolver {
  public:
    virtual ~InnerSolver() = default;

    /// x ≈ S⁻¹ b. What x held before is ignored, and b and x do not overlap.
    virtual void solve(ConstSpan b, Span x) = 0;
    /// Replaces each b by its x. A backend overrides it where that is quicker than one by one.
    virtual void solve_together(std::span<Vector> vectors) {
        for (Vector& x : vectors) {
            const Vector b = x;
            solve(view(b), view(x));
        }
    }
    /// Takes over a subsystem with new values, reusing what depends only on its pattern. If this returns
    /// false the solver is dropped, and a new one is made. The matrices of the old subsystem are gone by
    /// then.
    virtual bool update(const Subsystem& /*subsystem*/) { return false; }
    /// The backend's name for the record.
    [[nodiscard]] virtual std::string name() const = 0;
    /// Entries stored in factors or coarse levels.
    [[nodiscard]] virtual std::int64_t factor_entries() const { return 0; }
    /// What the user should know of this solver, such as a shift that it needed. Each result repeats them.
    [[nodiscard]] virtual std::vector<std::string> notes() const { return {}; }

    [[nodiscard]] const InnerWork& work() const { return work_; }

  protected:
    /// An iterative backend calls this once in each solve.
    void count(std::int64_t iterations, bool capped) {
        work_.solves += 1;
        work_.iterations += iterations;
        work_.capped += capped ? 1 : 0;
    }

  private:
    InnerWork work_;
};

/// For a backend that holds another: the solver that its option `name`, of the kind `backend`, asks for.
/// `options` are those that its maker got.
std::unique_ptr<InnerSolver> make_held_solver(const Options& options, const std::string& name,
                                              const Subsystem& subsystem);

}  // namespace saddlebench
