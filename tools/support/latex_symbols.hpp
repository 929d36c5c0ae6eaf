#pragma once

#include <optional>
#include <string_view>

namespace saddlebench::report {

/// How LaTeX's math mode spells a Greek letter or a mathematical symbol, with no package.
std::optional<std::string_view> latex_symbol(char32_t code);

}  // namespace saddlebench::report
