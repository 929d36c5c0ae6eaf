#include <saddlebench/solvers/structure/thinning.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <map>

#include <saddlebench/solvers/structure/graph.hpp>
#include <saddlebench/solvers/structure/sampling.hpp>
#include <saddlebench/solvers/structure/system_rows.hpp>

namespace saddlebench {
namespace {

/// The square of a shorter row is formed and factored in milliseconds.
constexpr double shortest_dense_line = 500;

/// Each costs two vectors and two applications of the preconditioner, so this many cost about five solves.
/// In a small system they must also be fewer than a quarter of the root of its size, a separator of a grid.
double most_dense_lines(Index unknowns) {
    return std::min(128.0, std::sqrt(static_cast<double>(unknowns)) / 4);
}

/// The part of an unknown's row that lies in the columns of one block, 0 or 1, with its mirror image.
struct DenseLine {
    int unknown;
    int block;

    bool operator==(const DenseLine&) const = default;
    bool operator<(const DenseLine& other) const {
        return std::pair(unknown, block) < std::pair(other.unknown, other.block);
    }
};

/// Whether a sample of the rows meets some column often enough for it to be longer than `longest`.
bool may_have_a_long_column(const RowsView& M, double longest) {
    // Such a column is met 64 times on average, so a quarter of that is six deviations short.
    constexpr int usual_hits = 64;
    constexpr int fewest_hits = usual_hits / 4;
    const auto gap = static_cast<Index>(longest / usual_hits);
    std::vector<int> met;
    for (Index k = 0; (k + 1) * gap <= M.rows; ++k) {
        for_each_entry(M, sample_point(k, gap), [&](int j, double) { met.push_back(j); });
    }
    std::vector<unsigned char> hits(met.empty() ? 0 : M.columns);
    return std::any_of(met.begin(), met.end(), [&](int j) { return ++hits[j] == fewest_hits; });
}

std::vector<DenseLine> dense_lines(const System& system, double longest) {
    std::vector<DenseLine> lines;
    const std::array<int, 2> first{0, static_cast<int>(system.n())};
    const auto search = [&](const RowsView& M, int of_rows, int of_columns) {
        if (M.start[M.rows] <= longest) return;
        for (int i = 0; i < M.rows; ++i) {
            if (M.start[i + 1] - M.start[i] > longest) lines.push_back({first[of_rows] + i, of_columns});
        }
        if (!may_have_a_long_column(M, longest)) return;
        std::vector<int> lengths(M.columns);
        for (int k = 0; k < M.start[M.rows]; ++k) ++lengths[M.column[k]];
        for (int j = 0; j < M.columns; ++j) {
            if (lengths[j] > longest) lines.push_back({first[of_columns] + j, of_rows});
        }
    };
    search(system.A, 0, 0);
    if (system.m() > 0) {
        search(system.Bt, 0, 1);
        search(system.C, 1, 0);
        search(system.D, 1, 1);
    }
    std::sort(lines.begin(), lines.end());
    lines.erase(std::unique(lines.begin(), lines.end()), lines.end());
    return lines;
}

/// Makes K̃ of K: it drops the entries of the dense lines, and gives each a pin in their place.
class Thinner {
  public:
    Thinner(const System& system, const Scaling& scaling, const std::vector<DenseLine>& lines)
        : system_(system), K_(system), r_(scaling.rows), q_(scaling.columns), cut_in_(K_.size()) {
        for (const auto [i, block] : lines) cut_in_[i] |= 1 << block;
        for (const int block : {0, 1}) pin(lines, block);
    }

    [[nodiscard]] Thinning result() const {
        const Index n = system_.n();
        Thinning made{.sparse =
                          with_blocks(system_, thinned(system_.A, 0, 0, 1), thinned(system_.Bt, 0, n, 1),
                                      thinned(system_.C, n, 0, -1), thinned(system_.D, n, n, 1))};
        for (int i = 0; i < K_.size(); ++i) {
            if (cut_in_[i] != 0) made.dense.push_back(i);
        }
        factor_the_difference(made);
        return made;
    }

  private:
    [[nodiscard]] int block_of(Index i) const { return i < K_.n() ? 0 : 1; }

    [[nodiscard]] double entry(Index i, Index j) const { return K_.at(i, j); }
    /// What an entry of 1 in the equilibrated matrix is in K.
    [[nodiscard]] double unit(Index i, Index j) const { return 1 / (r_[i] * q_[j]); }

    /// An unknown that nothing but one dense line holds keeps that entry.
    [[nodiscard]] bool is_dropped(Index i, Index j) const {
        const auto cuts = [&](Index line, Index other) {
            return (cut_in_[line] >> block_of(other) & 1) != 0 &&
                   (K_.length(other) != 1 || entry(other, other) != 0);
        };
        return i != j && (cuts(i, j) || cuts(j, i));
    }

    /// The equilibrated entries of a line where it may be pinned. Each is the smaller of the row's and the
    /// column's, which rules out boundary values, unless the line is only a row or only a column.
    [[nodiscard]] Vector candidates(DenseLine line) const {
        const Index first = line.block * K_.n();
        const Index count = line.block == 0 ? system_.n() : system_.m();
        const Index i = line.unknown;
        Vector row = Vector::Zero(count);
        Vector column(count);
        K_.for_each_in_field(i, line.block, [&](Index j, double value) {
            if (cut_in_[j] == 0) row[j - first] = value / unit(i, j);
        });
        for_each_row(count, [&](Index k) {
            column[k] = cut_in_[first + k] == 0 ? entry(first + k, i) / unit(first + k, i) : 0;
        });
        // An unknown that a constraint prescribes is pinned already.
        for (Index k = K_.n(); k < K_.size() && line.block == 0; ++k) {
            if (K_.length(k) == 1)
                K_.for_each_in_field(k, 0, [&](Index j, double) { row[j] = column[j] = 0; });
        }
        const Vector both = row.cwiseSign().cwiseProduct(row.cwiseAbs().cwiseMin(column.cwiseAbs()));
        return both.isZero(0) ? Vector(row + column) : both;
    }

    /// The pins are the pivots of Gaussian elimination on the lines, so that together they hold what the
    /// lines hold, such as all rigid motions.
    void pin(const std::vector<DenseLine>& lines, int block) {
        std::vector<std::pair<Index, Vector>> eliminated;
        for (const DenseLine line : lines) {
            if (line.block != block) continue;
            const Vector own = candidates(line);
            Vector rest = own;
            for (const auto& [pivot, earlier] : eliminated) {
                rest -= rest[pivot] / earlier[pivot] * earlier;
                rest[pivot] = 0;
            }
            Index pivot = 0;
            // A line that depends on the others holds nothing more.
            const bool is_new = (own.array() != 0).select(rest.cwiseAbs(), 0).maxCoeff(&pivot) > 0;
            if (is_new) eliminated.emplace_back(pivot, std::move(rest));
            if (is_new) add_pin(line.unknown, block * K_.n() + pivot);
            // Without its row, an unknown of A or D needs a diagonal entry.
            if (const Index i = line.unknown; !is_new || block == block_of(i) || block_of(i) == 0)
                placed_[{i, i}] = unit(i, i);
        }
    }

    /// A pin is of size 1 when equilibrated. Between the blocks it keeps the ratio of C to B, and within a
    /// block it is a spring, so that the block stays definite.
    void add_pin(Index i, Index p) {
        if (block_of(i) == block_of(p)) {
            placed_[{p, p}] = entry(p, p) + std::copysign(unit(p, p), entry(p, p));
            return;
        }
        const double ratio = entry(p, i) / entry(i, p);
        placed_[{i, p}] = unit(i, p);
        placed_[{p, i}] = std::isnormal(ratio) ? ratio * unit(i, p) : -unit(p, i);
    }

    /// The block of K̃ that begins at this row and column. M is `sign` times that of K.
    [[nodiscard]] SparseMatrix thinned(const SparseMatrix& M, Index top, Index left, double sign) const {
        const auto fill = [&](Index i, RowAccumulator& row) {
            for_each_entry(M, i, [&](int j, double value) {
                if (!is_dropped(top + i, left + j)) row.add(j, value);
            });
            for (auto at = placed_.lower_bound({top + i, left});
                 at != placed_.end() && at->first < std::pair(top + i, left + M.cols()); ++at) {
                const auto j = static_cast<int>(at->first.second - left);
                row.add(j, 0);
                row.find(j)->value = sign * at->second;
            }
        };
        return build_rows(M.rows(), M.cols(), fill, M.nonZeros());
    }

    /// K - K̃ is the sum of its dense rows, the rest of its dense columns, and the springs. Each term is a row
    /// of U times a row of V, of which one is a unit vector of the equilibrated system.
    void factor_the_difference(Thinning& made) const {
        const SystemRows sparse(made.sparse);
        const auto difference = [&](Index i, Index j) { return entry(i, j) - sparse.at(i, j); };
        const auto count = std::ssize(made.dense);
        std::vector<int> rows = made.dense;
        for (const auto& [place, value] : placed_) {
            if (place.first == place.second && cut_in_[place.first] == 0)
                rows.push_back(static_cast<int>(place.first));
        }
        const auto fill_U = [&](Index k, RowAccumulator& row) {
            if (k >= count) return row.add(rows[k - count], 1 / r_[rows[k - count]]);
            for (int i = 0, j = made.dense[k]; i < K_.size(); ++i) {
                if (const double value = cut_in_[i] == 0 ? difference(i, j) : 0; value != 0)
                    row.add(i, value * q_[j]);
            }
        };
        const auto fill_V = [&](Index k, RowAccumulator& row) {
            if (k < count) return row.add(made.dense[k], 1 / q_[made.dense[k]]);
            const int i = rows[k - count];
            if (cut_in_[i] == 0) return row.add(i, r_[i] * difference(i, i));
            K_.for_each(i, [&](Index j, double value) { row.add(static_cast<int>(j), r_[i] * value); });
            sparse.for_each(i, [&](Index j, double value) { row.add(static_cast<int>(j), -r_[i] * value); });
        };
        made.U = build_rows(count + std::ssize(rows), K_.size(), fill_U);
        made.V = build_rows(count + std::ssize(rows), K_.size(), fill_V);
    }

    const System& system_;
    SystemRows K_;
    const Vector& r_;
    const Vector& q_;
    std::vector<unsigned char> cut_in_;  ///< of each unknown, a bit for each block in which it is dense
    std::map<std::pair<Index, Index>, double> placed_;  ///< the entries of K̃ that are not those of K
};

}  // namespace

std::optional<Thinning> thin(const System& system, const Scaling& scaling) {
    const double longest = std::max(dense_row_length(system.size()), shortest_dense_line);
    const std::vector<DenseLine> lines = dense_lines(system, longest);
    if (lines.empty() || static_cast<double>(lines.size()) > most_dense_lines(system.size()))
        return std::nullopt;
    return Thinner(system, scaling, lines).result();
}

}  // namespace saddlebench
