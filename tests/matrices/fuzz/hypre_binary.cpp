#include "contract.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace saddlebench::formats;
    hold_to_contract(data, size, [&](const std::string& bytes, const std::string& origin, auto check) {
        std::vector<Member> ranks;
        for (const std::string& piece : pieces(bytes, "|rank|")) ranks.push_back({origin, piece});
        check(parse_hypre_binary(ranks));
    });
    return 0;
}
