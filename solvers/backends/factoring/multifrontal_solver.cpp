#include <saddlebench/solvers/backends/factoring/multifrontal_solver.hpp>

#include <fmt/format.h>

#include <saddlebench/solvers/backends/factoring/forecast.hpp>
#include <saddlebench/solvers/backends/factoring/multifrontal.hpp>
#include <saddlebench/solvers/registry.hpp>

namespace saddlebench {
namespace {

template <class Real>
class MultifrontalSolver : public InnerSolver {
  public:
    MultifrontalSolver(ScaledMatrix& S, bool is_equilibrated, const NodeGraph& graph, Ordering ordering)
        : is_equilibrated_(is_equilibrated),
          ordering_(ordering),
          nodes_(graph.pivots().count()),
          y_(S.matrix().rows()),
          factors_(graph, ordering, S.is_symmetric()) {
        if (!factor(S))
            throw SolverError("multifrontal was given the graph of another matrix than " + S.name());
    }

    bool update(const Subsystem& subsystem) override {
        if (size(subsystem) != y_.size()) return false;
        ScaledMatrix S(subsystem);
        return factor(S);
    }

    void solve(ConstSpan b, Span x) override {
        const double unit = units_.to_factored(b, x, y_.data());
        factors_.solve(y_);
        units_.from_factored(y_.data(), unit, x);
    }

    void solve_together(std::span<Vector> vectors) override {
        const Buffer<double> work(y_.size());
        const Buffer<Real> batch(batch_width * y_.size());
        std::ranges::fill(batch, 0);
        for (Index first = 0; first < std::ssize(vectors); first += batch_width) {
            const Index count = std::min(batch_width, std::ssize(vectors) - first);
            std::array<double, batch_width> units{};
            for (Index k = 0; k < count; ++k)
                units[k] = units_.to_factored(view(vectors[first + k]), work, &batch[k], batch_width);
            factors_.solve(batch, batch_width);
            for (Index k = 0; k < count; ++k)
                units_.from_factored(&batch[k], units[k], view(vectors[first + k]), batch_width);
        }
    }

    [[nodiscard]] std::string name() const override { return "multifrontal"; }
    [[nodiscard]] std::int64_t factor_entries() const override {
        return std::llround(factors_.factor_entries());
    }
    [[nodiscard]] std::vector<std::string> notes() const override { return {account_}; }

  private:
    bool factor(ScaledMatrix& S) {
        if (!is_equilibrated_) S.equilibrate();
        if (!has_symmetric_pivots(SystemRows(S.matrix()), view(S.units().left), view(S.units().right))) {
            throw SolverError(fmt::format(
                "multifrontal cannot factor {}: its equations are not in the order of its unknowns. `lu` can",
                S.name()));
        }
        if (!factors_.factor(S)) return false;
        units_ = S.units();
        account_ = "multifrontal has " + account_of_factoring(S.name(), S.is_symmetric(),
                                                              {ordering_, precision_of<Real>}, nodes_,
                                                              factors_.operations());
        if (const int count = factors_.null_pivots(); count > 0)
            account_ += fmt::format(", with 1 for {} pivot{} that rounding left at zero", count,
                                    count == 1 ? "" : "s");
        return true;
    }

    bool is_equilibrated_;
    Ordering ordering_;
    int nodes_;
    std::string account_;
    ChangeOfUnits units_;
    Buffer<Real> y_;
    Multifrontal<Real> factors_;
};

}  // namespace

std::unique_ptr<InnerSolver> factor_by_fronts(const Subsystem& subsystem, const Options& options,
                                              bool is_equilibrated) {
    ScaledMatrix S(subsystem);
    std::optional<NodeGraph> own;
    const NodeGraph& graph =
        subsystem.graph
            ? subsystem.graph()
            : own.emplace(SystemRows(S.matrix()), subsystem.structure ? &subsystem.structure() : nullptr);
    const Factoring how = factoring_for(options, graph, S.is_symmetric(), unit_cost::of_multifrontal);
    if (how.precision == Precision::single)
        return std::make_unique<MultifrontalSolver<float>>(S, is_equilibrated, graph, how.ordering);
    return std::make_unique<MultifrontalSolver<double>>(S, is_equilibrated, graph, how.ordering);
}

std::unique_ptr<InnerSolver> factor_small(const SparseMatrix& S, const std::string& name) {
    return factor_by_fronts({.name = name, .M = &S}, {{"ordering", "amd"}, {"precision", "double"}}, false);
}

BackendEntry multifrontal_backend() {
    return {.name = "multifrontal",
            .description = "our own LDLᵀ or LU factorisation, on all threads",
            .make = [](const Subsystem& subsystem,
                       const Options& options) { return factor_by_fronts(subsystem, options, false); },
            .options = factoring_options(unit_cost::of_multifrontal, "double"),
            .exact = true,
            .compared = false,
            .takes_any_matrix = true,
            .gives_way = true};
}

}  // namespace saddlebench
