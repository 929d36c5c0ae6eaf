#include <saddlebench/solvers/formula/language/grammar.hpp>

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <map>

namespace saddlebench::formula {

void Grammar::refuse_next(std::string_view expected) const {
    const Token& next = peek();
    const bool is_a_factor =
        next.kind == Token::Kind::name || next.kind == Token::Kind::number || next.is("(") || next.is("[");
    fail(next.place, is_at_the_end() ? fmt::format("the formula ends where it needs {}", expected)
                     : is_a_factor   ? "a product needs its *"
                     : next.is("=") && dialect_ == Dialect::claim
                         ? "an equation is written with =="
                         : fmt::format("expected {} here", expected));
}

void Grammar::skip_ends_of_statements() {
    while (take_if(";") || take_if("\n") || take_if(",")) {
    }
}

void Grammar::end_statement() {
    if (!peek().is(";") && !peek().is("\n") && !peek().is(",") && !is_at_the_end())
        refuse_next("an operation or the end");
    skip_ends_of_statements();
}

Syntax Grammar::node(Syntax::Kind kind, Place place, std::vector<Syntax> parts) const {
    Syntax made{kind, place, std::move(parts)};
    for (const Syntax& part : made.parts) {
        made.place = {std::min(made.place.begin, part.place.begin), std::max(made.place.end, part.place.end)};
        made.height = std::max(made.height, part.height + 1);
        made.size += part.size;
    }
    if (made.height > deepest_nesting)
        fail(place, fmt::format("a formula can be nested at most {} deep", deepest_nesting));
    if (made.size > most_operations)
        fail(place, fmt::format("a formula can have at most {} operations, with its definitions written out",
                                most_operations));
    return made;
}

template <class... Parts>
Syntax Grammar::operation(Syntax::Kind kind, Place place, Parts... parts) const {
    std::vector<Syntax> all;
    (all.push_back(std::move(parts)), ...);
    return node(kind, place, std::move(all));
}

template <class Read>
Syntax Grammar::enclosed(std::string_view closing, const Read& read) {
    const Place opening = take().place;
    if (++depth_ > deepest_nesting)
        fail(opening, fmt::format("a formula can be nested at most {} deep", deepest_nesting));
    const bool outside = std::exchange(in_brackets_, closing == "]");
    Syntax inside = read();
    if (is_at_the_end()) fail(opening, "this bracket is not closed");
    if (!peek().is(closing)) refuse_next(closing);
    inside.place = {opening.begin, take().place.end};
    in_brackets_ = outside;
    --depth_;
    return inside;
}

Syntax Grammar::expression() {
    Syntax left = conjunction();
    while (peek().is("|")) {
        const Place sign = take().place;
        left = operation(Syntax::Kind::disjunction, sign, std::move(left), conjunction());
    }
    return left;
}

Syntax Grammar::conjunction() {
    Syntax left = negation();
    while (peek().is("&")) {
        const Place sign = take().place;
        left = operation(Syntax::Kind::conjunction, sign, std::move(left), negation());
    }
    return left;
}

/// In a claim, `not a < b` denies the comparison. MATLAB's ~ binds as tightly as a sign.
Syntax Grammar::negation() {
    if (dialect_ != Dialect::claim || !peek().is("~")) return comparison();
    const Place sign = take().place;
    return operation(Syntax::Kind::negation, sign, comparison());
}

/// a < b ≤ c is two comparisons, as in a paper.
Syntax Grammar::comparison() {
    const auto compares = [&] {
        return std::ranges::any_of(std::array{"<", "<=", ">", ">=", "==", "~="},
                                   [&](const char* sign) { return peek().is(sign); });
    };
    Syntax left = range();
    std::optional<Syntax> chain;
    while (compares()) {
        const Token& sign = take();
        Syntax right = range();
        Syntax link = operation(Syntax::Kind::comparison, sign.place, std::move(left), right);
        link.name = sign.text;
        chain = chain ? operation(Syntax::Kind::conjunction, sign.place, std::move(*chain), std::move(link))
                      : std::move(link);
        left = std::move(right);
    }
    return chain ? std::move(*chain) : std::move(left);
}

Syntax Grammar::range() {
    std::vector<Syntax> parts;
    do {
        parts.push_back(sum());
    } while (parts.size() < 3 && take_if(":"));
    const Place first = parts.front().place;
    return parts.size() == 1 ? std::move(parts.front()) : node(Syntax::Kind::range, first, std::move(parts));
}

Syntax Grammar::sum() {
    // Between brackets, [A -B] has two blocks, and [A - B] one.
    const auto sign_starts_a_block = [&] {
        return in_brackets_ && peek().follows_space && !peek(1).follows_space;
    };
    Syntax left = product();
    while ((peek().is("+") || peek().is("-")) && !sign_starts_a_block()) {
        const Token& sign = take();
        left = operation(sign.is("+") ? Syntax::Kind::add : Syntax::Kind::subtract, sign.place,
                         std::move(left), product());
    }
    return left;
}

Syntax Grammar::product() {
    static const std::map<std::string, Syntax::Kind> signs{{"*", Syntax::Kind::multiply},
                                                           {"/", Syntax::Kind::divide},
                                                           {"\\", Syntax::Kind::left_divide},
                                                           {".*", Syntax::Kind::multiply_entries},
                                                           {"./", Syntax::Kind::divide_entries}};
    Syntax left = signed_by(&Grammar::powers);
    while (peek().kind == Token::Kind::sign && signs.contains(peek().text)) {
        const Token& sign = take();
        left = operation(signs.at(sign.text), sign.place, std::move(left), signed_by(&Grammar::powers));
    }
    return left;
}

Syntax Grammar::signed_by(Syntax (Grammar::*operand)()) {
    const Place first = peek().place;
    const bool denies = dialect_ == Dialect::problem && take_if("~");
    bool negative = false;
    while (peek().is("+") || peek().is("-")) negative = negative != take().is("-");
    Syntax value = (this->*operand)();
    if (negative) value = operation(Syntax::Kind::negate, first, std::move(value));
    return denies ? operation(Syntax::Kind::negation, first, std::move(value)) : value;
}

Syntax Grammar::powers() {
    Syntax base = primary();
    while (peek().is("'") || peek().is(".'") || peek().is("^") || peek().is(".^")) {
        const Token& sign = take();
        base = sign.text.ends_with('^')
                   ? operation(sign.is("^") ? Syntax::Kind::power : Syntax::Kind::power_of_entries,
                               sign.place, std::move(base), signed_by(&Grammar::primary))
                   : operation(sign.is("'") ? Syntax::Kind::transpose : Syntax::Kind::plain_transpose,
                               sign.place, std::move(base));
    }
    return base;
}

Syntax Grammar::primary() {
    if (peek().kind == Token::Kind::number) {
        const Token& number = take();
        return {.kind = number.is_imaginary ? Syntax::Kind::imaginary : Syntax::Kind::number,
                .place = number.place,
                .value = number.value};
    }
    if (peek().kind == Token::Kind::name) return named(take());
    if (peek().is("[")) return enclosed("]", [&] { return block_matrix(); });
    if (peek().is("(")) return enclosed(")", [&] { return expression(); });
    refuse_next("a matrix or a number");
}

Syntax Grammar::block_matrix() {
    const bool has_limit = dialect_ != Dialect::problem;
    std::vector<Syntax> rows;
    const auto row_ends = [&] {
        return peek().is(";") || peek().is("\n") || peek().is("]") || is_at_the_end();
    };
    do {
        std::vector<Syntax> cells;
        while (!row_ends()) {
            cells.push_back(expression());
            if (!take_if(",") && !row_ends() && !peek().follows_space)
                refuse_next("a comma, a semicolon or ]");
        }
        if (cells.empty()) continue;
        const Place place = cells.back().place;
        if (has_limit && std::max(cells.size(), rows.size() + 1) > most_block_rows)
            fail(place, fmt::format("a block matrix can have at most {} block rows and block columns",
                                    most_block_rows));
        rows.push_back(node(Syntax::Kind::row, place, std::move(cells)));
    } while (take_if(";") || take_if("\n"));
    if (has_limit && rows.empty()) refuse_next("a block");
    const Place place = rows.empty() ? peek().place : rows.front().place;
    return node(Syntax::Kind::blocks, place, std::move(rows));
}

Syntax Grammar::argument() {
    const bool is_a_word = peek().kind == Token::Kind::quoted || peek().text == "inf" || peek().text == "Inf";
    if (is_a_word) return {.kind = Syntax::Kind::word, .place = peek().place, .name = take().text};
    if (peek().is(":")) return {.kind = Syntax::Kind::colon, .place = take().place};
    return expression();
}

Syntax Grammar::with_arguments(Syntax::Kind kind, const Token& name) {
    Syntax made = enclosed(")", [&] {
        std::vector<Syntax> arguments;
        do {
            arguments.push_back(argument());
        } while (take_if(","));
        return node(kind, name.place, std::move(arguments));
    });
    made.place.begin = name.place.begin;
    made.name = name.text;
    return made;
}

}  // namespace saddlebench::formula
