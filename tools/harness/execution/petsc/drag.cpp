// With the force f = diag(A)·1, the drag is ε = 1ᵀf / fᵀA⁻¹f. CG approaches the denominator from below, so a
// few steps show that a domain is bulky, and in a slender one it soon converges.

#include "tools/harness/execution/petsc/drag.hpp"

#include <cmath>
#include <utility>

#include <saddlebench/solvers/kernels/vector_ops.hpp>
#include <saddlebench/solvers/preconditioner.hpp>

namespace saddlebench::launcher {
namespace {

/// A domain is slender while 1/ε is below this share of the square of its nodes across. It is the bound of
/// the native `additive`.
constexpr double slender_share = 0.05;

/// ε need only be right within a factor of two, so CG ends at a step that adds less than this share.
constexpr double settled_share = 0.01;

}  // namespace

double drag_of(const SparseMatrix& A, const FieldStructure& field) {
    const Vector diagonal = A.diagonal();
    Vector r = diagonal;
    for (Index i = 0; i < std::ssize(field.components.labels); ++i) {
        if (field.components.labels[i] == Components::apart) r[i] = 0;
    }
    const double total_force = r.sum();
    const double bulky = slender_share * std::pow(field.nodes_across(), 2) * total_force;

    Vector z = r.cwiseQuotient(diagonal);
    Vector p = z;
    Vector Ap(A.rows());
    double rz = dot(view(r), view(z));
    double energy = 0;  // fᵀx
    while (true) {
        multiply(1, A, view(p), view(Ap));
        const double step = rz / dot(view(p), view(Ap));
        energy += step * rz;
        if (!(step > 0 && energy < bulky)) return 0;
        if (step * rz <= settled_share * energy) return total_force / energy;
        r -= step * Ap;
        z = r.cwiseQuotient(diagonal);
        const double before = std::exchange(rz, dot(view(r), view(z)));
        p = z + rz / before * p;
    }
}

}  // namespace saddlebench::launcher
