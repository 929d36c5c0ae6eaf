#pragma once

#include <string>
#include <vector>

namespace saddlebench::launcher {

/// The words of `petsc_options`. Experiment files get shared, so only options that are known to do nothing
/// but configure a solver pass; any other is an InputError.
std::vector<std::string> checked_stock_options(const std::string& options);

}  // namespace saddlebench::launcher
