#include <saddlebench/matrices/formats/contents.hpp>

#include "contract.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace saddlebench::formats;
    hold_to_contract(data, size, [&](const std::string& bytes, const std::string& origin, auto check) {
        const Contents contents(bytes, origin);
        check(contents.matrix({}));
        if (const auto rhs = contents.included_rhs()) check(*rhs);
    });
    return 0;
}
