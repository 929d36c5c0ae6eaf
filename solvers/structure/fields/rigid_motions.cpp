#include <saddlebench/solvers/structure/fields/rigid_motions.hpp>

#include <array>
#include <numeric>

namespace saddlebench {
namespace {

/// How the unknowns of A stand to the rows of the coordinates.
struct Placement {
    std::vector<int> row;
    std::vector<int> axis;
};

Placement with_a_row_for_each_unknown(const std::vector<Vector>& axes) {
    const auto point = [&](int i) { return std::array{axes[0][i], axes[1][i], axes.back()[i]}; };
    Placement found{std::vector<int>(axes[0].size()), std::vector<int>(axes[0].size())};
    std::iota(found.row.begin(), found.row.end(), 0);
    std::vector<int> sorted = found.row;
    std::ranges::stable_sort(sorted, {}, point);
    for (std::size_t k = 1; k < sorted.size(); ++k) {
        if (point(sorted[k]) == point(sorted[k - 1]))
            found.axis[sorted[k]] = (found.axis[sorted[k - 1]] + 1) % static_cast<int>(axes.size());
    }
    return found;
}

/// With a row for each node, the numbering may be node by node, or one component after the other.
std::vector<Placement> placements(const System& system) {
    const auto nodes = static_cast<int>(system.coordinates[0].size());
    if (nodes == system.n()) return {with_a_row_for_each_unknown(system.coordinates)};
    const auto dimension = static_cast<int>(system.coordinates.size());
    std::vector<Placement> both(2);
    for (int i = 0; i < system.n(); ++i) {
        both[0].row.push_back(i / dimension);
        both[0].axis.push_back(i % dimension);
        both[1].row.push_back(i % nodes);
        both[1].axis.push_back(i / nodes);
    }
    return both;
}

/// The placement that agrees best with the components. Each of those gets the axis that most of its unknowns
/// have, which mends the nodes that lack a component.
Placement placement_for(const System& system, const Components& components) {
    std::pair<Index, Placement> best{-1, {}};
    for (Placement& placement : placements(system)) {
        std::vector<std::array<Index, 3>> votes(components.count);
        const std::vector<int>& labels = components.labels;
        for (std::size_t i = 0; i < labels.size(); ++i) {
            if (labels[i] >= 0) ++votes[labels[i]][placement.axis[i]];
        }
        Index agreement = 0;
        for (std::size_t i = 0; i < labels.size(); ++i) {
            if (labels[i] < 0) continue;
            const auto& of_label = votes[labels[i]];
            const auto axis = static_cast<int>(std::ranges::max_element(of_label) - of_label.begin());
            agreement += std::exchange(placement.axis[i], axis) == axis ? 1 : 0;
        }
        if (agreement > best.first) best = {agreement, std::move(placement)};
    }
    return best.second;
}

/// A rotation in the plane of the axes a and b is (-x_b, x_a), about the centre.
Eigen::MatrixXd rigid_motions(const System& system, const Components& components) {
    const Placement placement = placement_for(system, components);
    const Index dimension = std::ssize(system.coordinates);
    Eigen::MatrixXd motions = Eigen::MatrixXd::Zero(system.n(), dimension * (dimension + 1) / 2);
    for (Index i = 0; i < system.n(); ++i) motions(i, placement.axis[i]) = 1;
    Index column = dimension;
    for (int a = 0; a < dimension; ++a) {
        for (int b = a + 1; b < dimension; ++b, ++column) {
            const Vector along_a = system.coordinates[a].array() - system.coordinates[a].mean();
            const Vector along_b = system.coordinates[b].array() - system.coordinates[b].mean();
            for (Index i = 0; i < system.n(); ++i) {
                const int row = placement.row[i];
                motions(i, column) = placement.axis[i] == a   ? -along_b[row]
                                     : placement.axis[i] == b ? along_a[row]
                                                              : 0;
            }
        }
    }
    return motions;
}

}  // namespace

std::vector<int> axes_by_coordinates(const System& system) {
    return placements(system).front().axis;
}

Eigen::MatrixXd translations(const Components& components) {
    Eigen::MatrixXd columns = Eigen::MatrixXd::Zero(std::ssize(components.labels), components.count);
    for (Index i = 0; i < columns.rows(); ++i) {
        if (components.labels[i] >= 0) columns(i, components.labels[i]) = 1;
    }
    return columns;
}

Eigen::MatrixXd given_near_null_vectors(const System& system, const Components& components) {
    if (components.labels.empty() || components.count > Components::most) return {};
    if (!system.coordinates.empty() && components.count > 1) return rigid_motions(system, components);
    Eigen::MatrixXd columns;
    for (const Vector& mode : system.modes) {
        if (mode.head(system.n()).isZero(0)) continue;
        if (columns.size() == 0) columns = translations(components);
        columns.conservativeResize(Eigen::NoChange, columns.cols() + 1);
        columns.rightCols(1) = mode.head(system.n());
    }
    return columns;
}

}  // namespace saddlebench
