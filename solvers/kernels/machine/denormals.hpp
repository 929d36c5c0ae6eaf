#pragma once

#ifdef __x86_64__
#include <pmmintrin.h>
#endif

namespace saddlebench {

/// While it lives, this thread takes numbers below the normal range for zero. Fill decays into that range far
/// from the diagonal, and x86 processors take a hundred times as long for each operation there.
class DenormalsAreZero {
#ifdef __x86_64__
  public:
    DenormalsAreZero() {
        _mm_setcsr(before_ | _MM_FLUSH_ZERO_ON | _MM_DENORMALS_ZERO_ON);
    }
    DenormalsAreZero(const DenormalsAreZero&) = delete;
    DenormalsAreZero& operator=(const DenormalsAreZero&) = delete;
    ~DenormalsAreZero() {
        _mm_setcsr(before_);
    }

  private:
    unsigned before_ = _mm_getcsr();
#endif
};

}  // namespace saddlebench
