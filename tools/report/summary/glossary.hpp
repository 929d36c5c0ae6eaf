#pragma once

#include "tools/report/summary/chapter.hpp"

namespace saddlebench::report {

/// The system, and each problem, method and measure that the chapters name, with what it means.
std::vector<std::pair<std::string, std::string>> glossary_of(const std::vector<Chapter>& chapters);

}  // namespace saddlebench::report
