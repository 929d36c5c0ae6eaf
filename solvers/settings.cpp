#include <saddlebench/solvers/settings.hpp>

#include <fmt/format.h>

#include <array>

#include <saddlebench/matrices/error.hpp>
#include <saddlebench/solvers/accuracy/goal.hpp>
#include <saddlebench/solvers/registry.hpp>

namespace saddlebench {

void validate(const Settings& settings) {
    const auto check_options = [](const MethodChoice& choice, const auto& find_entry) {
        if (choice.name != "auto") {
            with_defaults(choice.options, find_entry(choice.name).options, choice.name);
        } else if (!choice.options.empty()) {
            throw InputError(fmt::format("the option '{}' needs its method named, and not left to auto",
                                         choice.options.begin()->first));
        }
    };
    check_options(settings.preconditioner, [](const auto& name) { return registry().preconditioner(name); });
    check_options(settings.inner, [](const auto& name) { return registry().backend(name); });
    check_options(settings.outer, [](const auto& name) { return registry().outer_method(name); });

    using enum OptionSpec::Kind;
    OptionSpec{"alpha"}.check(settings.alpha.value);
    OptionSpec{.name = "tolerance", .below = 1}.check(settings.tolerance);
    if (settings.accuracy) OptionSpec{.name = "accuracy", .below = 1}.check(*settings.accuracy);
    OptionSpec{"max_iterations", integer}.check(static_cast<double>(settings.max_iterations));
    if (settings.restart < 0) throw InputError("restart must be a number of steps, or 0 for never");
    if (!(settings.time_limit > 0)) throw InputError("time_limit must be a number of seconds above 0");
}

Settings with_goal(Settings settings) {
    const bool chosen_for_user = settings.preconditioner.name == "auto";
    if (settings.scale == Scale::automatic) settings.scale = chosen_for_user ? Scale::on : Scale::off;
    const bool by_default = chosen_for_user && settings.tolerance == Settings().tolerance;
    if (settings.stop == Stop::residual) {
        settings.accuracy.reset();
    } else if (!settings.accuracy && (settings.stop != Stop::automatic || by_default)) {
        settings.accuracy = default_accuracy;
    }
    return settings;
}

std::optional<double> required_tolerance(const Settings& settings) {
    const bool is_set = settings.stop == Stop::automatic ? settings.tolerance != Settings().tolerance
                                                         : settings.stop != Stop::error;
    return is_set || !with_goal(settings).accuracy ? std::optional(settings.tolerance) : std::nullopt;
}

MethodChoice outer_choice(const Settings& settings) {
    constexpr std::array<const char*, 2> enumerated{"fgmres", "stationary"};  // in the order of OuterMethod
    if (settings.outer.name != "auto") return settings.outer;
    return {enumerated.at(static_cast<std::size_t>(settings.method))};
}

}  // namespace saddlebench
