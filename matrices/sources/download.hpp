#pragma once

#include <string>

namespace saddlebench {

/// The body at an http or https address, after redirects. Throws InputError unless it arrives whole.
std::string download(const std::string& address);

}  // namespace saddlebench
