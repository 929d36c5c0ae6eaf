#include <saddlebench/solvers/structure/fields/mass_part.hpp>

#include <map>

#include <saddlebench/solvers/structure/fields/patch.hpp>
#include <saddlebench/solvers/structure/graph.hpp>
#include <saddlebench/solvers/structure/properties.hpp>
#include <saddlebench/solvers/structure/sampling.hpp>

namespace saddlebench {
namespace {

/// A smaller part of A is no field.
constexpr double least_share_of_a_field = 0.05;

}  // namespace

MassPart::MassPart(const SparseMatrix& A) {
    std::vector<std::pair<Index, bool>> sample;
    Tally balanced;
    for_each_sample(A.rows(), [&](Index i) {
        if (A.row(i).nonZeros() > 1)
            balanced.add(sample.emplace_back(i, is_balanced(row_balance(A, i))).second);
    });
    if (std::min(balanced.share(), 1 - balanced.share()) < least_share_of_a_field) return;

    struct Part {
        Tally balanced;
        double share = 0;
        Index row = 0;
    };
    const std::vector<int> labels = graph_components(A);
    std::map<int, Part> parts;
    for (const auto& [row, is_zero] : sample) {
        Part& part = parts[labels[row]];
        part.balanced.add(is_zero);
        part.share += 1 / static_cast<double>(sample.size());
        part.row = row;
    }
    std::erase_if(parts, [](const auto& part) { return part.second.share < least_share_of_a_field; });
    const auto others = std::erase_if(parts, [&, is_alone = parts.size() == 1](const auto& part) {
        return is_alone || part.second.balanced.mostly() ||
               !Patch(A, part.second.row, Patch::Reach::connected).is_well_conditioned();
    });
    if (others == 0 || parts.empty()) return;
    members_.resize(A.rows());
    for (Index i = 0; i < A.rows(); ++i) {
        members_[i] = parts.contains(labels[i]);
        size_ += members_[i] ? 1 : 0;
    }
}

}  // namespace saddlebench
