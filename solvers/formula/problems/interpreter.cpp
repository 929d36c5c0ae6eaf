#include <saddlebench/solvers/formula/problems/interpreter.hpp>

#include <fmt/format.h>

#include <numbers>

#include <saddlebench/matrices/error.hpp>
#include <saddlebench/matrices/support/spelling.hpp>
#include <saddlebench/solvers/formula/problems/functions.hpp>
#include <saddlebench/solvers/formula/problems/indexing.hpp>
#include <saddlebench/solvers/formula/problems/operations.hpp>

namespace saddlebench::formula {
namespace {

/// A power of a matrix is written out as a product.
constexpr Index highest_matrix_power = 8;

bool holds(std::string_view sign, Complex x, Complex y) {
    if (sign == "==" || sign == "~=") return (x == y) == (sign == "==");
    const double excess = sign.starts_with('<') ? y.real() - x.real() : x.real() - y.real();
    return excess > 0 || (excess == 0 && sign.ends_with('='));
}

Array marked(Array array, bool Array::*flag, bool value = true) {
    array.*flag = value;
    return array;
}

class Interpreter {
    using enum Syntax::Kind;

  public:
    Interpreter(const Script& script, const std::map<std::string, double>& parameters, Workshop& shop)
        : script_(script),
          shop_(shop),
          random_(parameters.contains(seed_name) ? static_cast<std::uint64_t>(parameters.at(seed_name)) : 1) {
        for (const auto& [name, value] : parameters) space_.variables[name] = array_of(value);
    }

    Workspace run() && {
        try {
            for (const Assignment& assignment : script_.assignments)
                at(assignment.target, [&] { assign(assignment); });
            check_results();
        } catch (const NeedsEntries&) {
            space_.is_complete = false;
        }
        return std::move(space_);
    }

  private:
    [[noreturn]] void fail(Place place, std::string_view cause) const { fail_at(script_.text, place, cause); }

    template <class Action>
    std::invoke_result_t<Action> at(const Syntax& node, const Action& action) const {
        try {
            return action();
        } catch (const Mistake& mistake) {
            fail(node.place, mistake.what());
        }
    }

    void assign(const Assignment& assignment) {
        const Syntax& target = assignment.target;
        const auto position = static_cast<std::size_t>(&assignment - script_.assignments.data());
        places_[target.name] = target.place;
        if (target.kind == applied) {
            if (!space_.variables.contains(target.name))
                fail(target.place, fmt::format("make {0} first, as in {0} = zeros(m, n)", target.name));
            const Array& whole = space_.variables.at(target.name);
            space_.variables[target.name] =
                with_entries_at(shop_, whole, subscripts_of(target, whole), sized(assignment.value));
        } else if (target.name == "K" && assignment.value.kind == blocks &&
                   script_.last_use.at("K") == position) {
            space_.blocks_of_K = at(assignment.value, [&] { return grid_of(assignment.value); });
            space_.variables["K"] = outline_of(space_.blocks_of_K);
        } else {
            Array value = value_of(assignment.value);
            space_.variables[target.name] = std::move(value);
        }
    }

    void check_results() const {
        if (!places_.contains("K"))
            fail({script_.text.size(), script_.text.size()}, "a problem must define its matrix, as K = ...");
        const Array& K = space_.variables.at("K");
        if (K.rows != K.columns || K.rows < 2)
            fail(places_.at("K"),
                 fmt::format("K is {}, and must be square with 2 rows or more", K.size_words()));
        for (const auto& [name, meaning] : {std::pair("f", "the right-hand side"), {"x", "the solution"}}) {
            if (!places_.contains(name)) continue;
            const Array& vector = space_.variables.at(name);
            if (!vector.is_vector() || vector.count() != static_cast<double>(K.rows))
                fail(places_.at(name),
                     fmt::format(
                         "{} is {}, so it needs {} entries, but it is {}; anything else needs another name",
                         name, meaning, K.rows, vector.size_words()));
        }
    }

    Array value_of(const Syntax& node) {
        return at(node, [&] { return evaluated(node); });
    }

    Array sized(const Syntax& node) {
        Array value = value_of(node);
        if (value.is_sizeless) fail(node.place, "the size of I cannot be told here; write eye(n)");
        return value;
    }

    Array evaluated(const Syntax& node) {
        switch (node.kind) {
            case number: return array_of(node.value);
            case imaginary: return array_of({0, node.value});
            case matrix: return named(node);
            case applied: return applied_to_arguments(node);
            case blocks: return joined(shop_, grid_of(node));
            case range: {
                const auto part = [&](const Syntax& end) {
                    return at(end, [&] { return sized(end).real_number(); });
                };
                const double first = part(node.parts.front());
                const double step = node.parts.size() == 3 ? part(node.parts[1]) : 1;
                return range_of(shop_, first, step, part(node.parts.back()));
            }
            case negate:
            case transpose:
            case plain_transpose: {
                const Array X = value_of(node.parts.front());
                return marked(
                    node.kind == negate ? scaled(shop_, X, -1) : transposed(shop_, X, node.kind == transpose),
                    &Array::is_sizeless, X.is_sizeless);
            }
            case negation:
                return marked(
                    mapped(shop_, sized(node.parts.front()), [](Complex x) { return x == 0.0 ? 1 : 0; }),
                    &Array::is_logical);
            case add:
            case subtract: return sum(node);
            case multiply:
            case divide:
            case left_divide: return product(node);
            case power: return power_of_matrix(node);
            default: break;
        }
        if (node.parts.size() != 2) throw Mistake("expected a matrix or a number here");
        return entry_by_entry(node);
    }

    Array entry_by_entry(const Syntax& node) {
        const auto of_pair = [&](Complex x, Complex y) -> Complex {
            switch (node.kind) {
                case multiply_entries: return x * y;
                case divide_entries: return quotient_of(x, y);
                case power_of_entries: return power_of(x, y);
                case conjunction: return x != 0.0 && y != 0.0 ? 1 : 0;
                case disjunction: return x != 0.0 || y != 0.0 ? 1 : 0;
                default: return holds(node.name, x, y) ? 1 : 0;
            }
        };
        const Array X = sized(node.parts.front());
        return marked(combined(shop_, X, sized(node.parts.back()), of_pair), &Array::is_logical,
                      node.kind == comparison || node.kind == conjunction || node.kind == disjunction);
    }

    Array sum(const Syntax& node) {
        Array X = value_of(node.parts.front());
        Array Y = value_of(node.parts.back());
        const bool is_sizeless = X.is_sizeless && Y.is_sizeless;
        if (X.is_sizeless != Y.is_sizeless) {
            Array& multiple = X.is_sizeless ? X : Y;
            multiple = identity_times(shop_, (X.is_sizeless ? Y : X).rows, multiple.number());
        }
        return marked(sum_of(shop_, X, Y, node.kind == add ? 1 : -1), &Array::is_sizeless, is_sizeless);
    }

    Array product(const Syntax& node) {
        const Array X = value_of(node.parts.front());
        const Array Y = value_of(node.parts.back());
        const Array& divisor = node.kind == divide ? Y : X;
        Array made;
        if (node.kind != multiply && divisor.is_number()) {
            if (divisor.number() == 0.0) throw Mistake("this divides by zero");
            made = combined(shop_, node.kind == divide ? X : Y, divisor, quotient_of);
        } else {
            made = product_of(shop_, node.kind == left_divide ? inverse_of(shop_, X) : X,
                              node.kind == divide ? inverse_of(shop_, Y) : Y);
        }
        return marked(made, &Array::is_sizeless, made.is_number() && (X.is_sizeless || Y.is_sizeless));
    }

    Array power_of_matrix(const Syntax& node) {
        Array base = sized(node.parts.front());
        const Array exponent = sized(node.parts.back());
        if (base.is_number()) return array_of(power_of(base.number(), exponent.number()));
        if (base.rows != base.columns)
            throw Mistake(
                fmt::format("a matrix of {} has no power; .^ takes that of each entry", base.size_words()));
        const double times = std::abs(exponent.real_number());
        if (times != std::floor(times) || times > highest_matrix_power)
            throw Mistake(
                fmt::format("the power of a matrix must be a whole number up to {}", highest_matrix_power));
        if (exponent.real_number() < 0) base = inverse_of(shop_, base);
        Array made = identity_times(shop_, base.rows, 1);
        for (int k = 0; k < static_cast<int>(times); ++k) made = product_of(shop_, made, base);
        return made;
    }

    ArrayGrid grid_of(const Syntax& node) {
        ArrayGrid grid;
        for (const Syntax& line : node.parts) {
            grid.emplace_back();
            for (const Syntax& cell : line.parts)
                grid.back().push_back({value_of(cell), cell.place, cell.kind == number && cell.value == 0});
        }
        return fitted(shop_, std::move(grid), script_.text);
    }

    Array named(const Syntax& node) {
        const std::string& name = node.name;
        if (name == "end" && !ends_.empty()) return array_of(ends_.back());
        if (const auto found = space_.variables.find(name); found != space_.variables.end())
            return found->second;
        if (name == "i" || name == "j") return array_of({0, 1});
        if (name == "pi") return array_of(std::numbers::pi);
        if (name == "I") return marked(array_of(1), &Array::is_sizeless);
        if (array_functions().contains(name)) return applied_to_arguments(node);
        std::vector<std::string> known;
        for (const auto& [other, value] : space_.variables) known.push_back(other);
        throw Mistake(known.empty()
                          ? fmt::format("{} has no value; define it, or list it under `parameters`", name)
                          : unknown_name("name", name, known));
    }

    Subscripts subscripts_of(const Syntax& node, const Array& X) {
        if (node.parts.size() > 2) throw Mistake("a matrix has one subscript or two");
        Subscripts subscripts;
        for (const Syntax& part : node.parts) {
            ends_.push_back(node.parts.size() == 1
                                ? X.count()
                                : static_cast<double>(subscripts.empty() ? X.rows : X.columns));
            subscripts.push_back(part.kind == colon ? std::nullopt : std::optional(sized(part)));
            ends_.pop_back();
        }
        return subscripts;
    }

    Array applied_to_arguments(const Syntax& node) {
        if (const auto found = space_.variables.find(node.name); found != space_.variables.end())
            return entries_at(shop_, found->second, subscripts_of(node, found->second));
        const auto function = array_functions().find(node.name);
        if (function == array_functions().end()) {
            std::vector<std::string> known;
            for (const auto& [name, other] : array_functions()) known.push_back(name);
            throw Mistake(unknown_name("function", node.name, known));
        }
        const auto& [least, most, apply] = function->second;
        if (node.parts.size() < least || node.parts.size() > most)
            throw Mistake(least == most
                              ? fmt::format("{} takes {} argument{}", node.name, least, least == 1 ? "" : "s")
                              : fmt::format("{} takes {} to {} arguments", node.name, least, most));
        Call given{shop_, random_, {}};
        for (const Syntax& part : node.parts) given.arguments.push_back(sized(part));
        return apply(given);
    }

    const Script& script_;
    Workshop& shop_;
    RandomNumbers random_;
    Workspace space_;
    std::map<std::string, Place> places_;  ///< where each name was last given a value
    std::vector<double> ends_;             ///< what `end` is, in the subscripts that are being read
};

}  // namespace

Workspace run(const Script& script, const std::map<std::string, double>& parameters, Workshop& shop) {
    return Interpreter(script, parameters, shop).run();
}

}  // namespace saddlebench::formula
