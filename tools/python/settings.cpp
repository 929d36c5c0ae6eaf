#include "tools/python/settings.hpp"

#include <pybind11/complex.h>
#include <pybind11/stl.h>

#include "tools/harness/methods/problem_definitions.hpp"
#include "tools/harness/methods/reading.hpp"
#include "tools/harness/methods/setting_table.hpp"
#include "tools/harness/records/fields.hpp"
#include "tools/harness/records/from_result.hpp"

namespace saddlebench::python {

namespace py = pybind11;
using namespace py::literals;
using harness::Node;

namespace {

/// `keyword` starts the errors about any part of the value.
Node node_from(const py::handle& value, const std::string& keyword) {
    if (py::isinstance<py::str>(value)) return Node::scalar(value.cast<std::string>(), keyword);
    Node map = Node::map(keyword);
    for (const auto& [name, entry] : value.cast<py::dict>()) {
        const auto key = name.cast<std::string>();
        map.set(key, node_from(entry, keyword.empty() ? key : keyword));
    }
    return map;
}

template <class T>
py::object to_python(const T& value) {
    if constexpr (std::is_enum_v<T>) {
        return py::cast(name(value));
    } else if constexpr (std::is_same_v<T, harness::Keys>) {
        py::dict all;
        for (const auto& [key, entry] : value) all[key.c_str()] = entry;
        return all;
    } else if constexpr (std::is_same_v<T, TuningTrial>) {
        py::dict trial("alpha"_a = value.alpha, "iterations"_a = value.iterations,
                       "inner_iterations"_a = value.inner_iterations, "converged"_a = value.converged);
        if (!value.parameters.empty()) trial["parameters"] = value.parameters;
        if (value.seconds) trial["seconds"] = value.seconds;
        if (value.spectral_radius) trial["spectral_radius"] = value.spectral_radius;
        return trial;
    } else if constexpr (std::is_same_v<T, std::vector<NoteCode>> ||
                         std::is_same_v<T, std::vector<TuningTrial>>) {
        py::list all;
        for (const auto& item : value) all.append(to_python(item));
        return all;
    } else if constexpr (std::is_same_v<T, std::vector<harness::Claim>>) {
        return py::list();  // a solve has none
    } else {
        return py::cast(value);
    }
}

}  // namespace

Settings settings_from(const py::dict& given) {
    Node method = Node::map();
    const Node written = node_from(given, {});
    for (const Node& entry : written.entries()) {
        if (entry.key() != "preconditioners" && entry.key() != "numbers")
            method.set(entry.key(), harness::with_flow_style_read(entry));
    }
    Settings settings = harness::read_settings(
        method, harness::read_definitions(written.find("preconditioners").value_or(Node())));
    harness::Numbers of_the_problem;
    const Node numbers = written.find("numbers").value_or(Node());
    for (const Node& number : numbers.entries()) of_the_problem[number.key()] = number.number();
    harness::lend_numbers(of_the_problem, settings);
    return settings;
}

void check_problems(const py::dict& definitions) {
    harness::read_problem_definitions(node_from(definitions, {}));
}

void check_definitions(const py::dict& definitions) {
    harness::read_definitions(node_from(definitions, {}));
}

GeneratorSource generator_from(const std::string& name, const py::dict& options, const py::dict& problems) {
    Node given = harness::with_options(Node::scalar(name, "generator"), "generator");
    const Node further = node_from(options, {});
    for (const Node& option : further.entries()) given.set(option.key(), option);
    const GeneratorEntry& entry = harness::generator_named(
        given.at("generator"), harness::read_problem_definitions(node_from(problems, {})));
    Options read;
    for (const Node& option : given.entries()) {
        if (option.key() == "generator") continue;
        const auto spec = std::find_if(entry.options.begin(), entry.options.end(),
                                       [&](const OptionSpec& one) { return one.name == option.key(); });
        read[option.key()] =
            spec != entry.options.end() ? harness::read_option(option, *spec, {}) : OptionValue();
    }
    return {&entry, with_defaults(read, entry.options, entry.name)};  // which refuses an unknown option
}

py::dict described_settings() {
    py::dict all;
    for (const harness::Setting& setting : harness::setting_table())
        all[py::cast(setting.name)] = py::dict("description"_a = setting.help, "options"_a = py::dict());
    return all;
}

py::dict record_of(const Result& result) {
    const harness::Record record = harness::record_of(result, std::identity());
    py::dict all;
    for (const harness::Field& field : harness::fields()) {
        std::visit(
            [&]<class Member>(Member member) {
                if constexpr (!std::is_same_v<Member, std::monostate>)
                    all[py::cast(field.name)] = to_python(record.*member);
            },
            field.member);
    }
    return all;
}

}  // namespace saddlebench::python
