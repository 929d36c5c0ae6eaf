#pragma once

#include <filesystem>
#include <map>
#include <string>

namespace saddlebench::report {

/// What a gnuplot script wrote.
struct Rendering {
    std::map<std::string, std::string> files;  ///< content by name; none if it failed
    std::string failure;                       ///< why it did, or empty
};

/// Runs the script in an empty folder. The same script gives the same bytes: dates are taken out.
Rendering render(const std::string& script);

}  // namespace saddlebench::report
