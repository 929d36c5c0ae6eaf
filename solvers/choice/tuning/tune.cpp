#include <saddlebench/solvers/choice/tuning/tune.hpp>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <cmath>
#include <limits>
#include <map>
#include <optional>

#include <saddlebench/matrices/error.hpp>
#include <saddlebench/solvers/choice/search/search.hpp>
#include <saddlebench/solvers/choice/tuning/objectives.hpp>
#include <saddlebench/solvers/kernels/machine/stopwatch.hpp>
#include <saddlebench/solvers/preconditioners/formulas.hpp>
#include <saddlebench/solvers/registry.hpp>
#include <saddlebench/solvers/settings/parameters.hpp>
#include <saddlebench/solvers/threads.hpp>

namespace saddlebench {
namespace {

/// One parameter that is searched, on a logarithmic scale.
struct Axis {
    std::string name;
    double start = 1;
    search::Range range = {};
};

Axis axis_of(const std::string& name, const OptionSpec& spec, double typical) {
    // The bounds are not allowed themselves. A search tells no closer values apart than these.
    constexpr double margin = 1.001;
    double least = std::max(spec.above, 0.0) * margin;
    double most = spec.below / margin;
    if (spec.kind == OptionSpec::Kind::integer) {
        least = std::max(1.0, spec.may_equal_above ? std::ceil(spec.above) : std::floor(spec.above) + 1);
        most = std::min<double>(std::ceil(spec.below) - 1, std::numeric_limits<int>::max());
    }
    if (!(least <= most && most > 0))
        throw InputError(fmt::format("only a number above 0 can be tuned, and {} cannot be one", name));
    const double start = std::clamp(typical, least, most);
    return {name,
            start,
            {std::max(std::log10(least / start), -search::farthest_reach),
             std::min(std::log10(most / start), search::farthest_reach)}};
}

class Tuner {
  public:
    /// Every other parameter of `settings` has its value.
    Tuner(const WorkingSystem& working, const ResolvedSettings& settings, std::vector<Axis> axes)
        : settings_(settings), axes_(std::move(axes)), judge_(working, settings.tune_for) {}

    /// The best values.
    ParameterValues run(std::vector<TuningTrial>& trials, Notes& notes) {
        std::vector<search::Range> ranges;
        ranges.reserve(axes_.size());
        for (const Axis& axis : axes_) ranges.push_back(axis.range);
        const auto minimise =
            settings_.tune_for == Objective::radius ? search::minimise_continuous : search::minimise_rough;
        minimise(ranges, [this](const search::Point& point) { return score(point); });
        if (!best_)
            throw SolverError(
                fmt::format("no {} could be set up: {}", fmt::join(names(), " and "), last_error_));
        if (ran_out_of_time_) {
            notes.push_back({NoteCode::search, fmt::format("the time limit ended the search after {} trial{}",
                                                           trials_.size(), trials_.size() == 1 ? "" : "s")});
        }
        trials = std::move(trials_);
        return best_values_;
    }

  private:
    [[nodiscard]] std::vector<std::string> names() const {
        std::vector<std::string> all;
        all.reserve(axes_.size());
        for (const Axis& axis : axes_) all.push_back(axis.name);
        return all;
    }

    /// What a trial may take, so that the best method can still be set up and run after it. The first leaves
    /// as much as it takes.
    [[nodiscard]] double seconds_for_a_trial() const {
        // The same solve can take this much longer on a busy machine.
        constexpr double reserve = 2;
        const double left = settings_.time_limit - watch_.seconds();
        return best_ ? left - reserve * seconds_of_the_best_ : left / 2;
    }

    std::optional<double> score(const search::Point& point) {
        if (best_ && best_->cannot_be_beaten) return std::nullopt;
        ResolvedSettings settings = settings_;
        ParameterValues values;
        for (std::size_t k = 0; k < axes_.size(); ++k)
            values[axes_[k].name] =
                fix_parameter(settings, axes_[k].name, axes_[k].start * std::pow(10, point[k]));
        // Several points round to the same whole numbers.
        if (const auto known = scores_.find(values); known != scores_.end()) return known->second;

        settings.time_limit = seconds_for_a_trial();
        ran_out_of_time_ = !trials_.empty() && settings.time_limit <= seconds_of_the_best_;
        if (ran_out_of_time_) return std::nullopt;
        const Stopwatch watch;
        Verdict verdict = judge_.of(settings, best_);
        if (verdict.failure) {
            last_error_ = *verdict.failure;  // P may be singular at these values and at no others
        } else if (!best_ || verdict.rank < best_->rank) {
            best_ = verdict;
            best_values_ = values;
            seconds_of_the_best_ = watch.seconds();
        }
        if (entry_of(settings.preconditioner).uses_alpha && settings.alpha.rule == Parameter::Rule::fixed)
            verdict.trial.alpha = settings.alpha.value;
        verdict.trial.parameters = values;
        verdict.trial.parameters.erase(std::string(alpha_name));
        trials_.push_back(verdict.trial);
        return scores_[values] = verdict.score;
    }

    const Stopwatch watch_;
    const ResolvedSettings& settings_;
    std::vector<Axis> axes_;
    Judge judge_;
    std::map<ParameterValues, double> scores_;
    std::vector<TuningTrial> trials_;
    std::optional<Verdict> best_;
    ParameterValues best_values_;
    double seconds_of_the_best_ = 0;
    bool ran_out_of_time_ = false;
    std::string last_error_;
};

/// A parameter whose formula names only those that have their values.
std::optional<NamedParameter> next_formula(const Settings& settings) {
    const ParameterValues known = known_values(settings);
    for (NamedParameter& parameter : parameters_of(settings)) {
        if (parameter.rule.rule != Parameter::Rule::formula) continue;
        const std::vector<std::string> needed =
            number_formula(settings.preconditioner, parameter.rule.text).parameters;
        if (std::all_of(needed.begin(), needed.end(),
                        [&](const std::string& name) { return known.contains(name); }))
            return std::move(parameter);
    }
    return std::nullopt;
}

}  // namespace

SettledParameters settle_parameters(const WorkingSystem& working, const ResolvedSettings& settings) {
    SetupReport report{.settings = settings, .threads = threads()};
    Notes notes;
    const auto value_of = [&](const std::string& text) {
        return number_on(working.system(), number_formula(settings.preconditioner, text),
                         known_values(report.settings), notes);
    };
    const auto estimate = [&] {
        return report.alpha_estimate ? *report.alpha_estimate
                                     : report.alpha_estimate.emplace(value_of("est"));
    };
    const auto settle = [&](const std::string& name, double value) {
        value = fix_parameter(report.settings, name, value);
        try {
            parameter_spec(settings, name).check(value);
        } catch (const InputError& error) {
            throw InputError(notes.empty() ? error.what()
                                           : fmt::format("{}: {}", error.what(), notes.back().text));
        }
        if (name == alpha_name) {
            report.alpha = value;
        } else {
            report.parameters[name] = value;
        }
    };
    // Those that do not depend on a search are found before it, and so only once.
    const auto settle_formulas = [&] {
        while (const auto next = next_formula(report.settings)) settle(next->name, value_of(next->rule.text));
    };

    std::vector<Axis> axes;
    for (const auto& [name, parameter] : parameters_of(settings)) {
        if (parameter.rule == Parameter::Rule::formula) continue;
        if (parameter.rule != Parameter::Rule::tune) {
            settle(name, parameter.value * (parameter.rule == Parameter::Rule::fixed ? 1 : estimate()));
            continue;
        }
        const OptionSpec spec = parameter_spec(settings, name);
        const std::optional<double> typical = typical_value(spec);
        axes.push_back(axis_of(name, spec, typical ? *typical : estimate()));
    }
    settle_formulas();
    if (!axes.empty()) {
        const Stopwatch watch;
        for (const auto& [name, value] : Tuner(working, report.settings, axes).run(report.trials, notes))
            settle(name, value);
        report.tune_seconds = watch.seconds();
        settle_formulas();
    }
    report.settings.alpha = settings.alpha;
    report.settings.parameters = settings.parameters;
    return {std::move(report), std::move(notes)};
}

}  // namespace saddlebench
