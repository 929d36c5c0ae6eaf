#include "tools/report/summary/template.hpp"

#include <stdexcept>
#include <utility>

#include "tools/support/escape.hpp"

namespace saddlebench::report {
namespace {

struct Filling {
    const Partials& partials;
    std::vector<const nlohmann::json*> scopes;
    std::string out = {};

    /// From the innermost scope that has the name. Null if none has.
    [[nodiscard]] const nlohmann::json& value_of(std::string_view name) const {
        static const nlohmann::json nothing;
        if (name == ".") return *scopes.back();
        for (auto scope = scopes.rbegin(); scope != scopes.rend(); ++scope) {
            if (const auto found = (*scope)->find(name); found != (*scope)->end()) return *found;
        }
        return nothing;
    }

    /// Takes the text up to `end` off the front, and `end` with it.
    static std::string_view take_until(std::string_view& text, const std::string& end) {
        const std::size_t at = text.find(end);
        if (at == std::string_view::npos) throw std::logic_error("a template lacks " + end);
        return std::exchange(text, text.substr(at + end.size())).substr(0, at);
    }

    void fill_section(bool inverted, const nlohmann::json& value, std::string_view body) {
        const bool is_empty = value.empty() || value == false ||
                              (value.is_string() && value.get_ref<const std::string&>().empty());
        if (inverted != is_empty) return;
        const auto fill_with = [&](const nlohmann::json& scope) {
            scopes.push_back(&scope);
            fill(body);
            scopes.pop_back();
        };
        if (inverted || !value.is_array()) return fill_with(value);
        for (const nlohmann::json& element : value) fill_with(element);
    }

    void fill(std::string_view text) {
        while (text.find("{{") != std::string_view::npos) {
            out += take_until(text, "{{");
            const std::string_view tag = take_until(text, text.starts_with('{') ? "}}}" : "}}");
            const std::string name(tag.substr(1));
            switch (tag.front()) {
                case '!': break;
                case '{': out += value_of(name).get<std::string>(); break;
                case '>': fill(partials.at(name)); break;
                case '#':
                case '^':
                    fill_section(tag.front() == '^', value_of(name), take_until(text, "{{/" + name + "}}"));
                    break;
                default: out += escape_html(value_of(tag).get<std::string>());
            }
        }
        out += text;
    }
};

}  // namespace

std::string fill_template(std::string_view text, const nlohmann::json& data, const Partials& partials) {
    Filling filling{partials, {&data}};
    filling.fill(text);
    return std::move(filling.out);
}

}  // namespace saddlebench::report
