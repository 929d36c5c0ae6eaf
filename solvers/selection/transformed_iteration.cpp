#include <saddlebench/solvers/selection/transformed_iteration.hpp>

#include <saddlebench/solvers/kernels/vector_ops.hpp>
#include <saddlebench/solvers/machine/memory.hpp>

namespace saddlebench {
namespace {

class TransformedIteration : public OuterSolver {
  public:
    TransformedIteration(const OuterMethodEntry& method, const OuterSetup& setup,
                         TransformingPreconditioner& P)
        : original_(setup), P_(P), n_(setup.system.n()), transformed_(setup), f_(setup.size) {
        transformed_.K = [this](ConstSpan x, Span y) {
            original_.K(x, y);
            transform(y);
        };
        transformed_.preconditioner = [this](ConstSpan r, Span z) {
            P_.apply_to_transformed({r.first(n_), r.subspan(n_)}, {z.first(n_), z.subspan(n_)});
        };
        solver_ = method.make(transformed_);
        if (!solver_) throw SolverError("an outer method's maker returned no solver");
    }

    Outcome solve(ConstSpan f, Span x, Stopping stopping, const Monitor& monitor) override {
        copy(f, f_);
        transform(f_);
        return solver_->solve(f_, x, stopping, monitor);
    }

    [[nodiscard]] std::vector<std::string> notes() const override { return solver_->notes(); }

  private:
    void transform(Span r) { P_.transform({r.first(n_), r.subspan(n_)}, r.first(n_)); }

    const OuterSetup& original_;
    TransformingPreconditioner& P_;
    Index n_;
    OuterSetup transformed_;
    Buffer<double> f_;
    std::unique_ptr<OuterSolver> solver_;
};

}  // namespace

std::unique_ptr<OuterSolver> iterate_on_transformed(const OuterMethodEntry& method, const OuterSetup& setup,
                                                    TransformingPreconditioner& preconditioner) {
    return std::make_unique<TransformedIteration>(method, setup, preconditioner);
}

}  // namespace saddlebench
