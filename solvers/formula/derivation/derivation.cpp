#include <saddlebench/solvers/formula/derivation/derivation.hpp>

#include <fmt/format.h>

#include <algorithm>

#include <saddlebench/matrices/error.hpp>
#include <saddlebench/solvers/formula/derivation/recorder.hpp>
#include <saddlebench/solvers/formula/derivation/scalings.hpp>

namespace saddlebench::formula {
namespace {

/// The block rows of a system that is being solved, with the places for its unknowns.
struct BlockSystem {
    Grid cells;
    std::vector<Combination> rhs;
    std::vector<Slice> unknowns;
    std::vector<std::size_t> rows = {};  ///< the numbers that they had at first
    std::vector<std::size_t> columns = {};
    std::size_t first_size = 0;

    /// Without one block row and one block column.
    [[nodiscard]] BlockSystem without(std::size_t row, std::size_t column) const {
        BlockSystem rest = *this;
        rest.cells.erase(rest.cells.begin() + static_cast<Index>(row));
        rest.rhs.erase(rest.rhs.begin() + static_cast<Index>(row));
        for (std::vector<Expression>& one : rest.cells) one.erase(one.begin() + static_cast<Index>(column));
        rest.unknowns.erase(rest.unknowns.begin() + static_cast<Index>(column));
        rest.rows.erase(rest.rows.begin() + static_cast<Index>(row));
        rest.columns.erase(rest.columns.begin() + static_cast<Index>(column));
        return rest;
    }
};

struct Pivot {
    std::size_t row;
    std::size_t column;
};

[[noreturn]] void refuse_as_singular() {
    throw SolverError(
        "the formula is singular for this system: a block row or a block column of it is zero, or becomes "
        "so");
}

class Deriver {
  public:
    Deriver(Algebra& algebra, Inverses& inverses, const Expression& matrix)
        : algebra_(algebra), inverses_(inverses), recorder_(algebra, matrix.columns, matrix.rows) {}

    Program run(const Expression& matrix) && {
        apply_into(matrix, Recorder::value_of(recorder_.whole(Slice::input)), recorder_.whole(Slice::output));
        return std::move(recorder_).finish();
    }

  private:
    /// A block matrix is applied block by block, which takes no copy of it.
    bool needs_steps(const Factor& factor) {
        const bool is_of_blocks = factor.kind == Factor::Kind::blocks ||
                                  (factor.kind == Factor::Kind::inverse && !blocks_of(factor.inner).empty());
        return is_of_blocks || inverses_.takes_a_solve(factor);
    }

    void apply_into(const Expression& matrix, const Combination& value, const Slice& out) {
        recorder_.store(apply(matrix, value, out), out);
    }

    /// The last step may write to `out`.
    Combination apply(const Expression& matrix, Combination value, const std::optional<Slice>& out = {}) {
        const auto has_steps = [&](const Term& term) {
            return std::any_of(term.factors.begin(), term.factors.end(),
                               [&](const Factor* factor) { return needs_steps(*factor); });
        };
        if (value.pieces.empty() || std::none_of(matrix.terms.begin(), matrix.terms.end(), has_steps))
            return recorder_.times(matrix, value);
        if (matrix.terms.size() > 1) value = Recorder::value_of(recorder_.computed(value));
        Combination total{identity(matrix.rows), {}};
        for (const Term& term : matrix.terms) {
            Combination x = value;
            for (std::size_t k = term.factors.size(); k-- > 0;)
                x = apply_factor(*term.factors[k], x,
                                 k == 0 && matrix.terms.size() == 1 ? out : std::nullopt);
            total = recorder_.sum(total, recorder_.times(term.scalar * identity(matrix.rows), x));
        }
        return total;
    }

    Combination apply_factor(const Factor& factor, const Combination& value,
                             const std::optional<Slice>& out) {
        if (value.pieces.empty() || !needs_steps(factor))
            return recorder_.times(as_expression(&factor), value);
        if (factor.kind == Factor::Kind::group) return apply(factor.inner, value, out);
        const Slice in = recorder_.computed(value);
        const Slice result = out ? *out : recorder_.new_vector(factor.rows);
        if (factor.kind == Factor::Kind::blocks) {
            multiply_blocks(factor.cells, in, result);
        } else if (const Grid cells = blocks_of(factor.inner); !cells.empty()) {
            BlockSystem system{cells, {}, Recorder::parts_of(result, widths_of(cells))};
            for (const Slice& part : Recorder::parts_of(in, heights_of(cells)))
                system.rhs.push_back(Recorder::value_of(part));
            for (std::size_t i = 0; i < cells.size(); ++i) system.rows.push_back(i);
            for (std::size_t j = 0; j < cells.front().size(); ++j) system.columns.push_back(j);
            system.first_size = cells.size();
            solve_blocks(system);
        } else {
            recorder_.solve(factor.inner, in, result);
        }
        return Recorder::value_of(result);
    }

    void multiply_blocks(const Grid& cells, const Slice& in, const Slice& out) {
        const std::vector<Slice> x = Recorder::parts_of(in, widths_of(cells));
        const std::vector<Slice> y = Recorder::parts_of(out, heights_of(cells));
        for (std::size_t i = 0; i < y.size(); ++i) {
            const auto is_used = [](const Expression& cell) { return !cell.is_zero(); };
            const bool is_alone = std::count_if(cells[i].begin(), cells[i].end(), is_used) == 1;
            Combination sum{identity(y[i].size), {}};
            for (std::size_t j = 0; j < x.size(); ++j)
                sum = recorder_.sum(sum, apply(cells[i][j], Recorder::value_of(x[j]),
                                               is_alone ? std::optional(y[i]) : std::nullopt));
            recorder_.store(sum, y[i]);
        }
    }

    void solve_blocks(BlockSystem system) {
        if (system.cells.empty() || system.unknowns.empty()) return;
        const std::vector<std::size_t> in_rows = counts(system.cells, &Pivot::row);
        const std::vector<std::size_t> in_columns = counts(system.cells, &Pivot::column);
        if (std::count(in_rows.begin(), in_rows.end(), 0) +
                std::count(in_columns.begin(), in_columns.end(), 0) >
            0)
            refuse_as_singular();
        if (const auto pivot = find_pivot(system, [&](Pivot at) { return in_rows[at.row] == 1; }))
            return substitute_forwards(system, *pivot);
        if (const auto pivot = find_pivot(system, [&](Pivot at) { return in_columns[at.column] == 1; })) {
            solve_blocks(system.without(pivot->row, pivot->column));
            return substitute_back(system, *pivot);
        }
        std::optional<Pivot> pivot = named_pivot(system);
        if (!pivot) pivot = largest_cheap_block(system.cells);
        if (!pivot && system.first_size > 2) pivot = smallest_definite_leaf(system.cells);
        if (pivot) return eliminate(std::move(system), *pivot);
        solve_as_one(system);
    }

    [[nodiscard]] std::optional<Pivot> named_pivot(const BlockSystem& system) const {
        for (const std::size_t named : inverses_.order) {
            const Pivot at{
                static_cast<std::size_t>(std::ranges::find(system.rows, named) - system.rows.begin()),
                static_cast<std::size_t>(std::ranges::find(system.columns, named) - system.columns.begin())};
            if (named >= system.first_size)
                throw InputError(fmt::format("`eliminate` names block row {}, of a matrix that has {}",
                                             named + 1, system.first_size));
            if (at.row == system.rows.size() || at.column == system.columns.size()) continue;
            const Expression& cell = system.cells[at.row][at.column];
            if (cell.is_square() && !cell.is_zero()) return at;
            throw SolverError(fmt::format(
                "block ({0}, {0}) cannot be eliminated at its turn, since it is zero or not square",
                named + 1));
        }
        return std::nullopt;
    }

    /// A leaf is coupled to one other block alone, so that its elimination changes only that one.
    std::optional<Pivot> smallest_definite_leaf(const Grid& cells) {
        if (heights_of(cells) != widths_of(cells)) return std::nullopt;
        std::multimap<Index, std::pair<std::size_t, std::size_t>> leaves;
        for (std::size_t p = 0; p < cells.size(); ++p) {
            std::vector<std::size_t> coupled;
            for (std::size_t q = 0; q < cells.size(); ++q) {
                if (q != p && !(cells[p][q].is_zero() && cells[q][p].is_zero())) coupled.push_back(q);
            }
            if (coupled.size() == 1 && !cells[p][p].is_zero())
                leaves.insert({cells[p][p].rows.global, {p, coupled.front()}});
        }
        for (const auto& [size, leaf] : leaves) {
            const auto [p, q] = leaf;
            const Expression multiplier = algebra_.product(cells[q][p], algebra_.inverse(cells[p][p]));
            const Expression term = Scalar{-1} * algebra_.product(multiplier, cells[p][q]);
            if (!term.is_zero() && inverses_.leaves_definite(cells[p][p], term, cells[q][q]))
                return Pivot{p, p};
        }
        return std::nullopt;
    }

    /// The blocks that are not zero, in each block row or in each block column.
    static std::vector<std::size_t> counts(const Grid& cells, std::size_t Pivot::*side) {
        std::vector<std::size_t> found(Pivot{cells.size(), cells.front().size()}.*side);
        for (std::size_t i = 0; i < cells.size(); ++i) {
            for (std::size_t j = 0; j < cells[i].size(); ++j)
                found[Pivot{i, j}.*side] += cells[i][j].is_zero() ? 0 : 1;
        }
        return found;
    }

    template <class Condition>
    static std::optional<Pivot> find_pivot(const BlockSystem& system, const Condition& holds) {
        for (std::size_t i = 0; i < system.cells.size(); ++i) {
            for (std::size_t j = 0; j < system.unknowns.size(); ++j) {
                const Expression& cell = system.cells[i][j];
                if (cell.is_square() && !cell.is_zero() && holds(Pivot{i, j})) return Pivot{i, j};
            }
        }
        return std::nullopt;
    }

    /// One on the diagonal comes before any other, since that keeps a symmetric matrix so.
    std::optional<Pivot> largest_cheap_block(const Grid& cells) {
        std::optional<Pivot> best;
        std::pair<bool, Index> merit{false, 0};
        for (std::size_t i = 0; i < cells.size(); ++i) {
            for (std::size_t j = 0; j < cells[i].size(); ++j) {
                const std::pair own{i == j, cells[i][j].rows.global};
                if (own <= merit || !inverses_.is_cheap(cells[i][j]) || !is_stable(cells, {i, j})) continue;
                merit = own;
                best = {i, j};
            }
        }
        return best;
    }

    /// The elimination adds a term to each block, whose rank is at most the pivot's size. A larger block
    /// alone acts on the null space of that term, and so must not be lost in its rounding.
    bool is_stable(const Grid& cells, Pivot pivot) {
        const auto [p, q] = pivot;
        const Expression inverse = algebra_.inverse(cells[p][q]);
        for (std::size_t i = 0; i < cells.size(); ++i) {
            for (std::size_t j = 0; j < cells[i].size(); ++j) {
                const Expression& cell = cells[i][j];
                if (std::min(cell.rows.global, cell.columns.global) <= inverse.rows.global) continue;
                const Expression term = algebra_.product(algebra_.product(cells[i][q], inverse), cells[p][j]);
                if (inverses_.swamps(Scalar{-1} * term, cell)) return false;
            }
        }
        return true;
    }

    void substitute_forwards(BlockSystem system, Pivot pivot) {
        substitute_back(system, pivot);
        const Combination known = Recorder::value_of(system.unknowns[pivot.column]);
        for (std::size_t i = 0; i < system.cells.size(); ++i) {
            if (i != pivot.row)
                system.rhs[i] =
                    recorder_.sum(system.rhs[i], apply(Scalar{-1} * system.cells[i][pivot.column], known));
        }
        solve_blocks(system.without(pivot.row, pivot.column));
    }

    /// The pivot's unknowns from its row, in which all others are known. Papers write Cz₁ + r₂, and r₁ -
    /// Bᵀz₂.
    void substitute_back(const BlockSystem& system, Pivot pivot) {
        Combination rhs = system.rhs[pivot.row];
        for (std::size_t j = 0; j < system.unknowns.size(); ++j) {
            const Expression& cell = system.cells[pivot.row][j];
            if (j == pivot.column || cell.is_zero()) continue;
            const Combination moved = apply(Scalar{-1} * cell, Recorder::value_of(system.unknowns[j]));
            rhs = cell.terms.front().scalar.coefficient < 0 ? recorder_.sum(moved, rhs)
                                                            : recorder_.sum(rhs, moved);
        }
        apply_into(algebra_.inverse(system.cells[pivot.row][pivot.column]), rhs,
                   system.unknowns[pivot.column]);
    }

    void eliminate(BlockSystem system, Pivot pivot) {
        const auto [p, q] = pivot;
        system.rhs[p] = Recorder::value_of(recorder_.computed(system.rhs[p]));
        const Expression inverse = algebra_.inverse(system.cells[p][q]);
        for (const Factor* factor : inverse.terms.front().factors) {
            if (inverses_.takes_a_solve(*factor)) inverses_.pivots.insert(key_of(factor->inner));
        }
        BlockSystem reduced = system;
        for (std::size_t i = 0; i < system.cells.size(); ++i) {
            if (i == p) continue;
            const Expression multiplier = algebra_.product(Scalar{-1} * system.cells[i][q], inverse);
            reduced.rhs[i] = recorder_.sum(system.rhs[i], apply(multiplier, system.rhs[p]));
            for (std::size_t j = 0; j < system.unknowns.size(); ++j) {
                if (j != q)
                    reduced.cells[i][j] =
                        algebra_.sum(system.cells[i][j], algebra_.product(multiplier, system.cells[p][j]));
            }
        }
        solve_blocks(reduced.without(p, q));
        substitute_back(system, pivot);
    }

    void solve_as_one(const BlockSystem& system) {
        const Expression matrix = algebra_.blocks(system.cells);
        std::vector<Slice> given;
        for (const Combination& part : system.rhs) {
            if (const std::optional<Slice> slice = Recorder::plain_slice(part)) given.push_back(*slice);
        }
        std::optional<Slice> rhs = given.size() == system.rhs.size() ? recorder_.joined(given) : std::nullopt;
        if (!rhs) {
            rhs = recorder_.new_vector(matrix.rows);
            const std::vector<Slice> parts = Recorder::parts_of(*rhs, heights_of(system.cells));
            for (std::size_t i = 0; i < parts.size(); ++i) recorder_.store(system.rhs[i], parts[i]);
        }
        const std::optional<Slice> in_place = recorder_.joined(system.unknowns);
        const Slice out = in_place ? *in_place : recorder_.new_vector(matrix.columns);
        recorder_.solve(matrix, *rhs, out);
        const std::vector<Slice> parts = Recorder::parts_of(out, widths_of(system.cells));
        for (std::size_t j = 0; j < parts.size(); ++j)
            recorder_.store(Recorder::value_of(parts[j]), system.unknowns[j]);
    }

    Algebra& algebra_;
    Inverses& inverses_;
    Recorder recorder_;
};

}  // namespace

bool Inverses::takes_a_solve(const Expression& matrix) {
    return std::any_of(matrix.terms.begin(), matrix.terms.end(), [&](const Term& term) {
        return std::any_of(term.factors.begin(), term.factors.end(),
                           [&](const Factor* factor) { return takes_a_solve(*factor); });
    });
}

bool Inverses::takes_a_solve(const Factor& factor) {
    if (const auto known = known_.find(factor.id); known != known_.end()) return known->second;
    bool takes = factor.kind == Factor::Kind::inverse
                     ? !is_cheap(factor.inner, true)
                     : factor.kind == Factor::Kind::group && takes_a_solve(factor.inner);
    for (const std::vector<Expression>& row : factor.cells) {
        for (const Expression& cell : row) takes = takes || takes_a_solve(cell);
    }
    return known_[factor.id] = takes;
}

Program derive_product(const Expression& matrix, Algebra& algebra, Inverses& inverses) {
    return with_scalings_merged(Deriver(algebra, inverses, matrix).run(matrix));
}

}  // namespace saddlebench::formula
