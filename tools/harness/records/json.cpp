// The JSON form of records and of provenance.json. Each type lists its fields once, for both directions.

#include "tools/harness/records/json.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <nlohmann/json.hpp>

#include <saddlebench/matrices/support/spelling.hpp>

#include "tools/harness/records/fields.hpp"

namespace saddlebench::harness {
namespace {

using Json = nlohmann::ordered_json;

/// Calls `field(name, member)` for each member of a structure, const or not.
template <class Object, class Visitor>
void each_field(Object& x, Visitor field) {
    using T = std::remove_const_t<Object>;
    constexpr bool is_read = !std::is_const_v<Object>;
    if constexpr (std::is_same_v<T, Record>) {
        for (const Field& entry : fields()) {
            const auto hand_over = [&](auto member) {
                if constexpr (std::is_member_pointer_v<decltype(member)>)
                    field(std::string(entry.name).c_str(), x.*member);
            };
            std::visit(hand_over, entry.member);
        }
    } else if constexpr (std::is_same_v<T, Claim>) {
        field("name", x.name);
        field("statement", x.statement);
        field("conditions_hold", x.conditions_hold);
        field("condition_margin", x.condition_margin);
        field("conclusion_holds", x.conclusion_holds);
        field("margin", x.margin);
        field("detail", x.detail);
        if (is_read || x.is_undecided) field("undecided", x.is_undecided);
        if (is_read || !x.regions.empty()) field("regions", x.regions);
    } else if constexpr (std::is_same_v<T, Region>) {
        if (is_read || x.radius) field("centre", x.centre);
        if (is_read || x.radius) field("radius", x.radius);
        if (is_read || x.from) field("from", x.from);
        if (is_read || x.to) field("to", x.to);
    } else if constexpr (std::is_same_v<T, TuningTrial>) {
        if (is_read || x.alpha > 0) field("alpha", x.alpha);
        field("iterations", x.iterations);
        field("inner_iterations", x.inner_iterations);
        field("converged", x.converged);
        // A search for alpha by iterations has none of these.
        if (is_read || !x.parameters.empty()) field("parameters", x.parameters);
        if (is_read || x.seconds) field("seconds", x.seconds);
        if (is_read || x.spectral_radius) field("spectral_radius", x.spectral_radius);
    } else if constexpr (std::is_same_v<T, Provenance>) {
        field("version", x.version);
        field("commit", x.commit);
        field("compiler", x.compiler);
        field("libraries", x.libraries);
        field("plugins", x.plugins);
        field("processor", x.processor);
        field("threads", x.threads);
        field("matrices", x.matrices);
    } else if constexpr (std::is_same_v<T, Description>) {
        field("name", x.name);
        field("title", x.title);
        field("description", x.text);
        field("kind", x.kind);
        field("sweep", x.sweep);
        field("published_tolerance", x.published_tolerance);
        field("baseline_tolerance", x.baseline_tolerance);
        field("report", x.report);
        if (is_read || !x.quantities.empty()) field("quantities", x.quantities);
        if (is_read || !x.average.empty()) field("average", x.average);
    } else if constexpr (std::is_same_v<T, Tolerance>) {
        field("iterations", x.iterations);
        field("fraction", x.fraction);
    } else if constexpr (std::is_same_v<T, Expected>) {
        field("values", x.values);
        field("known_iterations", x.known_iterations);
        field("reason", x.reason);
        field("only_convergence", x.only_convergence);
    } else {
        static_assert(std::is_same_v<T, Row>);
        field("keys", x.keys);
        field("command", x.command);
        field("inputs", x.inputs);
        field("published", x.published);
        field("baseline", x.baseline);
    }
}

template <class T>
constexpr bool is_vector = false;
template <class T>
constexpr bool is_vector<std::vector<T>> = true;
template <class T>
constexpr bool is_optional = false;
template <class T>
constexpr bool is_optional<std::optional<T>> = true;

template <class T>
constexpr bool is_plain = std::is_arithmetic_v<T> || std::is_same_v<T, std::string> ||
                          std::is_same_v<T, std::map<std::string, double>>;

template <class T>
Json encode(const T& x) {
    if constexpr (is_plain<T>) {
        return x;
    } else if constexpr (std::is_enum_v<T>) {
        return std::string(name(x));
    } else if constexpr (is_optional<T>) {
        return x ? encode(*x) : Json();
    } else if constexpr (std::is_same_v<T, Value>) {
        const double* real = std::get_if<double>(&x);
        if (real == nullptr) return std::get<std::string>(x);
        const bool whole = *real == std::floor(*real) && std::abs(*real) < 1e15;
        return whole ? Json(static_cast<std::int64_t>(*real)) : Json(*real);
    } else if constexpr (std::is_same_v<T, std::complex<double>>) {
        return Json::array({x.real(), x.imag()});
    } else if constexpr (std::is_same_v<T, Node>) {
        return x.is_null() ? Json() : Json(to_yaml(x));
    } else if constexpr (is_vector<T>) {
        Json array = Json::array();
        for (const auto& item : x) array.push_back(encode(item));
        return array;
    } else {
        Json object = Json::object();
        if constexpr (std::is_same_v<T, Keys>) {
            for (const auto& [key, value] : x) object[key] = encode(value);
        } else {
            each_field(x, [&](const char* key, const auto& member) { object[key] = encode(member); });
        }
        return object;
    }
}

template <class T>
void decode(const Json& json, T& x) {
    if constexpr (std::is_same_v<T, double>) {
        x = json.is_null() ? NAN : json.get<double>();  // JSON has no NaN or infinity
    } else if constexpr (is_plain<T>) {
        json.get_to(x);
    } else if constexpr (std::is_same_v<T, Kind>) {
        x = to_kind(json.get<std::string>());
    } else if constexpr (std::is_same_v<T, NoteCode>) {
        x = to_note_code(json.get<std::string>());
    } else if constexpr (std::is_same_v<T, Outcome>) {
        const auto& names = outcome_names();
        const auto match = std::find(names.begin(), names.end(), json.get<std::string>());
        if (match == names.end()) throw InputError(unknown_name("status", json.get<std::string>(), names));
        x = static_cast<Outcome>(match - names.begin());
    } else if constexpr (is_optional<T>) {
        if (!json.is_null()) decode(json, x.emplace());
    } else if constexpr (std::is_same_v<T, Value>) {
        if (json.is_string()) {
            x = json.get<std::string>();
        } else {
            decode(json, x.template emplace<double>());
        }
    } else if constexpr (std::is_same_v<T, std::complex<double>>) {
        x = {json.at(0).get<double>(), json.at(1).get<double>()};
    } else if constexpr (std::is_same_v<T, Node>) {
        if (!json.is_null())
            x = parse_yaml(json.get<std::string>(), "report").under("report", "provenance.json");
    } else if constexpr (is_vector<T>) {
        for (const Json& item : json.get_ref<const Json::array_t&>()) decode(item, x.emplace_back());
    } else if constexpr (std::is_same_v<T, Keys>) {
        for (const auto& [key, item] : json.get_ref<const Json::object_t&>()) {
            Value value;
            decode(item, value);
            x.set(key, std::move(value));
        }
    } else {
        each_field(x, [&](const char* key, auto& member) {
            if (json.contains(key)) decode(json[key], member);
        });
    }
}

std::string one_line(const Json& json) {
    return json.dump(-1, ' ', false, Json::error_handler_t::replace);
}

/// An object with a line for each member, and for each item of an array of objects.
std::string in_lines(const Json& json, const std::string& indent) {
    const bool array = json.is_array();
    if (json.empty() || !(array ? json.front().is_object() : json.is_object())) return one_line(json);
    std::string text = array ? "[" : "{";
    for (auto item = json.begin(); item != json.end(); ++item) {
        text += fmt::format("{}\n{}  ", item == json.begin() ? "" : ",", indent);
        text += array ? one_line(*item) : one_line(item.key()) + ": " + in_lines(*item, indent + "  ");
    }
    return text + '\n' + indent + (array ? ']' : '}');
}

template <class T>
Json with_format(const T& x) {
    Json json = {{"format", file_format}};
    each_field(x, [&](const char* key, const auto& member) { json[key] = encode(member); });
    return json;
}

/// Parses `text`, checks its format, and hands it to `read`.
template <class Read>
void read_json(std::string_view text, Read read) {
    try {
        const Json json = Json::parse(text);
        if (const int format = json.at("format").get<int>(); format > file_format) {
            throw NewerFormat(
                fmt::format("its format is {}, and this version reads {}", format, file_format));
        }
        read(json);
    } catch (const Json::exception& error) {
        const std::string_view cause = error.what();
        throw InputError(fmt::format("damaged JSON:{}", cause.substr(cause.find(']') + 1, 200)));
    }
}

}  // namespace

std::string to_json(const Record& record) {
    return one_line(with_format(record));
}

Record record_from_json(std::string_view line) {
    Record record;
    read_json(line, [&](const Json& json) { decode(json, record); });
    return record;
}

std::string provenance_json(const Run& run) {
    Json json = with_format(run.provenance);
    json["experiment"] = encode(run.description);
    json["experiment"]["cells"] = encode(run.rows);
    return in_lines(json, "") + '\n';
}

Run run_from_provenance(std::string_view content) {
    Run run;
    read_json(content, [&](const Json& json) {
        decode(json, run.provenance);
        decode(json.at("experiment"), run.description);
        decode(json.at("experiment").at("cells"), run.rows);
    });
    return run;
}

}  // namespace saddlebench::harness
