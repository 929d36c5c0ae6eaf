#pragma once

// The part of Mustache that the page uses. No template library is packaged both by Debian 12 and by
// conda-forge.

#include <map>
#include <nlohmann/json.hpp>
#include <string>
#include <string_view>

namespace saddlebench::report {

using Partials = std::map<std::string_view, std::string_view>;

/// {{name}} is a text, escaped for HTML, and {{{name}}} is markup. {{#name}}...{{/name}} is repeated for each
/// element of a list, in which {{.}} is the element, and is left out for false or anything empty. {{^name}}
/// is its opposite.
/// {{>name}} is a partial, and {{! ...}} a comment. Throws std::logic_error for a template that is not well
/// formed.
std::string fill_template(std::string_view text, const nlohmann::json& data, const Partials& partials);

}  // namespace saddlebench::report
