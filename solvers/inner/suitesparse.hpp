#pragma once

#include <SuiteSparse_config.h>

#include <vector>

#include <saddlebench/matrices/types.hpp>

namespace saddlebench {

/// Page faults are a third of a factorisation's time. This keeps malloc as SuiteSparse's allocator and only
/// advises the kernel; an allocator that the program has set is left alone.
void give_suitesparse_huge_pages();

/// A matrix's index arrays in 64 bits, so that its factors may hold more than 2³¹ entries.
struct LongIndices {
    std::vector<SuiteSparse_long> start;
    std::vector<SuiteSparse_long> index;

    explicit LongIndices(const SparseMatrix& S)
        : start(S.outerIndexPtr(), S.outerIndexPtr() + S.rows() + 1),
          index(S.innerIndexPtr(), S.innerIndexPtr() + S.nonZeros()) {}
};

}  // namespace saddlebench
