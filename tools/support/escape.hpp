#pragma once

#include <string>
#include <string_view>

namespace saddlebench::report {

// Each makes any bytes stand as plain text in its format.

/// Valid UTF-8 on one line: control characters become spaces, and stray bytes U+FFFD.
std::string one_line(std::string_view text);

/// For an element's content or a quoted attribute.
std::string escape_html(std::string_view text);
/// For a paragraph, a heading or a table cell of GitHub's Markdown.
std::string escape_markdown(std::string_view text);
/// For pdfLaTeX with no package. A character that it cannot set is spelt as its code point.
std::string escape_latex(std::string_view text);
/// A string in single quotes, within which gnuplot expands neither backticks nor macros.
std::string quote_gnuplot(std::string_view text);

}  // namespace saddlebench::report
