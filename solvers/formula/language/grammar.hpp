#pragma once

#include <utility>

#include <saddlebench/solvers/formula/language/tokens.hpp>

namespace saddlebench::formula {

/// The expressions of every dialect, by recursive descent, with MATLAB's precedence and its rule for spaces
/// between brackets. A dialect adds its statements, and says what a name is.
class Grammar {
  public:
    /// The text outlives it.
    Grammar(std::string_view text, Dialect dialect)
        : text_(text), dialect_(dialect), tokens_(tokens_of(text, dialect)) {}
    virtual ~Grammar() = default;

  protected:
    /// The name has been taken, and its arguments have not.
    virtual Syntax named(const Token& name) = 0;

    Syntax expression();
    Syntax primary();
    /// What stands between the parentheses after a name, as the parts of a node of this kind.
    Syntax with_arguments(Syntax::Kind kind, const Token& name);
    Syntax node(Syntax::Kind kind, Place place, std::vector<Syntax> parts) const;

    [[nodiscard]] const Token& peek(std::size_t ahead = 0) const { return tokens_[at_ + ahead]; }
    const Token& take() { return tokens_[at_++]; }
    bool take_if(std::string_view sign) { return peek().is(sign) && take().is(sign); }
    [[nodiscard]] bool is_at_the_end() const { return peek().kind == Token::Kind::end; }
    /// Between brackets, [A (B)] has two blocks.
    [[nodiscard]] bool arguments_follow() const {
        return peek().is("(") && !(in_brackets_ && peek().follows_space);
    }
    void skip_ends_of_statements();
    void end_statement();
    [[noreturn]] void fail(Place place, std::string_view cause) const { fail_at(text_, place, cause); }

  private:
    [[noreturn]] void refuse_next(std::string_view expected) const;
    template <class... Parts>
    Syntax operation(Syntax::Kind kind, Place place, Parts... parts) const;
    template <class Read>
    Syntax enclosed(std::string_view closing, const Read& read);
    Syntax conjunction();
    Syntax negation();
    Syntax comparison();
    Syntax range();
    Syntax sum();
    Syntax product();
    Syntax signed_by(Syntax (Grammar::*operand)());
    Syntax powers();
    Syntax block_matrix();
    Syntax argument();

    std::string_view text_;
    Dialect dialect_;
    std::vector<Token> tokens_;
    std::size_t at_ = 0;
    bool in_brackets_ = false;
    int depth_ = 0;
};

}  // namespace saddlebench::formula
