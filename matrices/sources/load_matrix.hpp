#pragma once

#include <string>
#include <vector>

#include <saddlebench/matrices/sources/source.hpp>
#include <saddlebench/matrices/types.hpp>

namespace saddlebench {

struct WholeMatrix {
    SparseMatrix K;
    std::vector<Vector> rhs;  ///< empty unless the source names any
    std::vector<std::string> notes;
};

/// The matrix of a source in the user's order and signs. A single matrix comes as it was read: it need not
/// be a saddle point system, and keeps its stored zeros. Throws as `load` does.
WholeMatrix load_matrix(const Source& source, const LoadOptions& options = {});

}  // namespace saddlebench
