#include <umfpack.h>

#include <array>

#include <saddlebench/matrices/error.hpp>
#include <saddlebench/solvers/inner/backends.hpp>
#include <saddlebench/solvers/inner/suitesparse.hpp>
#include <saddlebench/solvers/kernels/blas_threads.hpp>
#include <saddlebench/solvers/kernels/row_builder.hpp>
#include <saddlebench/solvers/threads.hpp>

namespace saddlebench {
namespace {

class Lu : public InnerSolver {
  public:
    Lu(const SparseMatrix& S, std::string subsystem)
        : subsystem_(std::move(subsystem)), index_work_(S.rows()), value_work_(S.rows()) {
        give_suitesparse_huge_pages();
        umfpack_dl_defaults(control_.data());

        control_[UMFPACK_IRSTEP] = 0;  // the outer iteration refines
        if (S.nonZeros() == 0) check(UMFPACK_WARNING_singular_matrix);
        // UMFPACK takes columns. Factoring Sᵀ would save this copy, but would scale S's columns instead of
        // its
        // rows, and lose every digit to a penalty row.
        const SparseMatrix columns = transposed(S);
        const LongIndices indices(columns);
        const BlasThreads blas(threads());

        void* handle = nullptr;
        check(umfpack_dl_symbolic(S.rows(), S.cols(), indices.start.data(), indices.index.data(),
                                  columns.valuePtr(), &handle, control_.data(), info_.data()));
        const Handle symbolic(handle, [](void* object) { umfpack_dl_free_symbolic(&object); });
        require_memory(expected_bytes(), "the LU factors of " + subsystem_);

        const auto status = umfpack_dl_numeric(indices.start.data(), indices.index.data(), columns.valuePtr(),
                                               symbolic.get(), &handle, control_.data(), info_.data());
        numeric_.reset(handle);
        check(status);
        entries_ = static_cast<std::int64_t>(info_[UMFPACK_LNZ] + info_[UMFPACK_UNZ]) - S.rows();
    }

    void solve(ConstSpan b, Span x) override {
        check(umfpack_dl_wsolve(UMFPACK_A, nullptr, nullptr, nullptr, x.data(), b.data(), numeric_.get(),
                                control_.data(), info_.data(), index_work_.data(), value_work_.data()));
    }

    [[nodiscard]] std::string name() const override { return "umfpack"; }
    [[nodiscard]] std::int64_t factor_entries() const override { return entries_; }

  private:
    using Handle = std::unique_ptr<void, void (*)(void*)>;

    /// With pivots on the diagonal the fill is known. Otherwise UMFPACK has only an upper bound, which
    /// allows for every pivot order and is several times what is used.
    [[nodiscard]] double expected_bytes() const {
        if (info_[UMFPACK_STRATEGY_USED] == UMFPACK_STRATEGY_SYMMETRIC && info_[UMFPACK_SYMMETRIC_LUNZ] > 0) {
            return 16 * info_[UMFPACK_SYMMETRIC_LUNZ];
        }
        return info_[UMFPACK_PEAK_MEMORY_ESTIMATE] * info_[UMFPACK_SIZE_OF_UNIT] / 2;
    }

    void check(SuiteSparse_long status) const {
        if (status == UMFPACK_OK) return;
        if (status == UMFPACK_WARNING_singular_matrix) {
            throw SolverError("umfpack cannot factor " + subsystem_ + ": it is singular");
        }
        if (status == UMFPACK_ERROR_out_of_memory)
            throw SolverError("UMFPACK ran out of memory on " + subsystem_);
        throw SolverError("UMFPACK failed on " + subsystem_ + " with status " + std::to_string(status));
    }

    std::string subsystem_;
    std::array<double, UMFPACK_CONTROL> control_{};
    std::array<double, UMFPACK_INFO> info_{};
    Handle numeric_{nullptr, [](void* object) { umfpack_dl_free_numeric(&object); }};
    std::vector<SuiteSparse_long> index_work_;
    std::vector<double> value_work_;
    std::int64_t entries_ = 0;
};

}  // namespace

std::unique_ptr<InnerSolver> factor_lu(const SparseMatrix& S, const std::string& name) {
    return std::make_unique<Lu>(S, name);
}

BackendEntry umfpack_backend() {
    const auto make = [](const Subsystem& subsystem, const Options&) {
        return factor_lu(assemble(subsystem), subsystem.name);
    };
    return {.name = "umfpack", .description = "sparse LU factorisation", .make = make, .exact = true};
}

}  // namespace saddlebench
