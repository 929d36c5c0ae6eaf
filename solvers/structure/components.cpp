// A vector Laplacian falls apart into its components. A symmetric gradient couples them, but each row keeps
// most of its negative part in the columns of its own component, and the unknowns of a node often have rows
// of one pattern.

#include <saddlebench/solvers/structure/components.hpp>

#include <array>
#include <cmath>
#include <map>
#include <optional>

#include <saddlebench/solvers/kernels/row_builder.hpp>
#include <saddlebench/solvers/structure/agglomeration.hpp>
#include <saddlebench/solvers/structure/graph.hpp>
#include <saddlebench/solvers/structure/sampling.hpp>

namespace saddlebench {
namespace {

using Labels = std::vector<int>;

/// `apart` for a row that is all but diagonal, also by a penalty, and `unlabelled` for the others.
Labels rows_apart(const RowsView& A) {
    Labels labels(A.rows);
    for_each_row(A.rows, [&](Index i) {
        const int* row = A.column + A.start[i];
        const int* end = A.column + A.start[i + 1];
        const int* diagonal = std::lower_bound(row, end, i);
        const double level =
            diagonal != end && *diagonal == i ? 1e-9 * std::abs(A.value[diagonal - A.column]) : 0;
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
    return agreement.share() > 0.9;
}

/// Numbers the labels from 0, and returns their count. Walls cut off a node or two in a corner, which are set
/// apart.
int renumber(Labels& labels) {
    std::vector<int> sizes(labels.size());
    for (const int label : labels) {
        if (label >= 0) ++sizes[label];
    }
    const int least = std::min(16, *std::max_element(sizes.begin(), sizes.end()) / 16);
    int count = 0;
    for (int& size : sizes) size = size > least ? count++ : Components::apart;
    for (int& label : labels) label = label >= 0 ? sizes[label] : label;
    return count;
}

/// The usual number of unknowns in a row whose own rows have its pattern. A third of the rows must have it.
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
        if (sizes[size].share() > 0.33) return size;
    }
    return 1;
}

/// Where the labels so far run through the components in turn, as most finite element codes number them, so
/// do the rest.
void continue_the_cycle(Labels& labels, int count) {
    Labels cyclic = labels;
    Tally agreement;
    int rank = 0;
    for (int& label : cyclic) {
        if (label == Components::apart) continue;
        if (label >= 0) agreement.add(label == rank % count);
        label = rank++ % count;
    }
    if (rank % count == 0 && agreement.share() > 0.99) labels = std::move(cyclic);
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
    std::optional<Components> started = by_patterns(A, blank);
    std::optional<Components> found = started ? completed(A, std::move(*started)) : by_graph(A, blank);
    if (!found) found = completed(A, {0, blank, true});
    if (found) return std::move(*found);
    std::replace(blank.begin(), blank.end(), unlabelled, 0);
    return {1, std::move(blank)};
}

}  // namespace saddlebench
