#include <saddlebench/solvers/formula/language/tokens.hpp>

#include <algorithm>
#include <array>
#include <charconv>
#include <utility>

#include <saddlebench/matrices/error.hpp>

namespace saddlebench::formula {
namespace {

using Spelling = std::pair<std::string_view, std::string_view>;

constexpr std::array<Spelling, 17> greek_letters{{{"α", "alpha"},
                                                  {"β", "beta"},
                                                  {"γ", "gamma"},
                                                  {"δ", "delta"},
                                                  {"ε", "epsilon"},
                                                  {"ζ", "zeta"},
                                                  {"η", "eta"},
                                                  {"θ", "theta"},
                                                  {"κ", "kappa"},
                                                  {"λ", "lambda"},
                                                  {"μ", "mu"},
                                                  {"ν", "nu"},
                                                  {"ξ", "xi"},
                                                  {"ρ", "rho"},
                                                  {"σ", "sigma"},
                                                  {"τ", "tau"},
                                                  {"ω", "omega"}}};

constexpr std::array<Spelling, 9> other_signs{{{".'", ".'"},
                                               {"−", "-"},
                                               {"–", "-"},
                                               {"·", "*"},
                                               {"×", "*"},
                                               {"∗", "*"},
                                               {"′", "'"},
                                               {"’", "'"},
                                               {"ᵀ", ".'"}}};

/// Those that a preconditioner lacks. One that begins another comes after it.
constexpr std::array<Spelling, 20> further_signs{
    {{".*", ".*"}, {"./", "./"}, {".^", ".^"}, {"<=", "<="}, {">=", ">="}, {"==", "=="}, {"~=", "~="},
     {"!=", "~="}, {"≤", "<="},  {"≥", ">="},  {"≠", "~="},  {"<", "<"},   {">", ">"},   {"&&", "&"},
     {"&", "&"},   {"||", "|"},  {"|", "|"},   {"~", "~"},   {"!", "~"},   {":", ":"}}};

constexpr std::array<Spelling, 3> logical_words{{{"and", "&"}, {"or", "|"}, {"not", "~"}}};

constexpr std::array<std::string_view, 6> spaces{" ", "\t", "\r", "\u00A0", "\u2009", "\uFEFF"};

bool is_digit(char letter) {
    return letter >= '0' && letter <= '9';
}

bool is_letter(char letter) {
    return (letter >= 'a' && letter <= 'z') || (letter >= 'A' && letter <= 'Z');
}

bool continues_a_character(char byte) {
    return (static_cast<unsigned char>(byte) & 0xC0U) == 0x80U;
}

std::size_t characters_in(std::string_view text) {
    return text.size() - std::count_if(text.begin(), text.end(), continues_a_character);
}

class Scanner {
  public:
    Scanner(std::string_view text, Dialect dialect) : text_(text), dialect_(dialect) {}

    std::vector<Token> run() && {
        do {
            const bool follows_space = skip_spaces();
            const std::size_t begin = at_;
            Token token = next();
            token.place = {begin, at_};
            token.follows_space = follows_space;
            tokens_.push_back(std::move(token));
        } while (tokens_.back().kind != Token::Kind::end);
        return std::move(tokens_);
    }

  private:
    bool take(std::string_view letters) {
        const bool found = text_.substr(at_).starts_with(letters);
        at_ += found ? letters.size() : 0;
        return found;
    }

    void skip_to_the_line_end() { at_ = std::min(text_.find('\n', at_), text_.size()); }

    /// The line that the scanner is in, without its spaces.
    [[nodiscard]] std::string whole_line() const {
        const std::size_t begin = at_ == 0 ? 0 : text_.rfind('\n', at_ - 1) + 1;
        std::string line(text_.substr(begin, text_.find('\n', begin) - begin));
        std::erase_if(line, [](char letter) { return letter == ' ' || letter == '\t' || letter == '\r'; });
        return line;
    }

    /// To the end of its line, or from a line with %{ alone to its %}. Those may be nested.
    void skip_comment() {
        const std::size_t begin = at_;
        for (int depth = 0;; ++at_) {
            const std::string line = whole_line();
            depth += line == "%{" ? 1 : line == "%}" ? -1 : 0;
            skip_to_the_line_end();
            if (depth <= 0) return;
            if (at_ == text_.size())
                fail_at(text_, {begin - 1, begin + 1}, "this comment has no line with %} to close it");
        }
    }

    /// Also comments, and the "..." that continues a line.
    bool skip_spaces() {
        const std::size_t begin = at_;
        while (true) {
            if (take("%")) {
                skip_comment();
            } else if (take("...")) {
                skip_to_the_line_end();
                take("\n");
            } else if (std::none_of(spaces.begin(), spaces.end(), [&](auto space) { return take(space); })) {
                return at_ > begin;
            }
        }
    }

    Token next() {
        if (at_ == text_.size()) return {};
        const char first = text_[at_];
        if (is_digit(first) || (first == '.' && at_ + 1 < text_.size() && is_digit(text_[at_ + 1])))
            return number();
        if (is_letter(first)) return name({});
        for (const auto& [letter, spelt] : greek_letters) {
            if (take(letter)) return name(spelt);
        }
        if (take("π")) return {Token::Kind::name, "pi"};
        const bool starts_an_argument = !tokens_.empty() && tokens_.back().is(",");
        if (first == '"' || (first == '\'' && starts_an_argument)) return quoted();
        for (const auto& [sign, meant] : other_signs) {
            if (take(sign)) return {Token::Kind::sign, std::string(meant)};
        }
        for (const auto& [sign, meant] : further_signs) {
            if (dialect_ != Dialect::preconditioner && take(sign))
                return {Token::Kind::sign, std::string(meant)};
        }
        if (std::string_view("+-*/\\^'()[],;=\n").find(first) != std::string_view::npos)
            return {Token::Kind::sign, {text_[at_++]}};
        fail_at(text_, {at_, at_ + 1},
                first == '.' && dialect_ == Dialect::preconditioner
                    ? "there are no elementwise operations"
                    : "this character has no meaning in a formula");
    }

    Token number() {
        Token token;
        token.kind = Token::Kind::number;
        const auto [end, error] =
            std::from_chars(text_.data() + at_, text_.data() + text_.size(), token.value);
        const std::size_t begin = std::exchange(at_, end - text_.data());
        if (error != std::errc()) fail_at(text_, {begin, at_}, "this number is out of range");
        const auto next = [&](std::size_t ahead) {
            return at_ + ahead < text_.size() ? text_[at_ + ahead] : ' ';
        };
        // The point of 2./x belongs to the operation.
        if (dialect_ != Dialect::preconditioner && text_[at_ - 1] == '.' &&
            std::string_view("*/^").find(next(0)) != std::string_view::npos)
            --at_;
        token.is_imaginary = (next(0) == 'i' || next(0) == 'j') && !is_letter(next(1));
        at_ += token.is_imaginary ? 1 : 0;
        return token;
    }

    Token name(std::string_view start) {
        Token token{Token::Kind::name, std::string(start)};
        const auto goes_on = [&](char letter) {
            return is_digit(letter) || letter == '_' || (start.empty() && is_letter(letter));
        };
        while (at_ < text_.size() && goes_on(text_[at_])) token.text += text_[at_++];
        for (const auto& [word, sign] : logical_words) {
            if (dialect_ == Dialect::claim && token.text == word)
                return {Token::Kind::sign, std::string(sign)};
        }
        return token;
    }

    Token quoted() {
        const std::size_t end = text_.find(text_[at_], at_ + 1);
        if (end == std::string_view::npos) fail_at(text_, {at_, at_ + 1}, "this quote is not closed");
        const std::size_t begin = std::exchange(at_, end + 1) + 1;
        return {Token::Kind::quoted, std::string(text_.substr(begin, end - begin))};
    }

    std::string_view text_;
    Dialect dialect_;
    std::size_t at_ = 0;
    std::vector<Token> tokens_;
};

}  // namespace

std::vector<Token> tokens_of(std::string_view text, Dialect dialect) {
    return Scanner(text, dialect).run();
}

std::string_view greek_letter(std::string_view name) {
    const auto* const found = std::find_if(greek_letters.begin(), greek_letters.end(),
                                           [&](const Spelling& letter) { return letter.second == name; });
    return found != greek_letters.end() ? found->first : std::string_view();
}

std::string with_caret(std::string_view text, Place place, std::string_view cause) {
    constexpr std::size_t shown_on_each_side = 60;  // bytes
    const std::size_t line_begin = text.substr(0, place.begin).rfind('\n') + 1;
    const std::size_t line_end = std::min(text.find('\n', place.begin), text.size());
    std::size_t begin = std::max(line_begin, place.begin - std::min(place.begin, shown_on_each_side));
    std::size_t end = std::min(line_end, place.begin + shown_on_each_side);
    while (begin > line_begin && continues_a_character(text[begin])) --begin;
    while (end < line_end && continues_a_character(text[end])) ++end;

    const std::string start = begin > line_begin ? "..." : "";
    std::string line = start + std::string(text.substr(begin, end - begin)) + (end < line_end ? "..." : "");
    std::replace_if(
        line.begin(), line.end(), [](unsigned char byte) { return byte < ' ' || byte == 0x7F; }, ' ');
    const std::size_t column = start.size() + characters_in(text.substr(begin, place.begin - begin));
    const std::size_t width = characters_in(text.substr(place.begin, std::min(place.end, end) - place.begin));
    return std::string(cause) + "\n    " + line + "\n    " + std::string(column, ' ') + '^' +
           std::string(std::max<std::size_t>(width, 1) - 1, '~');
}

void fail_at(std::string_view text, Place place, std::string_view cause) {
    throw InputError(with_caret(text, place, cause));
}

}  // namespace saddlebench::formula
