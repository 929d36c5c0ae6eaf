// A vector Laplacian falls apart into its components. A symmetric gradient couples them, but it annihilates
// the translation along each, each row keeps most of its negative part in the columns of its own component,
// and the unknowns of a node often have rows of one pattern.

#include <saddlebench/solvers/structure/fields/components.hpp>

#include <array>
#include <cmath>
#include <map>
#include <numeric>
#include <optional>

#include <saddlebench/solvers/kernels/row_builder.hpp>
#include <saddlebench/solvers/structure/fields/agglomeration.hpp>
#include <saddlebench/solvers/structure/graph.hpp>
#include <saddlebench/solvers/structure/sampling.hpp>

namespace saddlebench {
namespace {

using Labels = std::vector<int>;

/// Beside a penalty, the other entries of a row are below this share of its diagonal.
constexpr double beside_a_penalty = 1e-9;

/// A component has more unknowns than this, and more than this fraction of the largest one's.
constexpr int cut_off_by_a_wall = 16;

/// Dropped zeros give many nodes rows of different patterns, so a third of them is evidence enough.
constexpr double rows_with_a_common_pattern = 1.0 / 3;

/// With quadratic elements on a coarse mesh, only a quarter of the rows may be out of reach of a support.
constexpr double fewest_free_rows = 0.25;

/// A numbering in turn is so, but for nodes that were labelled by a chance likeness of patterns.
constexpr double keeps_the_cycle = 0.99;

/// `apart` for a row that is all but diagonal, also by a penalty, and `unlabelled` for the others.
Labels rows_apart(const RowsView& A) {
    Labels labels(A.rows);
    for_each_row(A.rows, [&](Index i) {
        const int* row = A.column + A.start[i];
        const int* end = A.column + A.start[i + 1];
        const int* diagonal = std::lower_bound(row, end, i);
        const double level =
            diagonal != end && *diagonal == i ? beside_a_penalty * std::abs(A.value[diagonal - A.column]) : 0;
        bool is_coupled = false;
        for (int k = A.start[i]; k < A.start[i + 1] && !is_coupled; ++k)
            is_coupled = A.column[k] != i && std::abs(A.value[k]) > level;
        labels[i] = is_coupled ? unlabelled : Components::apart;
    });
    return labels;
}

/// Whether nearly all labelled rows have most of their negative part under their own label.
bool rows_agree(const RowsView& A, const Labels& labels) {
    Tally agreement;
    for_each_sample(A.rows, [&](Index i) {
        if (labels[i] < 0) return;
        std::array<double, Components::most> weights{};
        for_each_entry(A, i, [&](int j, double value) {
            if (j != i && labels[j] >= 0) weights[labels[j]] += std::max(-value, 0.0);
        });
        agreement.add(std::max_element(weights.begin(), weights.end()) - weights.begin() == labels[i]);
    });
    return agreement.share() > all_but_a_few;
}

/// Numbers the labels from 0, and returns their count. Walls cut off a node or two in a corner, which are set
/// apart.
int renumber(Labels& labels) {
    std::vector<int> sizes(labels.size());
    for (const int label : labels) {
        if (label >= 0) ++sizes[label];
    }
    const int least = std::min(cut_off_by_a_wall, std::ranges::max(sizes) / cut_off_by_a_wall);
    int count = 0;
    for (int& size : sizes) size = size > least ? count++ : Components::apart;
    for (int& label : labels) label = label >= 0 ? sizes[label] : label;
    return count;
}

/// The usual number of unknowns in a row whose own rows have its pattern.
int unknowns_at_a_node(const RowsView& A, const Labels& blank) {
    const auto columns = [&](Index i) { return std::span(A.column + A.start[i], A.column + A.start[i + 1]); };
    std::array<Tally, Components::most + 1> sizes;
    for_each_sample(A.rows, [&](Index i) {
        if (blank[i] == Components::apart) return;
        const auto row = columns(i);
        const auto alike = std::count_if(row.begin(), row.end(), [&](int j) {
            return std::equal(row.begin(), row.end(), columns(j).begin(), columns(j).end());
        });
        for (int size = 2; size <= Components::most; ++size) sizes[size].add(alike == size);
    });
    for (int size = 2; size <= Components::most; ++size) {
        if (sizes[size].share() > rows_with_a_common_pattern) return size;
    }
    return 1;
}

/// How most finite element codes number the components: node by node, or one component after the other.
enum class ComponentOrder { interleaved, in_blocks };

/// The labels of that numbering. None unless `count` divides the number of rows that are not apart.
std::optional<Labels> numbered(Labels labels, int count, ComponentOrder order) {
    const Index total = std::ssize(labels) - std::ranges::count(labels, Components::apart);
    if (total == 0 || total % count != 0) return std::nullopt;
    int rank = 0;
    for (int& label : labels) {
        if (label == Components::apart) continue;
        label = order == ComponentOrder::interleaved ? rank % count : rank / static_cast<int>(total / count);
        ++rank;
    }
    return labels;
}

/// Whether A couples the labels, and a row that sums to zero does so in the columns of each label.
bool annihilates_translations(const RowsView& A, const Labels& labels) {
    constexpr double rounding = 1e-9;  // a file may hold as few as twelve digits
    Tally unsupported;
    Tally vanishing;
    Tally coupled;
    for_each_sample(A.rows, [&](Index i) {
        if (labels[i] < 0) return;
        std::array<double, Components::most> sums{};
        double size = 0;
        double across = 0;
        for_each_entry(A, i, [&](int j, double value) {
            if (labels[j] < 0) return;
            sums[labels[j]] += value;
            size += std::abs(value);
            across += labels[j] != labels[i] ? std::abs(value) : 0;
        });
        const auto is_zero = [&](double sum) { return std::abs(sum) <= rounding * size; };
        const bool is_free = is_zero(std::accumulate(sums.begin(), sums.end(), 0.0));
        unsupported.add(is_free);
        coupled.add(!is_zero(across));
        if (is_free) vanishing.add(std::ranges::all_of(sums, is_zero));
    });
    return unsupported.share() > fewest_free_rows && vanishing.share() == 1 && coupled.mostly();
}

std::optional<Components> by_translations(const SparseMatrix& A, const Labels& blank) {
    for (const ComponentOrder order : {ComponentOrder::interleaved, ComponentOrder::in_blocks}) {
        for (const int count : {3, 2}) {
            std::optional<Labels> labels = numbered(blank, count, order);
            if (labels && annihilates_translations(A, *labels))
                return Components{count, std::move(*labels), true};
        }
    }
    return std::nullopt;
}

/// Where the labels so far run through the components in turn, so do the rest.
void continue_the_cycle(Labels& labels, int count) {
    std::optional<Labels> cyclic = numbered(labels, count, ComponentOrder::interleaved);
    if (!cyclic) return;
    Tally agreement;
    for (std::size_t i = 0; i < labels.size(); ++i) {
        if (labels[i] >= 0) agreement.add(labels[i] == (*cyclic)[i]);
    }
    if (agreement.share() > keeps_the_cycle) labels = std::move(*cyclic);
}

/// Labels the nodes whose rows have one pattern, in the order of their unknowns, if the entries bear that
/// out.
std::optional<Components> by_patterns(const SparseMatrix& A, const Labels& blank) {
    const int count = unknowns_at_a_node(A, blank);
    if (count == 1) return std::nullopt;
    Components found{count, blank, true, first_rows_alike(A)};
    Labels& labels = found.labels;
    std::vector<int> members(A.rows());
    for (Index i = 0; i < A.rows(); ++i) {
        if (const int earlier = members[found.alike[i]]++; blank[i] == unlabelled) labels[i] = earlier;
    }
    for (Index i = 0; i < A.rows(); ++i) {
        if (members[found.alike[i]] != count) labels[i] = blank[i];
    }
    continue_the_cycle(labels, count);
    return rows_agree(A, labels) ? std::optional(std::move(found)) : std::nullopt;
}

std::optional<Components> by_graph(const SparseMatrix& A, const Labels& blank) {
    Labels labels = graph_components(A);
    for (Index i = 0; i < A.rows(); ++i) labels[i] = blank[i] == unlabelled ? labels[i] : blank[i];
    const int count = renumber(labels);
    return count > 1 ? std::optional(Components{count, std::move(labels)}) : std::nullopt;
}

/// Labels all that is still unlabelled.
std::optional<Components> completed(const SparseMatrix& A, Components found) {
    label_by_agglomeration(A, found.labels, found.count);
    found.count = renumber(found.labels);
    if (found.count < 2 || found.count > Components::most || !rows_agree(A, found.labels))
        return std::nullopt;
    return found;
}

Components as_given(const RowsView& A, std::span<const int> given, Labels labels) {
    std::map<int, int> numbers;
    for (Index i = 0; i < A.rows; ++i) {
        if (labels[i] == unlabelled)
            labels[i] = numbers.try_emplace(given[i], std::ssize(numbers)).first->second;
    }
    bool are_coupled = false;
    for_each_sample(A.rows, [&](Index i) {
        for_each_entry(A, i, [&](int j, double) { are_coupled |= given[j] != given[i]; });
    });
    return {std::max(1, static_cast<int>(numbers.size())), std::move(labels), are_coupled};
}

}  // namespace

Components find_components(const SparseMatrix& A, std::span<const int> given, const MassPart& left_out) {
    Labels blank = rows_apart(A);
    for (Index i = 0; i < A.rows() && left_out.size() > 0; ++i)
        blank[i] = left_out.has(i) ? Components::apart : blank[i];
    if (!given.empty()) return as_given(A, given, std::move(blank));
    if (std::optional<Components> usual = by_translations(A, blank)) return std::move(*usual);
    std::optional<Components> started = by_patterns(A, blank);
    std::optional<Components> found = started ? completed(A, std::move(*started)) : by_graph(A, blank);
    if (!found) found = completed(A, {0, blank, true});
    if (found) return std::move(*found);
    std::replace(blank.begin(), blank.end(), unlabelled, 0);
    return {1, std::move(blank)};
}

}  // namespace saddlebench
