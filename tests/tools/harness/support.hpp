#pragma once

#include <gmock/gmock.h>

#include <functional>
#include <string>

#include "tests/support/scratch.hpp"
#include "tools/harness/experiments/experiment.hpp"

namespace saddlebench::harness {

using ::testing::ElementsAre;
using ::testing::HasSubstr;

/// The message of the InputError that `action` throws, or "accepted".
inline std::string refusal(const std::function<void()>& action) {
    try {
        action();
    } catch (const InputError& error) {
        return error.what();
    }
    return "accepted";
}

inline Experiment experiment_of(const std::string& yaml) {
    return read_experiment(parse_yaml(yaml, "e.yaml"), "e.yaml");
}

/// The value of one key in each cell.
inline std::vector<std::string> values_of(const Experiment& experiment, const std::string& key) {
    std::vector<std::string> values;
    values.reserve(experiment.cells.size());
    for (const Cell& cell : experiment.cells) values.push_back(cell.keys.text(key));
    return values;
}

}  // namespace saddlebench::harness
