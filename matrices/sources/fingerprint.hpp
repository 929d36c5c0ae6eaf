#pragma once

#include <string>

#include <saddlebench/matrices/types.hpp>

namespace saddlebench {

/// The SHA-256 of the shape and the nonzero entries, the same for every format and on every machine.
std::string fingerprint(const SparseMatrix& matrix);

}  // namespace saddlebench
