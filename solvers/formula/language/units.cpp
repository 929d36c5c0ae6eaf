#include <saddlebench/solvers/formula/language/units.hpp>

#include <algorithm>

#include <saddlebench/solvers/formula/language/names.hpp>

namespace saddlebench::formula {
namespace {

/// Rᵢ or Qᵢ, or the inverse of one.
struct Unit {
    static constexpr int any = -1;  ///< that of I and 0
    static constexpr int all = -2;  ///< those of K, field by field

    int field = any;
    bool is_of_rows = true;
    bool is_inverted = false;

    bool operator==(const Unit&) const = default;
};

/// A unit for each block row, or for each block column.
using Side = std::vector<Unit>;

/// A number has those of 0.
struct Units {
    Side left{Unit()};
    Side right{Unit()};
    bool is_matrix = false;
};

Side inverted(Side side) {
    for (Unit& unit : side) unit.is_inverted = !unit.is_inverted;
    return side;
}

Units inverted(const Units& matrix) {
    return {inverted(matrix.right), inverted(matrix.left), matrix.is_matrix};
}

Units units_of_block(int row, int column) {
    return {{{row, true}}, {{column, false}}, true};
}

int field_of(Part part) {
    return part.kind == Part::Kind::field ? part.index : part.kind == Part::Kind::second_block ? 1 : 0;
}

class DimensionalAnalysis {
    using enum Syntax::Kind;

  public:
    explicit DimensionalAnalysis(const Formula& formula)
        : formula_(formula),
          blocks_(formula),
          shifts_(formula.has_identity || std::ranges::any_of(formula.matrices, named_matrix)) {}

    UnderScaling run() {
        // Scaling would part two blocks that the pattern says are equal.
        for (const std::vector<GivenBlock>& of_a_row : formula_.given) {
            for (const GivenBlock& block : of_a_row) require(block.binds || block.name.empty());
        }
        sum(of(formula_.result), units_of_block(Unit::all, Unit::all));
        // With a third field, the two blocks of an auxiliary matrix are not the first two fields.
        require(!has_auxiliary_ || last_field_ < 2);
        return !holds_   ? UnderScaling::another_matrix
               : shifts_ ? UnderScaling::of_scaled_K
                         : UnderScaling::same;
    }

  private:
    void require(bool condition) { holds_ = holds_ && condition; }

    /// The side in so many blocks, if it says nothing of them.
    Side divided(Side side, std::size_t count) const {
        if (side.size() != 1 || side.front().field >= 0 || count == 1) return side;
        side.resize(count, side.front());
        const bool by_components = blocks_.has_name_of(Part::Kind::component);
        for (std::size_t k = 0; k < count && side[k].field == Unit::all; ++k)
            side[k].field = static_cast<int>(by_components ? (k + 1) / count : k);
        return side;
    }

    /// Of two sides that must agree.
    Side common(const Side& one, const Side& other) {
        Side both = divided(one, other.size());
        const Side second = divided(other, both.size());
        require(both.size() == second.size());
        for (std::size_t k = 0; holds_ && k < both.size(); ++k) {
            if (both[k].field == Unit::any) both[k] = second[k];
            last_field_ = std::max(last_field_, both[k].field);
            require(second[k].field == Unit::any ||
                    (shifts_ ? both[k].field == second[k].field : both[k] == second[k]));
        }
        return both;
    }

    Units sum(const Units& one, const Units& other) {
        return {common(one.left, other.left), common(one.right, other.right),
                one.is_matrix || other.is_matrix};
    }

    Units product(const Units& one, const Units& other) {
        if (!one.is_matrix || !other.is_matrix) return one.is_matrix ? one : other;
        common(one.right, inverted(other.left));
        return {one.left, other.right, true};
    }

    Units of_name(const std::string& name) {
        if (name == "K") return units_of_block(Unit::all, Unit::all);
        if (const std::optional<BlockName> block = blocks_.named(name)) {
            Units units = units_of_block(field_of(block->rows), field_of(block->columns));
            if (block->is_transposed) std::swap(units.left, units.right);
            return units;
        }
        has_auxiliary_ = true;
        if (const NamedMatrix* made = named_matrix(name))
            return units_of_block(field_of(made->rows), field_of(made->columns));
        // Nothing says what the units of any other matrix are.
        const std::optional<Part> part = part_of_auxiliary(name);
        require(part.has_value());
        return units_of_block(field_of(part.value_or(Part())), field_of(part.value_or(Part())));
    }

    Units joined(const std::vector<Syntax>& parts, bool stacks_rows, bool stacks_columns) {
        Units all = of(parts.front());
        const auto join = [&](Side& side, const Side& more, bool stacks) {
            if (stacks) side.insert(side.end(), more.begin(), more.end());
            if (!stacks) side = common(side, more);
        };
        for (auto part = parts.begin() + 1; part != parts.end(); ++part) {
            const Units next = of(*part);
            join(all.left, next.left, stacks_rows);
            join(all.right, next.right, stacks_columns);
        }
        return {all.left, all.right, true};
    }

    Units of_call(const Syntax& node) {
        if (node.function == Function::blkdiag) return joined(node.parts, true, true);
        Units first = of(node.parts.front());
        switch (node.function) {
            case Function::inv: return inverted(first);
            case Function::either: return sum(first, of(node.parts.back()));
            case Function::sqrt: require(shifts_ || !first.is_matrix); return first;
            case Function::norm: require(shifts_); return {};
            case Function::trace:
            case Function::median:
            case Function::lmin:
            case Function::lmin_nonzero:
            case Function::lmax: product(first, first); return {};  // a similarity keeps these
            default: return first;
        }
    }

    Units of(const Syntax& node) {
        const auto first = [&] { return of(node.parts.front()); };
        const auto last = [&] { return of(node.parts.back()); };
        switch (node.kind) {
            case identity: return {.is_matrix = true};
            case estimate: require(shifts_); return {};
            case matrix: return of_name(node.name);
            case defined: return of(formula_.definitions[node.definition]);
            case call: return of_call(node);
            case negate: return first();
            case transpose:
            case plain_transpose: {
                const Units units = first();
                return {units.right, units.left, units.is_matrix};
            }
            case add:
            case subtract: return sum(first(), last());
            case multiply: return product(first(), last());
            case divide: return product(first(), inverted(last()));
            case left_divide: return product(inverted(first()), last());
            case power: {
                const Units base = first();
                last();
                return product(base, base);
            }
            case row: return joined(node.parts, false, true);
            case blocks: return joined(node.parts, true, false);
            default: return {};
        }
    }

    const Formula& formula_;
    Blocks blocks_;
    bool shifts_;
    bool holds_ = true;
    bool has_auxiliary_ = false;
    int last_field_ = 0;
};

}  // namespace

UnderScaling under_scaling(const Formula& formula) {
    return DimensionalAnalysis(formula).run();
}

}  // namespace saddlebench::formula
