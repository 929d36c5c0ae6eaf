#pragma once

#include <array>
#include <string_view>

#include <saddlebench/solvers/backends/factoring/assembly_tree.hpp>
#include <saddlebench/solvers/structure/fields/field.hpp>
#include <saddlebench/solvers/structure/system_rows.hpp>

namespace saddlebench {

enum class Ordering { minimum_fill, minimum_degree, dissection };

/// In the order of the enumerators.
inline constexpr std::array<std::string_view, 3> ordering_names{"amf", "amd", "metis"};

/// The unknowns that a factorisation eliminates together. Ordering these is several times cheaper than
/// ordering the unknowns, and gives larger fronts.
struct Pivots {
    /// They are the nodes of `field`, which describes the first unknowns of S and may be null. An unknown
    /// with next to no diagonal entry joins a neighbour, so that the two make a pivot.
    Pivots(const SystemRows& S, const FieldStructure* field);

    [[nodiscard]] int count() const { return static_cast<int>(start.size()) - 1; }
    [[nodiscard]] std::span<const int> of(int node) const {
        return std::span(members).subspan(start[node], start[node + 1] - start[node]);
    }

    std::vector<int> of_unknown;
    std::vector<int> start;  ///< of each one's `members`
    std::vector<int> members;
};

/// Whether a sample says that S can be factored with rows and columns exchanged together. An unknown needs a
/// fair diagonal entry for that, or a fair entry with a mirror image, which it lacks where the equations
/// stand in another order than the unknowns. diag(left)·S·diag(right) is equilibrated; empty factors stand
/// for ones.
bool has_symmetric_pivots(const SystemRows& S, ConstSpan left = {}, ConstSpan right = {});

/// The size of a factorisation of S.
struct Fill {
    double unknowns = 0;
    double entries = 0;         ///< of S
    double couplings = 0;       ///< the entries of the graph of nodes
    double factor_entries = 0;  ///< of one triangle, under AMD
    double operations = 0;      ///< for that triangle
    bool has_dense_rows = false;
};

/// Which pivots S or Sᵀ couples, without the columns of prescribed unknowns.
class NodeGraph {
  public:
    NodeGraph(const SystemRows& S, const FieldStructure* field);

    [[nodiscard]] const Pivots& pivots() const { return pivots_; }
    /// By a symbolic factorisation.
    [[nodiscard]] Fill fill() const;
    /// The place of each unknown, from 1. Under minimum degree, dense rows come last.
    [[nodiscard]] std::vector<int> places(Ordering ordering) const;
    [[nodiscard]] AssemblyTree tree(Ordering ordering) const;

  private:
    /// Of the nodes. It is by minimum degree, unless dissection is wanted and CHOLMOD has METIS.
    [[nodiscard]] std::vector<int> order(Ordering ordering) const;

    Pivots pivots_;
    SparseMatrix neighbours_;
    mutable Fill fill_;
    mutable std::vector<int> by_degree_;  ///< empty until `fill_` is complete
    mutable std::vector<int> by_dissection_;
};

}  // namespace saddlebench
