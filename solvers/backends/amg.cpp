#include <saddlebench/solvers/backends/backends.hpp>
#include <saddlebench/solvers/backends/multigrid/aggregation/aggregation.hpp>
#include <saddlebench/solvers/backends/multigrid/classical.hpp>
#include <saddlebench/solvers/backends/multigrid/scalar_problem.hpp>
#include <saddlebench/solvers/backends/multigrid/vertices.hpp>
#include <saddlebench/solvers/kernels/vector_ops.hpp>
#include <saddlebench/solvers/structure/fields/field.hpp>

namespace saddlebench {
namespace {

int whole_option(const Options& options, const char* name) {
    return options.contains(name) ? static_cast<int>(number(options, name)) : 0;
}

bool wants(const Options& options, std::string_view coarsening) {
    return options.contains("coarsening") && text(options, "coarsening") == coarsening;
}

MultigridOptions multigrid_options(const Options& options) {
    return {.strength = number(options, "strength"),
            .smoother_degree = whole_option(options, "smoother_degree"),
            .finest_degree = whole_option(options, "finest_degree")};
}

/// Only A itself has the pattern of its elements.
bool may_have_vertices(const Subsystem& S, const Options& options) {
    return wants(options, "vertices") && !options.contains("block_size") && S.structure && !S.is_scalar &&
           S.M != nullptr && S.L == nullptr && S.shift == 0 && !S.structure().nodes.unknowns.empty() &&
           !S.structure().nodes.have_equal_blocks;
}

class OneCycle : public InnerSolver {
  public:
    OneCycle(const Subsystem& subsystem, const Options& options)
        : problem_(subsystem, whole_option(options, "block_size"),
                   may_have_vertices(subsystem, options) ? ScalarProblem::Pattern::whole
                                                         : ScalarProblem::Pattern::own),
          multigrid_(levels_for(subsystem, options)) {}

    /// S⁻¹ = V (V S V)⁻¹ V, for the diagonal V of the factors.
    void solve(ConstSpan b, Span x) override {
        const double unit = unit_scale(norm(b));
        for_each_unknown([=, to = multigrid_.b()](Index at, int i, double factor) {
            to[at] = static_cast<float>(unit * factor * b[i]);
        });
        multigrid_.cycle();
        for_each_unknown([=, from = multigrid_.x(), back = multigrid_.hierarchy().unit / unit](
                             Index at, int i, double factor) { x[i] = back * factor * from[at]; });
        for (const auto& [i, inverse] : problem_.apart) x[i] = inverse * b[i];
        count(1, false);
    }

    [[nodiscard]] std::string name() const override { return "amg"; }
    [[nodiscard]] std::int64_t factor_entries() const override { return multigrid_.hierarchy().entries; }
    [[nodiscard]] std::vector<std::string> notes() const override { return notes_; }

  private:
    /// Uses up the problem's matrix.
    Hierarchy levels_for(const Subsystem& subsystem, const Options& options) {
        MultigridOptions asked = multigrid_options(options);
        asked.coarsens = !problem_.is_well_conditioned;
        std::optional<Hierarchy> levels;
        if (may_have_vertices(subsystem, options))
            levels = vertex_levels(*subsystem.M, problem_,
                                   asked.finest_degree > 0 ? asked.finest_degree : asked.smoother_degree,
                                   try_cholesky);
        if (!levels && wants(options, "vertices") && !subsystem.is_scalar) {
            notes_.push_back("the coarsening of " + subsystem.name +
                             " is classical, since it is not like elasticity with quadratic elements");
        }
        SparseMatrix matrix = std::move(problem_.matrix);
        return levels ? std::move(*levels) : classical_levels(std::move(matrix), problem_.components, asked);
    }

    /// visit(its place in the cycle's vectors, the unknown, its factor)
    template <class Visit>
    void for_each_unknown(const Visit& visit) const {
        const Index count = problem_.components;
        const Index size = std::ssize(problem_.unknowns);
        Partition(size / count, 4 * size)
            .for_each([=, width = node_width(problem_.components), unknowns = problem_.unknowns.data(),
                       factors = problem_.factors.data()](Index, Index begin, Index end) {
                for (Index c = 0; c < count; ++c) {
                    for (Index row = begin; row < end; ++row)
                        visit(width * row + c, unknowns[count * row + c], factors[count * row + c]);
                }
            });
    }

    std::vector<std::string> notes_;
    ScalarProblem problem_;
    Multigrid multigrid_;
};

/// A pressure has no other near-null vector than the constant, which classical coarsening serves best.
std::unique_ptr<InnerSolver> make_cycle(const Subsystem& subsystem, const Options& options) {
    if (wants(options, "aggregation") && subsystem.structure && !subsystem.is_scalar &&
        subsystem.structure().character.kind != Character::Kind::mass)
        return aggregation_cycle(subsystem, multigrid_options(options));
    return std::make_unique<OneCycle>(subsystem, options);
}

}  // namespace

BackendEntry amg_backend() {
    const MultigridOptions defaults;
    return {
        .name = "amg",
        .description = "one V-cycle of algebraic multigrid",
        .make = make_cycle,
        .options =
            {
                {"block_size", OptionSpec::Kind::integer,
                 "unknowns at each node, where they are interleaved; otherwise the system or A's graph gives "
                 "the components"},
                {.name = "strength",
                 .description = "a connection is strong from this fraction of its row's largest",
                 .default_value = defaults.strength,
                 .below = 1},
                {.name = "smoother_degree",
                 .kind = OptionSpec::Kind::integer,
                 .description = "Chebyshev steps before and after each coarse correction; one fewer on a "
                                "coarse level that keeps over a sixth of the unknowns",
                 .default_value = static_cast<double>(defaults.smoother_degree),
                 .below = 17},
                {.name = "finest_degree",
                 .kind = OptionSpec::Kind::integer,
                 .description = "the same on the finest level, if it differs",
                 .below = 17},
                {.name = "coarsening",
                 .kind = OptionSpec::Kind::choice,
                 .description = "classical unless given. For elasticity, `aggregation` takes the rigid "
                                "motions along, and "
                                "`vertices` factors A on the linear part of quadratic elements",
                 .choices = {"classical", "aggregation", "vertices"}},
            },
        .ignores_numbering = true};
}

}  // namespace saddlebench
