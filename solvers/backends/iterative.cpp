// The backends `cg`, `gmres` and `iterative`: one Krylov solver, told which method to use or left to choose.

#include <algorithm>
#include <limits>
#include <optional>

#include <saddlebench/matrices/error.hpp>
#include <saddlebench/solvers/backends/backends.hpp>
#include <saddlebench/solvers/backends/reordering.hpp>
#include <saddlebench/solvers/kernels/subsystem_operator.hpp>
#include <saddlebench/solvers/krylov/cg.hpp>
#include <saddlebench/solvers/krylov/fgmres.hpp>
#include <saddlebench/solvers/krylov/imaginary_unit.hpp>
#include <saddlebench/solvers/settings/tree.hpp>
#include <saddlebench/solvers/structure/graph.hpp>

namespace saddlebench {
namespace {

enum class KrylovMethod { cg, gmres, either };

OptionSpec preconditioner_option() {
    return {"preconditioner",
            OptionSpec::Kind::backend,
            "a backend that preconditions it, such as amg, ichol or ilu",
            "none",
            {"none"}};
}

/// Products are faster once neighbours are numbered together. But a block size speaks of the user's
/// numbering, and so does an incomplete factorisation.
bool gains_by_renumbering(const Subsystem& subsystem, const Options& options) {
    const std::optional<MethodChoice> held = held_by(options, preconditioner_option());
    if (options.contains("block_size") || subsystem.product || subsystem.is_complex) return false;
    if (held && (!registry().backend(held->name).ignores_numbering || held->options.contains("block_size")))
        return false;
    return is_scattered(subsystem.L != nullptr ? *subsystem.L : *subsystem.M);
}

/// Null for none. The Krylov solver's `block_size` is meant for it.
std::unique_ptr<InnerSolver> preconditioner_for(const Subsystem& subsystem, Options options) {
    const std::optional<MethodChoice> held = held_by(options, preconditioner_option());
    if (!held) return nullptr;
    const std::vector<OptionSpec>& specs = specs_of(NodeRole::backend, *held);
    const bool has_blocks = std::any_of(specs.begin(), specs.end(),
                                        [](const OptionSpec& spec) { return spec.name == "block_size"; });
    if (has_blocks && options.contains("block_size"))
        options.emplace("preconditioner.block_size", number(options, "block_size"));
    return make_held_solver(options, "preconditioner", subsystem);
}

class KrylovSolver : public InnerSolver {
  public:
    KrylovSolver(KrylovMethod method, const Subsystem& subsystem, const Options& options)
        : method_(method),
          reordering_(gains_by_renumbering(subsystem, options) ? std::make_unique<Reordering>(subsystem)
                                                               : nullptr),
          S_(reordering_ ? reordering_->subsystem() : subsystem),
          held_(preconditioner_for(reordering_ ? reordering_->subsystem() : subsystem, options)) {
        if (held_) preconditioner_ = [this](ConstSpan r, Span z) { held_->solve(r, z); };
        if (subsystem.is_complex) imaginary_unit_.emplace(Layout(), S_.size());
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
        return std::string(cg_ ? "cg" : "gmres") + (held_ ? "+" + held_->name() : "");
    }
    [[nodiscard]] std::int64_t factor_entries() const override { return held_ ? held_->factor_entries() : 0; }
    [[nodiscard]] std::vector<std::string> notes() const override {
        std::vector<std::string> all = held_ ? held_->notes() : std::vector<std::string>();
        if (has_broken_down_)
            all.emplace_back(
                "cg found its matrix not positive definite, and left it unsolved; use gmres or iterative");
        return all;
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
        has_broken_down_ = has_broken_down_ || (cg_ && outcome.status == Status::breakdown);
        count(outcome.iterations, outcome.status != Status::converged);
    }

    void use_gmres() {
        cg_.reset();
        gmres_.emplace(
            S_.size(), [this](ConstSpan x, Span y) { S_.multiply(x, y); }, preconditioner_, restart_,
            PreconditionedOn::right, Trusted::recomputed, imaginary_unit_ ? &*imaginary_unit_ : nullptr);
    }

    KrylovMethod method_;
    std::unique_ptr<Reordering> reordering_;
    SubsystemOperator S_;
    std::unique_ptr<InnerSolver> held_;
    LinearMap preconditioner_;
    Stopping cg_stopping_;
    Stopping gmres_stopping_;
    CappedIterate capped_ = CappedIterate::best;
    int restart_ = 0;
    bool has_broken_down_ = false;
    std::optional<ImaginaryUnit> imaginary_unit_;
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
        preconditioner_option(),
        {"block_size", integer,
         "for amg as the preconditioner: unknowns at each node, where they are interleaved"},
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
            .compared = method == KrylovMethod::either,
            .takes_any_matrix = method != KrylovMethod::cg,
            .takes_operators = true};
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
