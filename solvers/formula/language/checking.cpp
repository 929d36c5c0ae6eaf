#include <saddlebench/solvers/formula/language/checking.hpp>

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <map>

#include <saddlebench/matrices/error.hpp>
#include <saddlebench/solvers/formula/language/sizes.hpp>

namespace saddlebench::formula {
namespace {

/// A power is written out as a product.
constexpr double highest_power = 8;

struct Typed {
    const Syntax* syntax = nullptr;
    Place place = {};  ///< that of its name, for a definition
    std::vector<Typed> parts = {};
    bool is_matrix = false;
    Sizes::Size rows = 0;
    Sizes::Size columns = 0;
    bool is_complex_number = false;  ///< which is held as a multiple of I, since i is a matrix in a real form
};

template <class Node>
std::optional<double> written_number(const Node& node) {
    if (node.syntax->kind == Syntax::Kind::number) return node.syntax->value;
    if (node.syntax->kind == Syntax::Kind::negate) {
        if (const auto value = written_number(node.parts.front())) return -*value;
    }
    if (node.syntax->kind == Syntax::Kind::divide) {
        const auto above = written_number(node.parts.front());
        const auto below = written_number(node.parts.back());
        if (above && below && *below != 0) return *above / *below;
    }
    return std::nullopt;
}

class Checker {
    using enum Syntax::Kind;

  public:
    Checker(const Formula& formula, const Surroundings& surroundings)
        : formula_(formula), surroundings_(surroundings) {}

    Checked run(Meant meant) {
        Typed result = typed(formula_.result);
        if (meant == Meant::number) require_number(result);
        if (meant == Meant::matrix) require_matrix(result);
        if (meant == Meant::preconditioner) require_size_of_K(result);
        if (meant == Meant::preconditioner && !formula_.order.empty() && !formula_.given.empty() &&
            std::ranges::max(formula_.order) >= formula_.given.size())
            fail(formula_.place_of_order, fmt::format("K has {} block rows", formula_.given.size()));
        if (const auto misfit = sizes_.settle()) {
            fail(misfit->place,
                 misfit->sum == misfit->total
                     ? fmt::format("the other blocks here take up all of {}, which leaves nothing for I or 0",
                                   misfit->total)
                     : fmt::format("these blocks add up to {} where {} are needed", misfit->sum,
                                   misfit->total));
        }
        return finished(result);
    }

  private:
    [[noreturn]] void fail(Place place, std::string_view cause) const {
        fail_at(formula_.text, place, cause);
    }

    /// "B' is 512×256"
    [[nodiscard]] std::string described(const Typed& node) const {
        constexpr std::size_t longest_quoted = 40;
        const auto count = [&](Sizes::Size size) {
            return sizes_[size] ? std::to_string(sizes_[size]->global) : "?";
        };
        const std::string_view text = formula_.at(node.place);
        const bool is_short = text.size() <= longest_quoted && text.find('\n') == std::string_view::npos;
        return fmt::format("{} is {}×{}", is_short ? text : "one matrix", count(node.rows),
                           count(node.columns));
    }

    void require_equal(Sizes::Size one, Sizes::Size other, const Typed& left, const Typed& right,
                       std::string_view consequence) {
        if (!sizes_.equate(one, other))
            fail(right.place,
                 fmt::format("{} and {}, so {}", described(left), described(right), consequence));
    }

    void require_square(const Typed& node) {
        if (!sizes_.equate(node.rows, node.columns))
            fail(node.place, described(node) + ", but must be square here");
    }

    void require_number(const Typed& node) const {
        if (node.is_complex_number) fail(node.place, "this is complex, where a real number is needed");
        if (node.is_matrix) fail(node.place, "this is a matrix, where a number is needed");
    }

    void require_matrix(Typed& node) {
        if (node.is_matrix && !node.is_complex_number) return;
        if (written_number(node) != 0.0)
            fail(node.place,
                 "this is a number, where a matrix is needed; a multiple of the identity is written as "
                 "alpha*I");
        make_matrix(node, sizes_.unknown(), sizes_.unknown());
    }

    void require_size_of_K(Typed& P) {
        require_matrix(P);
        const Sizes::Size size = size_of(surroundings_.size);
        if (!sizes_.equate(P.rows, size) || !sizes_.equate(P.columns, size)) {
            fail(P.place, surroundings_.size
                              ? fmt::format("{0}, but K is {1}×{1}", described(P), surroundings_.size->global)
                              : described(P) + ", but must be square");
        }
        for (const std::vector<Extent>& division : surroundings_.divisions) {
            std::vector<Sizes::Size> parts;
            parts.reserve(division.size());
            for (const Extent part : division) parts.push_back(sizes_.known(part));
            sizes_.suggest_division(size, std::move(parts));
        }
    }

    Sizes::Size size_of(std::optional<Extent> extent) {
        return extent ? sizes_.known(*extent) : sizes_.unknown();
    }

    static void make_matrix(Typed& node, Sizes::Size rows, Sizes::Size columns) {
        node.is_matrix = true;
        node.rows = rows;
        node.columns = columns;
    }

    static void shape_like(Typed& node, const Typed& other) {
        if (other.is_matrix) make_matrix(node, other.rows, other.columns);
    }

    [[nodiscard]] bool has_matrix(const Syntax& name) const {
        if (name.kind != matrix)
            fail(name.place, "either takes the name of an auxiliary matrix, and what stands in for it");
        try {
            surroundings_.shape_of(name.name);
            return true;
        } catch (const InputError&) {
            return false;
        }
    }

    Typed typed(const Syntax& syntax) {
        const bool chooses = syntax.kind == call && syntax.function == Function::either;
        if (chooses || syntax.kind == defined) {
            Typed value = typed(chooses ? syntax.parts[has_matrix(syntax.parts.front()) ? 0 : 1]
                                        : formula_.definitions[syntax.definition]);
            value.place = syntax.place;
            return value;
        }
        Typed node{&syntax, syntax.place};
        for (const Syntax& part : syntax.parts) node.parts.push_back(typed(part));
        switch (syntax.kind) {
            case imaginary:
            case identity: {
                const Sizes::Size size = sizes_.unknown();
                make_matrix(node, size, size);
                break;
            }
            case matrix: check_name(node); break;
            case call: check_call(node); break;
            case negate: shape_like(node, node.parts.front()); break;
            case estimate: check_estimate(node); break;
            case transpose:
            case plain_transpose:
                shape_like(node, node.parts.front());
                std::swap(node.rows, node.columns);
                break;
            case add:
            case subtract: check_sum(node); break;
            case multiply:
            case divide:
            case left_divide: check_product(node); break;
            case power: check_power(node); break;
            case row: check_row(node); break;
            case blocks: check_blocks(node); break;
            case number:
            case parameter:
            case word: break;  // which `check_call` looks at
            default: fail(node.place, "this cannot be a part of a matrix; give it a name under `quantities`");
        }
        const auto is_scalar = [](const Typed& part) { return !part.is_matrix || part.is_complex_number; };
        node.is_complex_number = syntax.kind == imaginary || (node.is_matrix && !node.parts.empty() &&
                                                              std::ranges::all_of(node.parts, is_scalar));
        const bool takes_a_word = syntax.kind == call && syntax.function == Function::norm;
        for (const Typed& part : node.parts) {
            if (part.syntax->kind == word && !(takes_a_word && &part != &node.parts.front()))
                fail(part.place, "expected a matrix or a number here");
        }
        return node;
    }

    void check_name(Typed& node) {
        const std::string& name = node.syntax->name;
        if (!names_.contains(name)) {
            Shape shape;
            try {
                shape = surroundings_.shape_of(name);
            } catch (const InputError& error) {
                fail(node.place, error.what());
            }
            names_[name] = {size_of(shape.rows), size_of(shape.columns)};
        }
        make_matrix(node, names_[name].first, names_[name].second);
    }

    void check_estimate(Typed& node) {
        if (node.parts.size() > 1) fail(node.place, "est takes one weight");
        for (Typed& weight : node.parts) {
            require_matrix(weight);
            require_square(weight);
            if (!sizes_.equate(weight.rows, size_of(surroundings_.constraints)))
                fail(weight.place, described(weight) + ", but a weight is as large as D");
        }
    }

    void check_sum(Typed& node) {
        Typed& left = node.parts.front();
        Typed& right = node.parts.back();
        if (!left.is_matrix && !right.is_matrix) return;
        if (!left.is_matrix && right.is_complex_number) return shape_like(node, right);
        if (!right.is_matrix && left.is_complex_number) return shape_like(node, left);
        if (left.is_complex_number && right.is_complex_number) {
            sizes_.equate(left.rows, right.rows);
            return shape_like(node, left);
        }
        require_matrix(left);
        require_matrix(right);
        require_equal(left.rows, right.rows, left, right, "they cannot be added");
        require_equal(left.columns, right.columns, left, right, "they cannot be added");
        shape_like(node, left);
    }

    void check_product(Typed& node) {
        const Typed& left = node.parts.front();
        const Typed& right = node.parts.back();
        const Syntax::Kind kind = node.syntax->kind;
        const Typed& divisor = kind == divide ? right : left;
        if (kind != multiply && divisor.is_matrix) require_square(divisor);
        if (kind != multiply && written_number(divisor) == 0.0) fail(divisor.place, "this divides by zero");
        if (!left.is_matrix || !right.is_matrix) return shape_like(node, left.is_matrix ? left : right);
        require_equal(left.columns, right.rows, left, right, "they cannot be multiplied");
        make_matrix(node, left.rows, right.columns);
    }

    void check_power(Typed& node) {
        const Typed& base = node.parts.front();
        const Typed& exponent = node.parts.back();
        require_number(exponent);
        if (!base.is_matrix) return;
        require_square(base);
        const double value = std::abs(written_number(exponent).value_or(INFINITY));
        if (value != 0.5 && (value > highest_power || value != std::floor(value)))
            fail(exponent.place,
                 fmt::format("the power of a matrix must be a whole number from -{0} to {0}, or ±1/2",
                             highest_power));
        shape_like(node, base);
    }

    void check_row(Typed& node) {
        std::vector<Sizes::Size> widths;
        const Typed* sized = &node.parts.front();
        for (Typed& cell : node.parts) {
            require_matrix(cell);
            const bool has_size = sizes_[cell.rows].has_value();
            const bool had_size = sizes_[sized->rows].has_value();
            require_equal(sized->rows, cell.rows, *sized, cell, "they cannot stand side by side");
            if (has_size && !had_size) sized = &cell;
            widths.push_back(cell.columns);
        }
        make_matrix(node, sized->rows, sizes_.sum_of(widths, node.place));
    }

    void check_blocks(Typed& node) {
        std::vector<Sizes::Size> heights;
        for (const Typed& one : node.parts) {
            require_equal(node.parts.front().columns, one.columns, node.parts.front(), one,
                          "they cannot stand one above the other");
            if (one.parts.size() == node.parts.size())
                sizes_.suggest_equal(one.rows, one.parts[heights.size()].columns);
            heights.push_back(one.rows);
        }
        make_matrix(node, sizes_.sum_of(heights, node.place), node.parts.front().columns);
    }

    void check_block_diagonal(Typed& node) {
        std::vector<Sizes::Size> heights, widths;
        for (Typed& block : node.parts) {
            require_matrix(block);
            sizes_.suggest_equal(block.rows, block.columns);
            heights.push_back(block.rows);
            widths.push_back(block.columns);
        }
        make_matrix(node, sizes_.sum_of(heights, node.place), sizes_.sum_of(widths, node.place));
    }

    void check_call(Typed& node) {
        const Function function = node.syntax->function;
        Typed& first = node.parts.front();
        const Typed& last = node.parts.back();
        if (function == Function::blkdiag) return check_block_diagonal(node);
        if (is_only_for_claims(function))
            fail(node.place, "this cannot be a part of a matrix; give it a name under `quantities`");
        if (function == Function::real || function == Function::imag || function == Function::conj)
            return shape_like(node, first);
        if (function == Function::inv && first.is_complex_number) return shape_like(node, first);
        if (function == Function::abs) return require_number(first);
        if ((function == Function::inv || function == Function::sqrt) && !first.is_matrix) return;
        require_matrix(first);
        if (function != Function::norm) require_square(first);
        const double second = written_number(last).value_or(0.5);
        if (function == Function::norm && node.parts.size() == 2) {
            const std::string& name = last.syntax->name;
            const bool is_known = last.syntax->kind == word ? name == "fro" || name == "inf" || name == "Inf"
                                                            : second == 1 || second == 2;
            if (!is_known) fail(last.place, "the norms are 2, 1, inf and 'fro'");
        } else if (node.parts.size() == 2 && (second != std::floor(second) || std::abs(second) > 1e9)) {
            fail(last.place, "the diagonal must be given as a whole number, as in tril(A, -1)");
        }
        const bool is_number = function == Function::trace || function == Function::median ||
                               function == Function::norm || function == Function::lmin ||
                               function == Function::lmax || function == Function::lmin_nonzero;
        if (!is_number) shape_like(node, first);
    }

    [[nodiscard]] Checked finished(const Typed& node) const {
        Checked checked{.syntax = node.syntax, .is_matrix = node.is_matrix};
        for (const Typed& part : node.parts) checked.parts.push_back(finished(part));
        if (!node.is_matrix || !surroundings_.is_complete) return checked;
        if (!sizes_[node.rows] || !sizes_[node.columns])
            fail(node.place, "the size of this matrix cannot be told from its context");
        checked.rows = *sizes_[node.rows];
        checked.columns = *sizes_[node.columns];
        return checked;
    }

    const Formula& formula_;
    const Surroundings& surroundings_;
    Sizes sizes_;
    std::map<std::string, std::pair<Sizes::Size, Sizes::Size>> names_;
};

}  // namespace

Checked check(const Formula& formula, Meant meant, const Surroundings& surroundings) {
    return Checker(formula, surroundings).run(meant);
}

std::optional<double> literal(const Checked& node) {
    return written_number(node);
}

}  // namespace saddlebench::formula
