#pragma once

// Mathematics between dollar signs, in a layout that asks for it. It is parsed and written anew, and knows
// only commands that set symbols. What does not parse stays plain text.

#include <string>
#include <string_view>
#include <vector>

namespace saddlebench::report {

/// Throws an InputError with the first mistake.
void check_mathematics(std::string_view text);

/// As `escape_latex`, but for the mathematics.
std::string latex_with_mathematics(std::string_view text);

/// A stretch of text at one height.
struct RunOfLetters {
    std::string text;
    std::string scripts;  ///< a ^ or _ for each script that it is in, the outermost first
};
using Letters = std::vector<RunOfLetters>;
Letters letters_of(std::string_view text);

/// As `escape_html`, but for the scripts.
std::string html_with_mathematics(std::string_view text);

/// What the functions here take for this very text, whatever dollar signs it has.
std::string without_mathematics(std::string_view text);

/// Plain text, with the mathematics in Unicode: $P^{-1}$ becomes P⁻¹.
std::string spelt_out(std::string_view text);

}  // namespace saddlebench::report
