#pragma once

namespace saddlebench {

/// Sets the threads used by the kernels, and by BLAS under the factorisations. 0 is the default: one for
/// each processor that this process may run on, but no more than its CPU quota or OMP_NUM_THREADS, and for
/// BLAS no more than OPENBLAS_NUM_THREADS. Iterative results are the same bits for any count.
void set_threads(int count);
int threads();

}  // namespace saddlebench
