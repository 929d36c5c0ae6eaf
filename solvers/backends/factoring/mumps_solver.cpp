#include <saddlebench/solvers/backends/factoring/mumps_solver.hpp>

#include <cmath>
#include <numeric>

#include <saddlebench/solvers/backends/factoring/mumps_library.hpp>
#include <saddlebench/solvers/backends/factoring/scaled_matrix.hpp>
#include <saddlebench/solvers/backends/factoring/suitesparse.hpp>
#include <saddlebench/solvers/registry.hpp>

namespace saddlebench {
namespace {

template <class Real>
class MumpsSolver : public InnerSolver {
  public:
    MumpsSolver(ScaledMatrix& S, bool is_equilibrated, const NodeGraph& graph, Ordering ordering)
        : plan_{S.name(), S.is_symmetric(), is_equilibrated},
          ordering_(ordering),
          nodes_(graph.pivots().count()),
          pattern_(pattern_hash(S.matrix())),
          y_(S.matrix().rows()),
          mumps_(plan_) {
        const Triplets<Real> entries = take(S);
        mumps_.analyse(entries, graph.pivots(),
                       ordering != Ordering::minimum_fill ? graph.places(ordering) : std::vector<int>());
        mumps_.factor(entries);
    }

    bool update(const Subsystem& subsystem) override {
        ScaledMatrix S(subsystem);
        if (pattern_hash(S.matrix()) != pattern_ || S.is_symmetric() != plan_.is_symmetric) return false;
        mumps_.factor(take(S));
        return true;
    }

    void solve(ConstSpan b, Span x) override {
        const double unit = units_.to_factored(b, x, y_.data());
        mumps_.solve(y_);
        units_.from_factored(y_.data(), unit, x);
    }

    [[nodiscard]] std::string name() const override { return "mumps"; }
    [[nodiscard]] std::int64_t factor_entries() const override {
        return std::llround(mumps_.factor_entries());
    }
    [[nodiscard]] std::vector<std::string> notes() const override {
        return {"MUMPS has " + account_of_factoring(plan_.name, plan_.is_symmetric,
                                                    {ordering_, precision_of<Real>}, nodes_,
                                                    mumps_.operations())};
    }

  private:
    /// Keeps the units of S, and returns its entries with a whole diagonal.
    Triplets<Real> take(ScaledMatrix& S) {
        // MUMPS scales too, but only what has survived the cast.
        if (std::is_same_v<Real, float> && !plan_.is_equilibrated) S.equilibrate();
        units_ = S.units();
        const Partition rows = rows_of(S.matrix());
        const auto for_each_kept = [&](Index i, const auto& visit) {
            visit(i, units_.left[i] * S.matrix().coeff(i, i) * units_.right[i]);
            S.for_each_in_row(static_cast<int>(i), [&](int j, double value) {
                if (plan_.is_symmetric ? j > i : j != i) visit(j, value);
            });
        };
        std::vector<Index> start(rows.size() + 1);
        for_each_row(rows, [&](Index i) { for_each_kept(i, [&](Index, double) { ++start[i + 1]; }); });
        std::partial_sum(start.begin(), start.end(), start.begin());
        require_memory((8.0 + sizeof(Real)) * static_cast<double>(start.back()),
                       "the factorisation of " + plan_.name);
        Triplets<Real> entries{Buffer<int>(start.back()), Buffer<int>(start.back()),
                               Buffer<Real>(start.back())};
        for_each_row(rows, [&](Index i) {
            Index at = start[i];
            for_each_kept(i, [&](Index j, double value) {
                entries.rows[at] = static_cast<int>(i + 1);
                entries.columns[at] = static_cast<int>(j + 1);
                entries.values[at++] = static_cast<Real>(value);
            });
        });
        return entries;
    }

    typename Mumps<Real>::Plan plan_;
    Ordering ordering_;
    int nodes_;
    std::size_t pattern_;
    ChangeOfUnits units_;
    Buffer<Real> y_;
    Mumps<Real> mumps_;
};

template <bool IsBuiltWithMumps>
std::unique_ptr<InnerSolver> make_mumps_solver(const Subsystem& subsystem, const Options& options,
                                               bool is_equilibrated) {
    if constexpr (IsBuiltWithMumps) {
        ScaledMatrix S(subsystem);
        const NodeGraph graph(SystemRows(S.matrix()), subsystem.structure ? &subsystem.structure() : nullptr);
        const Factoring how = factoring_for(options, graph, S.is_symmetric(), unit_cost::of_mumps);
        if (how.precision == Precision::single)
            return std::make_unique<MumpsSolver<float>>(S, is_equilibrated, graph, how.ordering);
        return std::make_unique<MumpsSolver<double>>(S, is_equilibrated, graph, how.ordering);
    }
    throw SolverError("this build of saddlebench has no MUMPS. Install it, and build again");
}

}  // namespace

bool has_mumps() {
    if constexpr (is_built_with_mumps) return mumps_is_installed();
    return false;
}

std::string mumps_version() {
    if constexpr (is_built_with_mumps) return mumps_header_version();
    return "";
}

std::unique_ptr<InnerSolver> factor_by_mumps(const Subsystem& subsystem, const Options& options,
                                             bool is_equilibrated) {
    return make_mumps_solver<is_built_with_mumps>(subsystem, options, is_equilibrated);
}

BackendEntry mumps_backend() {
    return {.name = "mumps",
            .description = "multifrontal LDLᵀ or LU factorisation",
            .make = [](const Subsystem& subsystem,
                       const Options& options) { return factor_by_mumps(subsystem, options, false); },
            .options = factoring_options(unit_cost::of_mumps, "double"),
            .exact = true,
            .compared = false,
            .takes_any_matrix = true,
            .gives_way = true};
}

}  // namespace saddlebench
