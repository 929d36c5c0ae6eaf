#include "tools/harness/methods/setting_table.hpp"

#include <algorithm>
#include <cmath>

#include <saddlebench/matrices/support/text.hpp>
#include <saddlebench/solvers/settings/resolution.hpp>

namespace saddlebench::harness {
namespace {

using Written = std::optional<Value>;

Written written_if(bool condition, Value value) {
    return condition ? Written(std::move(value)) : std::nullopt;
}

double fraction(const Node& node) {
    const double value = node.positive_number();
    if (value >= 1) node.fail("must be less than 1, but is " + excerpt(node.text()));
    return value;
}

/// `names` are in the order of the enumerators.
template <class Enum>
Enum enumerator(const Node& node, std::string_view what, const std::vector<std::string>& names) {
    return static_cast<Enum>(std::find(names.begin(), names.end(), node.choice(what, names)) - names.begin());
}

const std::vector<std::string>& objective_names() {
    static const std::vector<std::string> names{"iterations", "seconds", "radius"};
    return names;
}

/// YAML has other words for on and off.
template <class Switch>
Switch read_switch(const Node& node, std::string_view what) {
    const std::string word = lower_case(node.text());
    if (word == "true" || word == "yes") return Switch::on;
    if (word == "false" || word == "no") return Switch::off;
    return enumerator<Switch>(node, what, {"auto", "on", "off"});
}

template <class Switch>
Written written_switch(Switch value) {
    return written_if(value != Switch::automatic, value == Switch::on ? "on" : "off");
}

}  // namespace

bool Setting::is_implied(const Settings& settings) const {
    if (must_be_written != nullptr && must_be_written(settings)) return false;
    const Written given = value(settings);
    return !given || given == value(Settings());
}

const std::vector<Setting>& setting_table() {
    static const std::vector<Setting> table = {
        {"scale", "auto|on|off", "Equilibrate the system first (on, but off for a named preconditioner)",
         [](const Node& node, Settings& s) { s.scale = read_switch<Scale>(node, "scale"); },
         [](const Settings& s) { return written_switch(s.scale); }},
        {"accuracy", "E", "Stop when each field's estimated relative error is below E (1e-6)",
         [](const Node& node, Settings& s) { s.accuracy = fraction(node); },
         [](const Settings& s) { return Written(s.accuracy); }},
        {"tolerance", "T", "Stop when ‖f - Kx‖ ≤ T ‖f‖, as papers do, and not on the error",
         [](const Node& node, Settings& s) { s.tolerance = fraction(node); },
         [](const Settings& s) { return Written(s.tolerance); }},
        {"max_iterations", "N", "Stop after N outer steps (1000)",
         [](const Node& node, Settings& s) { s.max_iterations = node.integer(1); },
         [](const Settings& s) {
             return Written(static_cast<double>(s.max_iterations.value_or(default_max_iterations)));
         },
         [](const Settings& s) { return s.max_iterations.has_value(); }},
        {"restart", "N", "Restart GMRES or GCR every N steps, to save memory (never)",
         [](const Node& node, Settings& s) { s.restart = node.integer(0); },
         [](const Settings& s) { return Written(static_cast<double>(s.restart)); }},
        {"time_limit", "SECONDS", "Stop after this long, with a search and the set-up (none)",
         [](const Node& node, Settings& s) { s.time_limit = node.positive_number(); },
         [](const Settings& s) { return written_if(std::isfinite(s.time_limit), s.time_limit); }},
        {"tune_for", "iterations|seconds|radius",
         "What `tune` makes least; radius is the spectral radius (iterations)",
         [](const Node& node, Settings& s) {
             s.tune_for = enumerator<Objective>(node, "objective", objective_names());
         },
         [](const Settings& s) {
             return written_if(s.tune_for != Objective::iterations,
                               objective_names().at(static_cast<std::size_t>(s.tune_for)));
         }},
        {"arithmetic", "complex|real", "Of GMRES on a complex system; real keeps to its real form (complex)",
         [](const Node& node, Settings& s) {
             s.arithmetic = enumerator<Arithmetic>(node, "arithmetic", {"auto", "complex", "real"});
         },
         [](const Settings& s) {
             return written_if(s.arithmetic != Arithmetic::automatic,
                               s.arithmetic == Arithmetic::real ? "real" : "complex");
         }},
        {"presolve", "auto|on|off", "Solve supports and bounds apart from P (on, but off for a named method)",
         [](const Node& node, Settings& s) { s.presolve = read_switch<Presolve>(node, "presolve"); },
         [](const Settings& s) { return written_switch(s.presolve); }},
        {"solves", "N", "How many right-hand sides `auto` should expect (as many as are given)",
         [](const Node& node, Settings& s) { s.solves = node.integer(1); },
         [](const Settings& s) {
             return written_if(s.solves.has_value(), static_cast<double>(s.solves.value_or(1)));
         }},
    };
    return table;
}

const Setting* find_setting(std::string_view name) {
    const auto row = std::ranges::find(setting_table(), name, &Setting::name);
    return row != setting_table().end() ? &*row : nullptr;
}

std::string flag_of(std::string_view key) {
    std::string flag = "--" + std::string(key);
    std::replace(flag.begin(), flag.end(), '_', '-');
    return flag;
}

}  // namespace saddlebench::harness
