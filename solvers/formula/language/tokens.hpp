#pragma once

#include <string>
#include <string_view>
#include <vector>

#include <saddlebench/solvers/formula/language/syntax.hpp>

namespace saddlebench::formula {

struct Token {
    enum class Kind { number, name, quoted, sign, end };

    Kind kind = Kind::end;
    std::string text;  ///< of a sign, in ASCII; "\n" for a line end
    double value = 0;
    Place place = {};
    bool follows_space = false;
    bool is_imaginary = false;

    [[nodiscard]] bool is(std::string_view sign) const { return kind == Kind::sign && text == sign; }
};

/// The last has the kind `end`. Signs and Greek letters that were pasted from a paper read as their ASCII
/// forms.
std::vector<Token> tokens_of(std::string_view text, Dialect dialect);

/// "α" for "alpha". Empty for a name that is no Greek letter.
std::string_view greek_letter(std::string_view name);

}  // namespace saddlebench::formula
