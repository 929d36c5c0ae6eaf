// The backends `cg`, `gmres` and `iterative`: one Krylov solver, told which method to use or left to choose.

#include <algorithm>
#include <limits>
#include <optional>

#include <saddlebench/matrices/error.hpp>
#include <saddlebench/solvers/inner/backends.hpp>
#include <saddlebench/solvers/inner/reordering.hpp>
#include <saddlebench/solvers/kernels/subsystem_operator.hpp>
#include <saddlebench/solvers/krylov/cg.hpp>
#include <saddlebench/solvers/krylov/fgmres.hpp>
#include <saddlebench/solvers/structure/graph.hpp>

namespace saddlebench {
namespace {

enum class KrylovMethod { cg, gmres, either };

class KrylovSolver : public InnerSolver {
  public:
    KrylovSolver(KrylovMethod method, const Subsystem& subsystem, const Options& options)
        : method_(method),
          // A block size speaks of the user's numbering.
          reordering_(is_scattered(subsystem.L != nullptr ? *subsystem.L : *subsystem.M) &&
                              !options.contains("block_size")
                          ? std::make_unique<Reordering>(subsystem)
                          : nullptr),
          S_(reordering_ ? reordering_->subsystem() : subsystem) {
        if (text(options, "preconditioner") == "amg") {
            const BackendEntry amg = amg_backend();
            Options passed;
            if (options.contains("block_size")) passed["block_size"] = number(options, "block_size");
            cycle_ = amg.make(reordering_ ? reordering_->subsystem() : subsystem,
                              with_defaults(passed, amg.options, amg.name));
            preconditioner_ = [this](ConstSpan r, Span z) { cycle_->solve(r, z); };
        }
        cg_stopping_ = {number(options, "tolerance"), static_cast<int>(number(options, "max_iterations"))};
        if (method != KrylovMethod::cg) {
            restart_ = static_cast<int>(number(options, "restart"));
            const double steps =
                cg_stopping_.max_iterations * (text(options, "cap") == "cycles" ? 1.0 * restart_ : 1);
            gmres_stopping_ = {cg_stopping_.tolerance,
                               static_cast<int>(std::min<double>(steps, std::numeric_limits<int>::max()))};
        }
        if (method == KrylovMethod::cg && !S_.looks_spd()) {
            throw SolverError("cg needs a symmetric positive definite matrix, and " + subsystem.name +
                              " is not one; use gmres or iterative");
        }
        if (method != KrylovMethod::gmres && S_.looks_spd()) {
            capped_ = text(options, "iterate") == "best" ? CappedIterate::best : CappedIterate::last;
            cg_.emplace(
                S_.size(), [this](ConstSpan x, Span y) { return S_.multiply(x, y); }, preconditioner_);
        } else {
            use_gmres();
        }
    }

    void solve(ConstSpan b, Span x) override {
        if (!reordering_) return iterate(b, x);
        reordering_->around(b, x, [this](ConstSpan new_b, Span new_x) { iterate(new_b, new_x); });
    }

    [[nodiscard]] std::string name() const override {
        return std::string(cg_ ? "cg" : "gmres") + (cycle_ ? "+amg" : "");
    }
    [[nodiscard]] std::int64_t factor_entries() const override {
        return cycle_ ? cycle_->factor_entries() : 0;
    }

  private:
    void iterate(ConstSpan b, Span x) {
        const PartOrder order = S_.keep_neighbours_together();
        Outcome outcome =
            cg_ ? cg_->solve(b, x, cg_stopping_, capped_) : gmres_->solve(b, x, gmres_stopping_);
        // A symmetric matrix shows itself indefinite only in a step of CG.
        if (cg_ && outcome.status == Status::breakdown && method_ == KrylovMethod::either) {
            const int spent = outcome.iterations;
            use_gmres();
            outcome = gmres_->solve(b, x, gmres_stopping_);
            outcome.iterations += spent;
        }
        count(outcome.iterations, outcome.status != Status::converged);
    }

    void use_gmres() {
        cg_.reset();
        gmres_.emplace(
            S_.size(), [this](ConstSpan x, Span y) { S_.multiply(x, y); }, preconditioner_, restart_);
    }

    KrylovMethod method_;
    std::unique_ptr<Reordering> reordering_;
    SubsystemOperator S_;
    std::unique_ptr<InnerSolver> cycle_;
    LinearMap preconditioner_;
    Stopping cg_stopping_;
    Stopping gmres_stopping_;
    CappedIterate capped_ = CappedIterate::best;
    int restart_ = 0;
    std::optional<ConjugateGradient> cg_;
    std::optional<Fgmres> gmres_;
};

BackendEntry krylov_backend(KrylovMethod method, std::string name, std::string description) {
    using enum OptionSpec::Kind;
    std::vector<OptionSpec> options{
        {.name = "tolerance",
         .description = "stop at this fraction of the first residual",
         .default_value = 1e-2,
         .below = 1},
        {"max_iterations", integer, "the cap: steps of CG, restart cycles of GMRES", 100.0},
        {"preconditioner", choice, "precondition by one multigrid cycle", "none", {"none", "amg"}},
        {"block_size", integer, "for that cycle: unknowns at each node, where they are interleaved"},
    };
    if (method != KrylovMethod::gmres) {
        options.push_back({"iterate", choice, "which iterate a capped CG returns", "best", {"best", "last"}});
    }
    if (method != KrylovMethod::cg) {
        options.push_back({"restart", integer, "steps in a cycle of GMRES", 10.0});
        options.push_back(
            {"cap", choice, "what max_iterations counts for GMRES", "cycles", {"cycles", "steps"}});
    }
    const auto make = [method](const Subsystem& subsystem, const Options& given) {
        return std::make_unique<KrylovSolver>(method, subsystem, given);
    };
    return {.name = std::move(name),
            .description = std::move(description),
            .make = make,
            .options = std::move(options),
            .compared = method == KrylovMethod::either};
}

}  // namespace

BackendEntry iterative_backend() {
    return krylov_backend(KrylovMethod::either, "iterative",
                          "cg where the subsystem is SPD, otherwise gmres");
}

BackendEntry cg_backend() {
    return krylov_backend(KrylovMethod::cg, "cg", "conjugate gradients");
}

BackendEntry gmres_backend() {
    return krylov_backend(KrylovMethod::gmres, "gmres", "restarted GMRES");
}

}  // namespace saddlebench
