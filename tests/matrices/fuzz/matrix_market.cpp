#include <saddlebench/matrices/support/text.hpp>

#include "contract.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace saddlebench::formats;
    hold_to_contract(data, size, [&](const std::string& bytes, const std::string& origin, auto check) {
        check(parse_matrix_market(saddlebench::decode_text(bytes, origin), origin));
    });
    return 0;
}
