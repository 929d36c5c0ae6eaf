#pragma once

namespace saddlebench {

/// Sets the size of OpenBLAS's own pool. Does nothing with another BLAS.
void set_blas_threads(int count);

/// While it lives, BLAS has `count` threads and OpenMP one. CHOLMOD 5.12 asks OpenMP for four threads
/// whatever is set, and they would fight BLAS for the processors.
class BlasThreads {
  public:
    explicit BlasThreads(int count);
    BlasThreads(const BlasThreads&) = delete;
    BlasThreads& operator=(const BlasThreads&) = delete;
    ~BlasThreads();

  private:
    int blas_before_;
    int levels_before_;
};

}  // namespace saddlebench
