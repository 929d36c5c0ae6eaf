#pragma once

#include <optional>
#include <set>
#include <string>

#include <saddlebench/matrices/support/random.hpp>
#include <saddlebench/matrices/system.hpp>

namespace saddlebench::harness {

/// Small systems of whole numbers with the form of a given one. A block that is zero there stays zero, one
/// that is a multiple of another or of its transpose stays that, and one on the diagonal gets a definite
/// symmetric part of the same sign, and a skew part only if it has one.
class RandomSystems {
  public:
    /// `names` are the matrices that the formulas name. If C is one, it is drawn apart from B. Throws
    /// InputError, with the reason, for a system that cannot be imitated.
    RandomSystems(const System& model, const std::set<std::string>& names);

    /// The formula of a problem whose largest field has so many unknowns.
    std::string draw(int largest, RandomNumbers& random) const;

  private:
    /// factor·(an earlier matrix, or its transpose)
    struct Relation {
        std::size_t other = 0;
        bool is_transposed = false;
        double factor = 1;
    };

    struct Part {
        std::string name;
        int rows = 0;  ///< the field that it has as many rows as
        int columns = 0;
        bool is_zero = false;
        bool is_symmetric = false;
        double sign = 0;  ///< of its trace; 0 for a block off the diagonal
        std::optional<Relation> relation = {};
    };

    void add(Part part, SparseMatrix entries, std::vector<SparseMatrix>& seen);
    [[nodiscard]] std::vector<int> sizes(int largest, RandomNumbers& random) const;
    [[nodiscard]] std::string written(const Relation& relation) const;

    std::vector<Index> field_sizes_;
    std::vector<Part> parts_;  ///< K's blocks row by row, and then the auxiliary matrices
    bool frees_C_ = false;
};

}  // namespace saddlebench::harness
