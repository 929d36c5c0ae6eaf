#pragma once

#include <saddlebench/matrices/formats/entries.hpp>
#include <saddlebench/matrices/types.hpp>

namespace saddlebench {

/// Compressed rows. Repeated entries are summed in the file's order, and stored zeros are kept.
SparseMatrix to_matrix(const formats::Entries& entries);

Vector to_vector(const formats::Entries& entries);

}  // namespace saddlebench
