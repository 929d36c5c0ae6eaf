#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <vector>

namespace saddlebench::launcher {

/// Runs `command` with no shell, and hands each line of its output and its errors to `on_line`.
/// It is stopped after `silence_seconds` without a line, and when this process is told to end, or dies.
/// Returns how it failed, such as "exited with status 1"; empty where it did not.
std::string run_process(const std::vector<std::string>& command, double silence_seconds,
                        const std::function<void(std::string_view)>& on_line);

}  // namespace saddlebench::launcher
