#include <saddlebench/solvers/kernels/blas_threads.hpp>

#include <dlfcn.h>

namespace saddlebench {
namespace {

/// A setting of a library that may not be loaded: the system chooses the BLAS, and CHOLMOD brings OpenMP.
class LibrarySetting {
  public:
    LibrarySetting(const char* getter, const char* setter)
        : get_(reinterpret_cast<int (*)()>(dlsym(RTLD_DEFAULT, getter))),
          set_(reinterpret_cast<void (*)(int)>(dlsym(RTLD_DEFAULT, setter))) {}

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

}  // namespace

void set_blas_threads(int count) {
    blas_pool.exchange(count);
}

BlasThreads::BlasThreads(int count)
    : blas_before_(blas_pool.exchange(count)), levels_before_(openmp_levels.exchange(0)) {}

BlasThreads::~BlasThreads() {
    openmp_levels.exchange(levels_before_);
    blas_pool.exchange(blas_before_);
}

}  // namespace saddlebench
