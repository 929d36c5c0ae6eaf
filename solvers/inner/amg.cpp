#include <saddlebench/solvers/inner/backends.hpp>
#include <saddlebench/solvers/multigrid/components.hpp>
#include <saddlebench/solvers/multigrid/cycle.hpp>
#include <saddlebench/solvers/multigrid/smooth_vector.hpp>

namespace saddlebench {
namespace {

class OneCycle : public InnerSolver {
  public:
    OneCycle(const Subsystem& subsystem, const Options& options)
        : smooth_(smooth_vector(subsystem)),
          multigrid_(
              with_constant_smooth(
                  decoupled(subsystem, options.contains("block_size") ? whole(options, "block_size") : 0),
                  smooth_),
              {number(options, "strength"), whole(options, "smoother_degree")}) {}

    void solve(ConstSpan b, Span x) override {
        if (smooth_.size() == 0) {
            multigrid_.cycle(b, x);
        } else {  // S⁻¹ = V (V S V)⁻¹ V
            for_each_row(smooth_.size(), [&](Index i) { x[i] = smooth_[i] * b[i]; });
            multigrid_.cycle(x, x);
            for_each_row(smooth_.size(), [&](Index i) { x[i] *= smooth_[i]; });
        }
        count(1, false);
    }

    [[nodiscard]] std::string name() const override { return "amg"; }
    [[nodiscard]] std::int64_t factor_entries() const override { return multigrid_.entries(); }

  private:
    static int whole(const Options& options, const char* name) {
        return static_cast<int>(number(options, name));
    }

    Vector smooth_;
    Multigrid multigrid_;
};

}  // namespace

BackendEntry amg_backend() {
    const MultigridOptions defaults;
    return {.name = "amg",
            .description = "one V-cycle of classical algebraic multigrid, each velocity component apart",
            .make = [](const Subsystem& subsystem,
                       const Options& options) { return std::make_unique<OneCycle>(subsystem, options); },
            .options = {
                {"block_size", OptionSpec::Kind::integer,
                 "unknowns at each node, where they are interleaved; otherwise the system or A's graph gives "
                 "the components"},
                {.name = "strength",
                 .description = "a connection is strong from this fraction of its row's largest",
                 .default_value = defaults.strength,
                 .below = 1},
                {.name = "smoother_degree",
                 .kind = OptionSpec::Kind::integer,
                 .description = "Chebyshev steps before and after each coarse correction",
                 .default_value = static_cast<double>(defaults.smoother_degree),
                 .below = 17},
            }};
}

}  // namespace saddlebench
