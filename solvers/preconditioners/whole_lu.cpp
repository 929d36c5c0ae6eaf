#include <saddlebench/solvers/inner/backends.hpp>
#include <saddlebench/solvers/preconditioner.hpp>
#include <saddlebench/solvers/registry.hpp>

namespace saddlebench {
namespace {

/// P = K, but for a shift, so the outer iteration only refines.
class WholeLu : public Preconditioner {
  public:
    explicit WholeLu(Setup& setup)
        : K_(factor(setup, assemble(setup.system()))), r_(setup.system().size()), z_(r_.size()) {}

    void apply(ConstBlocks r, Blocks z) override {
        scale(1, r.first, view(r_).first(r.first.size()));
        scale(1, r.second, view(r_).last(r.second.size()));
        K_.solve(view(r_), view(z_));
        scale(1, view(z_).first(z.first.size()), z.first);
        scale(1, view(z_).last(z.second.size()), z.second);
    }

  private:
    static InnerSolver& factor(Setup& setup, const SparseMatrix& K) {
        const double shift = setup.options().contains("shift") ? number(setup.options(), "shift") : 0;
        return setup.inner({.name = "K", .shift = shift, .M = &K}, [](const Subsystem& whole) {
            return whole.shift == 0 ? factor_lu(*whole.M, whole.name)
                                    : factor_lu(assemble(whole), whole.name);
        });
    }

    InnerSolver& K_;
    Vector r_;
    Vector z_;
};

}  // namespace

PreconditionerEntry whole_lu() {
    return {.name = "lu",
            .description = "UMFPACK on all of K",
            .make = make<WholeLu>,
            .options = {{.name = "shift", .description = "factors K + shift·I, which a singular K needs"}},
            .uses_alpha = false,
            .uses_inner = false,
            .needs_split = false,
            .title = "LU"};
}

}  // namespace saddlebench
