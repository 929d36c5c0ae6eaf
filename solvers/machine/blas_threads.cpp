#include <saddlebench/solvers/machine/blas_threads.hpp>

#include <algorithm>
#include <atomic>
#include <cmath>

#include <saddlebench/solvers/machine/blas_buffers.hpp>
#include <saddlebench/solvers/machine/default_threads.hpp>
#include <saddlebench/solvers/machine/memory.hpp>
#include <saddlebench/solvers/machine/openblas.hpp>

namespace saddlebench {
namespace {

/// A setting of a library that may not be loaded: the system chooses the BLAS, and CHOLMOD brings OpenMP.
class LibrarySetting {
  public:
    LibrarySetting(const char* getter, const char* setter)
        : get_(loaded_symbol<int()>(getter)), set_(loaded_symbol<void(int)>(setter)) {}

    /// Returns the value that it had.
    int exchange(int value) const {
        if (get_ == nullptr || set_ == nullptr) return value;
        const int before = get_();
        if (before != value) set_(value);
        return before;
    }

  private:
    int (*get_)();
    void (*set_)(int);
};

const LibrarySetting blas_pool("openblas_get_num_threads", "openblas_set_num_threads");
const LibrarySetting openmp_levels("omp_get_max_active_levels", "omp_set_max_active_levels");
const LibrarySetting openmp_dynamic("omp_get_dynamic", "omp_set_dynamic");
const LibrarySetting openmp_threads("omp_get_max_threads", "omp_set_num_threads");
const auto openmp_thread_limit = loaded_symbol<int()>("omp_get_thread_limit");

std::atomic<int> chosen_blas_threads = default_blas_threads();

}  // namespace

void set_blas_threads(int count) {
    chosen_blas_threads = count == 0 ? default_blas_threads() : count;
    // Under a limit the pool may grow only where the lack of room can be reported.
    if (!std::isfinite(available_address_space())) blas_pool.exchange(chosen_blas_threads);
}

int blas_threads() {
    return chosen_blas_threads;
}

BlasThreads::BlasThreads(int count) {
    // OpenBLAS's jobs wait for each other, so OpenMP must give it every thread that it asks for.
    const bool on_openmp = openblas_build() == OpenBlas::openmp;
    if (on_openmp && openmp_thread_limit != nullptr) count = std::min(count, openmp_thread_limit());
    levels_before_ = openmp_levels.exchange(on_openmp && count > 1 ? 1 : 0);
    dynamic_before_ = openmp_dynamic.exchange(0);
    openmp_threads_before_ = openmp_threads.exchange(count);
    try {
        secure_blas_buffers(count);
    } catch (...) {
        restore_openmp();
        throw;
    }
    blas_before_ = blas_pool.exchange(count);
    // Setting OpenBLAS's threads may have set OpenMP's too.
    openmp_threads.exchange(count);
}

BlasThreads::~BlasThreads() {
    blas_pool.exchange(blas_before_);
    restore_openmp();
}

void BlasThreads::restore_openmp() const {
    openmp_threads.exchange(openmp_threads_before_);
    openmp_dynamic.exchange(dynamic_before_);
    openmp_levels.exchange(levels_before_);
}

}  // namespace saddlebench
