// The statements and the names of a preconditioner's formula, and of a claim beside it.

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <map>
#include <numbers>
#include <utility>

#include <saddlebench/matrices/error.hpp>
#include <saddlebench/matrices/support/spelling.hpp>
#include <saddlebench/solvers/formula/language/grammar.hpp>
#include <saddlebench/solvers/formula/language/names.hpp>
#include <saddlebench/solvers/formula/language/pattern.hpp>

namespace saddlebench::formula {
namespace {

struct Signature {
    std::string_view name;
    Function function;
    std::size_t least_arguments = 1;
    std::size_t most_arguments = 1;
};

constexpr std::array<Signature, 31> signatures{{{"inv", Function::inv},
                                                {"diag", Function::diag},
                                                {"tril", Function::tril, 1, 2},
                                                {"triu", Function::triu, 1, 2},
                                                {"tridiag", Function::tridiag},
                                                {"blkdiag", Function::blkdiag, 1, most_block_rows},
                                                {"either", Function::either, 2, 2},
                                                {"sqrt", Function::sqrt},
                                                {"abs", Function::abs},
                                                {"trace", Function::trace},
                                                {"median", Function::median},
                                                {"norm", Function::norm, 1, 2},
                                                {"lmin", Function::lmin},
                                                {"lmax", Function::lmax},
                                                {"lmin_nonzero", Function::lmin_nonzero},
                                                {"real", Function::real},
                                                {"imag", Function::imag},
                                                {"conj", Function::conj},
                                                {"min", Function::min, 1, most_block_rows},
                                                {"max", Function::max, 1, most_block_rows},
                                                {"exp", Function::exp},
                                                {"log", Function::log},
                                                {"eig", Function::eig},
                                                {"smin", Function::smin},
                                                {"cond", Function::cond},
                                                {"rank", Function::rank},
                                                {"multiplicity", Function::multiplicity, 1, 2},
                                                {"symmetric", Function::symmetric},
                                                {"spd", Function::spd},
                                                {"nonsingular", Function::nonsingular},
                                                {"proportional", Function::proportional, 2, 2}}};

/// What a claim has before its own text.
struct Preamble {
    std::size_t length = 0;
    const ClaimSetting* setting = nullptr;
};

class Parser : Grammar {
    using enum Syntax::Kind;

  public:
    explicit Parser(Formula& formula, Preamble preamble = {})
        : Grammar(formula.text, preamble.setting != nullptr ? Dialect::claim : Dialect::preconditioner),
          formula_(formula),
          preamble_(preamble) {}

    void run() {
        skip_ends_of_statements();
        if (is_at_the_end()) fail(peek().place, "the formula is empty");
        if (starts_with("given")) read_given();
        while (true) {
            if (starts_with("eliminate")) read_order();
            formula_.start_of_result = peek().place.begin;
            if (starts_with("given")) fail(peek().place, "`given` must be the first statement");
            const bool defines = peek().kind == Token::Kind::name && peek(1).is("=");
            const Token target = defines ? take() : Token();
            if (defines) take();
            Syntax value = expression();
            end_statement();
            if (value.place.begin < preamble_.length && peek().place.begin >= preamble_.length) {
                if (!preamble_.setting->shares_definitions) definitions_.clear();
                define("P", std::move(value));
                continue;
            }
            if (is_at_the_end()) {
                if (defines && preamble_.setting != nullptr && is_of_a_value(target))
                    fail(target.place, "this defines a name; an equation is written with ==");
                formula_.result = std::move(value);
                return;
            }
            if (!defines) fail(value.place, "only the last statement can be without a name, as in H = ...");
            if (target.text == "I" || is_reserved(target.text))
                fail(target.place, target.text + " cannot be defined anew");
            formula_.defines_estimate = formula_.defines_estimate || target.text == "est";
            define(target.text, std::move(value));
        }
    }

  private:
    void define(const std::string& name, Syntax value) {
        definitions_[name] = formula_.definitions.size();
        formula_.definitions.push_back(std::move(value));
    }

    [[nodiscard]] bool is_of_a_value(const Token& name) const {
        return name.text == "lambda" || name.text.front() <= 'Z' ||
               preamble_.setting->numbers.contains(name.text);
    }

    [[nodiscard]] bool starts_with(std::string_view keyword) const {
        return peek().kind == Token::Kind::name && peek().text == keyword &&
               (peek(1).kind == Token::Kind::name || peek(1).kind == Token::Kind::number || peek(1).is("["));
    }

    void read_given() {
        const Place keyword = take().place;
        if (take().text != "K" || !take_if("=") || !peek().is("["))
            fail(keyword, fmt::format("a formula states its system as in `given K = {}`", usual_pattern));
        take_pattern(primary(), formula_);
        end_statement();
    }

    void read_order() {
        take();
        do {
            const Token& next = peek();
            const bool is_a_row = next.kind == Token::Kind::number && next.value >= 1 &&
                                  next.value <= most_block_rows && next.value == std::floor(next.value);
            if (!is_a_row || std::ranges::count(formula_.order, next.value - 1) > 0)
                fail(next.place, "name each block row once and by its number, as in `eliminate 3, 2`");
            formula_.order.push_back(static_cast<std::size_t>(take().value) - 1);
            formula_.place_of_order = {
                formula_.order.size() == 1 ? next.place.begin : formula_.place_of_order.begin,
                next.place.end};
        } while (take_if(",") || peek().kind == Token::Kind::number);
        end_statement();
    }

    [[nodiscard]] const Signature* signature_of(std::string_view name) const {
        const auto* const found = std::ranges::find(signatures, name, &Signature::name);
        const bool exists = found != signatures.end() &&
                            (preamble_.setting != nullptr || !is_only_for_claims(found->function));
        return exists ? found : nullptr;
    }

    /// Any other function's name is a parameter unless its arguments follow.
    [[nodiscard]] bool is_reserved(std::string_view name) const {
        const Signature* signature = signature_of(name);
        return signature != nullptr && signature->function <= Function::lmin_nonzero;
    }

    [[noreturn]] void refuse_function(const Token& name) const {
        std::vector<std::string> known;
        for (const Signature& signature : signatures) {
            if (signature_of(signature.name) != nullptr) known.emplace_back(signature.name);
        }
        const bool takes_a_size = name.text == "eye" || name.text == "speye" || name.text == "zeros";
        fail(name.place, takes_a_size ? "write I or 0, whose size comes from the context"
                         : name.text == "kron"
                             ? "kron is for problems; a matrix that the problem defines can be named here"
                             : unknown_name("function", name.text, known) + ". A product needs its *");
    }

    Syntax named(const Token& name) override {
        const bool has_arguments = peek().is("(") && !peek().follows_space;
        const auto definition = definitions_.find(name.text);
        const bool is_defined = definition != definitions_.end();
        if (const Signature* signature = signature_of(name.text);
            signature != nullptr && (is_reserved(name.text) || (has_arguments && !is_defined)))
            return call_of(name, *signature);
        if (name.text == "est" && has_arguments) return with_arguments(estimate, name);
        const bool is_claim = preamble_.setting != nullptr;
        const bool is_matrix =
            name.text.front() <= 'Z' && !(is_claim && preamble_.setting->numbers.contains(name.text));
        Syntax made{.kind = is_matrix ? matrix : parameter, .place = name.place, .name = name.text};
        if (name.text == "I") made.kind = identity;
        if (name.text == "est") made.kind = estimate;
        if (name.text == "i") made = {.kind = imaginary, .place = name.place, .value = 1};
        if (name.text == "pi") made = {.place = name.place, .value = std::numbers::pi};
        if (is_defined) {
            made.kind = defined;
            made.definition = definition->second;
            made.height += formula_.definitions[made.definition].height;
            made.size += formula_.definitions[made.definition].size;
        }
        if (has_arguments && is_claim && !is_matrix && (is_defined || name.text == "lambda")) {
            const Syntax chosen = with_arguments(applied, name);
            if (chosen.parts.size() != 1) fail(chosen.place, "eigenvalues are chosen by one condition");
            return node(applied, chosen.place, {std::move(made), chosen.parts.front()});
        }
        if (has_arguments && !is_matrix && !is_defined) refuse_function(name);
        return made;
    }

    Syntax call_of(const Token& name, const Signature& signature) {
        if (!peek().is("(")) fail(name.place, fmt::format("{0} is a function, as in {0}(A)", name.text));
        Syntax made = with_arguments(call, name);
        made.function = signature.function;
        const auto [least, most] = std::pair(signature.least_arguments, signature.most_arguments);
        if (made.parts.size() < least || made.parts.size() > most) {
            fail(made.place,
                 least == most
                     ? fmt::format("{} takes {} argument{}", name.text, least, least == 1 ? "" : "s")
                     : fmt::format("{} takes {} to {} arguments", name.text, least, most));
        }
        return made;
    }

    Formula& formula_;
    Preamble preamble_;
    std::map<std::string, std::size_t> definitions_;
};

bool reads_entries(const Syntax& node) {
    using enum Function;
    constexpr std::array of_entries{diag, tril, triu, tridiag, trace, norm, real, imag, conj};
    return node.kind == Syntax::Kind::plain_transpose || node.kind == Syntax::Kind::imaginary ||
           node.name == schur_diagonal_name ||
           (node.kind == Syntax::Kind::call && std::ranges::count(of_entries, node.function) > 0);
}

void collect_names(const Syntax& node, Formula& formula) {
    if (node.kind == Syntax::Kind::defined) collect_names(formula.definitions[node.definition], formula);
    if (node.kind == Syntax::Kind::parameter || node.kind == Syntax::Kind::matrix) {
        std::vector<std::string>& names =
            node.kind == Syntax::Kind::parameter ? formula.parameters : formula.matrices;
        if (std::count(names.begin(), names.end(), node.name) == 0) names.push_back(node.name);
    }
    const bool is_call = node.kind == Syntax::Kind::call;
    if (is_call && node.function == Function::either)
        formula.optional_matrices.push_back(node.parts.front().name);
    formula.has_identity = formula.has_identity || node.kind == Syntax::Kind::identity;
    formula.has_blocks = formula.has_blocks || node.kind == Syntax::Kind::blocks ||
                         (is_call && node.function == Function::blkdiag);
    formula.reads_entries = formula.reads_entries || reads_entries(node);
    for (const Syntax& part : node.parts) collect_names(part, formula);
}

/// Fills in what follows from the result.
Formula completed(Formula formula) {
    collect_names(formula.result, formula);
    for (const std::vector<GivenBlock>& row : formula.given) {
        for (const GivenBlock& block : row) {
            if (block.factor && !formula.matrices.empty()) collect_names(*block.factor, formula);
        }
    }
    if (formula.given.empty())
        std::ranges::copy_if(formula.matrices, std::back_inserter(formula.usual_names), is_of_the_usual_form);
    if (!formula.usual_names.empty()) formula.form = Form::usual;
    return formula;
}

void require_length(const std::string& text) {
    if (text.size() > longest_formula)
        throw InputError(fmt::format("a formula can have at most {} bytes, but this one has {}",
                                     longest_formula, text.size()));
}

}  // namespace

Formula parse(std::string text) {
    require_length(text);
    Formula formula;
    formula.text = std::move(text);
    Parser(formula).run();
    return completed(std::move(formula));
}

Formula parse_beside(const Formula& P, const std::string& text) {
    Formula number = parse(P.text.substr(0, P.start_of_result) + '\n' + text);
    if (P.form == Form::usual) number.form = Form::usual;
    number.usual_names.insert(number.usual_names.end(), P.usual_names.begin(), P.usual_names.end());
    return number;
}

Formula parse_claim(const std::string& text, const ClaimSetting& setting) {
    require_length(text);
    const std::vector<Token> tokens = tokens_of(text, Dialect::claim);
    if (tokens.size() == 1) fail_at(text, {}, "the formula is empty");
    const bool has_P = !setting.preconditioner.empty() && tokens.front().text != "given";
    Formula claim;
    claim.text = has_P ? setting.preconditioner + '\n' + text : text;
    Parser(claim, {claim.text.size() - text.size(), &setting}).run();
    const Formula P = has_P ? parse(setting.preconditioner) : Formula{.form = claim.form};
    claim = completed(std::move(claim));
    // Each of its parts has the form that its own names ask for.
    claim.form = P.form;
    claim.usual_names = P.usual_names;
    return claim;
}

Formula part_of(const Formula& whole, Syntax part) {
    return completed({.text = whole.text,
                      .form = whole.form,
                      .given = whole.given,
                      .place_of_given = whole.place_of_given,
                      .definitions = whole.definitions,
                      .result = std::move(part),
                      .usual_names = whole.usual_names});
}

std::string pattern_of(const Formula& formula) {
    if (!formula.given.empty()) return std::string(formula.at(formula.place_of_given));
    return formula.form == Form::usual ? std::string(usual_pattern) : "K";
}

}  // namespace saddlebench::formula
