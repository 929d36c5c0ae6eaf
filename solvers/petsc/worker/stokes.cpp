#include <algorithm>
#include <cmath>
#include <cstdint>
#include <limits>

#include <saddlebench/solvers/petsc/algebra.hpp>
#include <saddlebench/solvers/petsc/rows.hpp>
#include <saddlebench/solvers/petsc/worker/system.hpp>

namespace saddlebench::petsc {
namespace {

/// The grid cut into one slab of points for each rank, so that ranks exchange only the slabs' faces.
/// A rank numbers its velocities component by component; on one rank that is the native order.
class Slabs {
  public:
    explicit Slabs(const Stokes& p) : s_(p.s), dim_(p.dim), stride_{1, s_, s_ * s_} {
        const std::int64_t ranks = rank_count(PETSC_COMM_WORLD);
        for (std::int64_t r = 0; r <= ranks; ++r)
            starts_.push_back(static_cast<PetscInt>(r * total() / ranks));
        int rank = 0;
        MPI_Comm_rank(PETSC_COMM_WORLD, &rank);
        own_ = {starts_[rank], starts_[rank + 1]};
    }

    [[nodiscard]] PetscInt total() const { return stride_[dim_ - 1] * s_; }
    [[nodiscard]] Range points() const { return own_; }
    [[nodiscard]] Range velocities() const { return {dim_ * own_.begin, dim_ * own_.end}; }
    [[nodiscard]] PetscInt stride(PetscInt d) const { return stride_[d]; }
    [[nodiscard]] PetscInt coordinate(PetscInt point, PetscInt d) const { return point / stride_[d] % s_; }

    [[nodiscard]] PetscInt velocity(PetscInt component, PetscInt point) const {
        const auto next = std::upper_bound(starts_.begin(), starts_.end(), point);
        const Range slab{*(next - 1), *next};
        return dim_ * slab.begin + component * slab.size() + (point - slab.begin);
    }

    /// The component and the point of this rank's i-th unknown. The pressure is component `dim`.
    [[nodiscard]] std::pair<PetscInt, PetscInt> unknown(PetscInt i) const {
        return {i / own_.size(), own_.begin + i % own_.size()};
    }

  private:
    PetscInt s_;
    PetscInt dim_;
    std::array<PetscInt, 3> stride_;
    std::vector<PetscInt> starts_;
    Range own_;
};

}  // namespace

DistributedSystem generate(const Stokes& p) {
    if (p.s < 1 || p.dim < 2 || p.dim > 3 ||
        std::pow(p.s, p.dim) * (p.dim + 1) >= static_cast<double>(std::numeric_limits<PetscInt>::max())) {
        fail(PETSC_COMM_WORLD, PETSC_ERR_ARG_OUTOFRANGE,
             "stokes: dim must be 2 or 3, s at least 1, and the unknowns few enough for PETSc's indices");
    }
    const Slabs grid(p);
    const Range u = grid.velocities();
    const double h = 1.0 / (p.s + 1);
    const double weight = p.mu / (h * h);

    const auto laplacian = [&](PetscInt row, const auto& add) {
        const auto [component, point] = grid.unknown(row - u.begin);
        add(row, 2 * p.dim * weight);
        for (PetscInt d = 0; d < p.dim; ++d) {
            if (grid.coordinate(point, d) > 0) add(grid.velocity(component, point - grid.stride(d)), -weight);
            if (grid.coordinate(point, d) < p.s - 1)
                add(grid.velocity(component, point + grid.stride(d)), -weight);
        }
    };
    const auto gradient = [&](PetscInt row, const auto& add) {
        const auto [d, point] = grid.unknown(row - u.begin);
        if (grid.coordinate(point, d) > 0) add(point - grid.stride(d), -1 / h);
        add(point, 1 / h);
    };
    const auto k_rho = [&](PetscInt point) {
        return p.k * std::pow(p.contrast, (grid.coordinate(point, p.dim - 1) + 1) * h);
    };
    const auto minus_mass_balance = [&](PetscInt point, const auto& add) {
        for (PetscInt d = 0; d < p.dim; ++d) {
            const PetscInt next = point + grid.stride(d);
            add(grid.velocity(d, point), -1 / h * k_rho(point));
            if (grid.coordinate(point, d) < p.s - 1) add(grid.velocity(d, next), 1 / h * k_rho(next));
        }
    };

    DistributedSystem system = nest({
        matrix_from_rows(PETSC_COMM_WORLD, u, u, laplacian),
        matrix_from_rows(PETSC_COMM_WORLD, u, grid.points(), gradient),
        matrix_from_rows(PETSC_COMM_WORLD, grid.points(), u, minus_mass_balance),
        matrix_from_rows(PETSC_COMM_WORLD, grid.points(), grid.points(), [](PetscInt, const auto&) {}),
    });
    system.solution = input_vector(system.K);
    system.rhs = output_vector(system.K);
    ok(VecSet(system.solution, 1));
    ok(MatMult(system.K, system.solution, system.rhs));
    system.position = [grid](PetscInt i) {
        const auto [component, point] = grid.unknown(i);
        return component * grid.total() + point;
    };
    return system;
}

}  // namespace saddlebench::petsc
