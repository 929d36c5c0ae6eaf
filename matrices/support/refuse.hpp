#pragma once

#include <fmt/format.h>

#include <string_view>

#include <saddlebench/matrices/error.hpp>

namespace saddlebench {

/// Throws the InputError "WHERE: CAUSE".
template <class... Arguments>
[[noreturn]] void refuse(std::string_view where, fmt::format_string<Arguments...> cause,
                         Arguments&&... arguments) {
    throw InputError(fmt::format("{}: {}", where, fmt::format(cause, std::forward<Arguments>(arguments)...)));
}

/// Runs `work`, and puts `where` before the message of an InputError that it throws.
template <class Work>
auto blaming(std::string_view where, Work work) {
    try {
        return work();
    } catch (const InputError& error) {
        refuse(where, "{}", error.what());
    }
}

}  // namespace saddlebench
