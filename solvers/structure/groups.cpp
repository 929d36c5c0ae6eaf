#include <saddlebench/solvers/structure/groups.hpp>

#include <array>
#include <cmath>

#include <saddlebench/matrices/support/disjoint_sets.hpp>
#include <saddlebench/solvers/structure/system_rows.hpp>

namespace saddlebench {
namespace {

/// A coupling is strong from this share of the largest in its row, or of the diagonal. What it drives is then
/// no smaller than this share of its neighbours, which the margins of the error estimate cover.
constexpr double strong_coupling = 0.02;

/// A row whose couplings are below this share of its diagonal fixes its unknown, as a boundary condition
/// does. One step of Jacobi's method then solves it to far more digits than the rest has.
constexpr double negligible_share = 1e-9;

/// A part with less than this share of the unknowns joins one that it strongly depends on.
constexpr double small_part = 0.01;

/// The rows of one kind are a group within their part from this share of its field on. Fewer are only its
/// rim, such as the nodes that a contact touches.
constexpr double large_kind = 0.1;

/// Any further parts count as one. With the fields and the kinds of rows, a label then fits in a byte.
constexpr int most_judged_parts = 24;
constexpr int most_groups = 254;

/// By whether a row has a diagonal entry, and whether it has entries in the other block.
constexpr int kinds = 4;

struct Row {
    float largest = 0;  ///< off the diagonal, equilibrated
    std::uint8_t kind = 0;
    bool is_boundary = false;
};

class Parts {
  public:
    Parts(const System& system, const Scaling& equilibration)
        : K_(system),
          r_(equilibration.rows.data()),
          q_(equilibration.columns.data()),
          rows_(K_.size()),
          sets_(K_.size()),
          host_(K_.size(), -1) {
        for_each_row(K_.size(), [&](Index i) { rows_[i] = summary_of(i); });
        join_mutual_couplings();
        attach_small_parts();
    }

    [[nodiscard]] const Row& row(Index i) const { return rows_[i]; }
    /// An unknown that strongly depends on the boundary value i, or -1.
    [[nodiscard]] int host_of(Index i) const { return host_[i]; }

    /// Each unknown's part, by falling size. Of more than `most_judged_parts`, the small ones are the dust of
    /// a sparse constraint matrix and no fields, so they share the last number.
    std::vector<int> ranked(std::span<const int> dense) {
        std::vector<int> size = sizes();
        for (const int i : dense) size[i] = size[i] == 1 ? 0 : size[i];
        std::vector<int> roots;
        for (int i = 0; i < K_.size(); ++i) {
            if (size[i] > 0) roots.push_back(i);
        }
        std::ranges::stable_sort(roots, std::greater(), [&](int root) { return size[root]; });
        const bool are_many = std::ssize(roots) > most_judged_parts;
        std::vector<int> part(K_.size(), 0);
        for (int rank = 0; rank < std::ssize(roots); ++rank)
            part[roots[rank]] = are_many && is_small(size[roots[rank]]) ? most_judged_parts
                                                                        : std::min(rank, most_judged_parts);
        for (int i = 0; i < K_.size(); ++i) part[i] = part[sets_.find(i)];
        return part;
    }

  private:
    [[nodiscard]] Row summary_of(Index i) const {
        double largest = 0;
        double diagonal = 0;
        K_.for_each(i, [&](Index j, double value) {
            double& most = j == i ? diagonal : largest;
            most = std::max(most, std::abs(value) * q_[j]);
        });
        const bool couples_the_blocks = K_.length(i, i < K_.n() ? 1 : 0) > 0;
        return {static_cast<float>(r_[i] * largest),
                static_cast<std::uint8_t>((diagonal > 0 ? 1 : 0) + (couples_the_blocks ? 2 : 0)),
                largest <= negligible_share * diagonal};
    }

    [[nodiscard]] bool is_small(int size) const { return size < small_part * static_cast<double>(K_.size()); }

    [[nodiscard]] bool is_strong(Index i, Index j, double value) const {
        return r_[i] * std::abs(value) * q_[j] >= strong_coupling * rows_[i].largest;
    }

    void join_mutual_couplings() {
        for (int i = 0; i < K_.size(); ++i) {
            if (rows_[i].is_boundary) continue;
            K_.for_each(i, [&](Index column, double value) {
                const auto j = static_cast<int>(column);
                if ((j > i ? !rows_[j].is_boundary : sets_.are_joined(i, j)) || !is_strong(i, j, value))
                    return;
                if (rows_[j].is_boundary) {
                    host_[j] = i;
                } else if (is_strong(j, i, K_.at(j, i))) {
                    sets_.join(i, j);
                }
            });
        }
    }

    /// At each set's least member. Boundary values are in none.
    std::vector<int> sizes() {
        std::vector<int> size(K_.size());
        for (int i = 0; i < K_.size(); ++i) size[sets_.find(i)] += rows_[i].is_boundary ? 0 : 1;
        return size;
    }

    /// Each joins only one other, so two large parts never meet through it.
    void attach_small_parts() {
        const std::vector<int> size = sizes();
        std::vector<std::pair<double, int>> strongest(K_.size(), {strong_coupling, -1});
        for (int i = 0; i < K_.size(); ++i) {
            const int set = sets_.find(i);
            if (rows_[i].is_boundary || !is_small(size[set])) continue;
            K_.for_each(i, [&](Index column, double value) {
                const auto j = static_cast<int>(column);
                if (!rows_[j].is_boundary && !sets_.are_joined(i, j))
                    strongest[set] = std::max(strongest[set], {r_[i] * std::abs(value) * q_[j], j});
            });
        }
        for (int set = 0; set < K_.size(); ++set) {
            if (strongest[set].second >= 0) sets_.join(set, strongest[set].second);
        }
    }

    SystemRows K_;
    const double* r_;
    const double* q_;
    std::vector<Row> rows_;
    DisjointSets sets_;
    std::vector<int> host_;
};

}  // namespace

Groups::Groups(const System& system, const Scaling& equilibration, std::span<const int> fields,
               std::span<const int> dense)
    : labels_(system.size()) {
    Parts parts(system, equilibration);
    const std::vector<int> part = parts.ranked(dense);
    const auto field_of = [&](Index i) { return fields.empty() ? system.field_at(i) : fields[i]; };
    const auto cell_of = [&](Index i) { return part[i] * most_fields + field_of(i); };

    using PerKind = std::array<Index, kinds>;
    std::vector<PerKind> rows(std::size_t{most_judged_parts + 1} * most_fields);
    for (Index i = 0; i < system.size(); ++i) {
        if (parts.row(i).is_boundary) {
            boundary_values_.push_back(static_cast<int>(i));
        } else {
            ++rows[cell_of(i)][parts.row(i).kind];
        }
    }
    std::vector<PerKind> group(rows.size());
    for (int cell = 0; cell < std::ssize(rows); ++cell) {
        const PerKind& of = rows[cell];
        const Index all = std::accumulate(of.begin(), of.end(), Index{0});
        if (all == 0) continue;
        group[cell].fill(count());
        fields_.push_back(cell % most_fields);
        const auto commonest = std::max_element(of.begin(), of.end()) - of.begin();
        for (int kind = 0; kind < kinds; ++kind) {
            const bool has_room = count() + std::ssize(rows) - cell <= most_groups;
            if (kind == commonest || static_cast<double>(of[kind]) < large_kind * static_cast<double>(all) ||
                !has_room)
                continue;
            group[cell][kind] = count();
            fields_.push_back(cell % most_fields);
        }
    }
    if (fields_.empty()) fields_ = {0};

    for_each_row(system.size(), [&](Index i) {
        const Row& row = parts.row(i);
        labels_[i] = static_cast<std::uint8_t>(row.is_boundary ? count() : group[cell_of(i)][row.kind]);
    });
    hosts_ = labels_;
    for (const int i : boundary_values_)
        hosts_[i] = parts.host_of(i) >= 0 ? labels_[parts.host_of(i)] : hosts_[i];
    if (std::ranges::max(part) > 0) find_couplings(system, equilibration);
}

void Groups::find_couplings(const System& system, const Scaling& equilibration) {
    const SystemRows K(system);
    const Index hosts = count() + 1;
    couplings_.resize(hosts * hosts);
    for (Index i = 0; i < K.size(); ++i) {
        double* const row = &couplings_[hosts_[i] * hosts];
        K.for_each(i, [&](Index j, double value) {
            if (hosts_[j] == hosts_[i]) return;
            row[hosts_[j]] =
                std::max(row[hosts_[j]], equilibration.rows[i] * std::abs(value) * equilibration.columns[j]);
        });
    }
}

std::vector<double> Groups::sizes(const Scaling& equilibration, ConstSpan f) const {
    const std::size_t hosts = count() + 1;
    if (couplings_.empty()) return std::vector<double>(hosts, 1);
    std::vector<double> size(hosts);
    for (Index i = 0; i < std::ssize(f); ++i)
        size[hosts_[i]] = std::max(size[hosts_[i]], equilibration.rows[i] * std::abs(f[i]));
    // A load is passed on along each path of couplings, and no path is longer than there are hosts.
    for (bool has_grown = true; has_grown;) {
        has_grown = false;
        for (std::size_t k = 0; k < couplings_.size(); ++k) {
            const double driven = std::min(couplings_[k], 1.0) * size[k % hosts];
            has_grown = has_grown || driven > size[k / hosts];
            size[k / hosts] = std::max(size[k / hosts], driven);
        }
    }
    const double largest = std::ranges::max(size);
    for (double& each : size) each = largest > 0 ? each / largest : 1;
    size.back() = 1;
    return size;
}

std::vector<double> weights_for(std::vector<double> sizes) {
    constexpr int bits = 10;
    constexpr int most_steps = 40;  // squares stay within the range of a double
    double least = 1;
    for (double& size : sizes) {
        if (size == 0) continue;
        size = std::ldexp(1.0, -bits * std::min(static_cast<int>(-std::log2(size) / bits), most_steps));
        least = std::min(least, size);
    }
    std::ranges::replace(sizes, 0.0, least);
    return sizes;
}

}  // namespace saddlebench
