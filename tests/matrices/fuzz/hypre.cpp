#include "contract.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace saddlebench::formats;
    hold_to_contract(data, size, [&](const std::string& bytes, const std::string& origin, auto check) {
        // A bar ends the file of a rank.
        std::vector<Member> ranks;
        for (const std::string& piece : pieces(bytes, "|")) ranks.push_back({origin, piece});
        [[maybe_unused]] const bool recognised = is_hypre(bytes, Ranks::one);
        check(parse_hypre(ranks));
    });
    return 0;
}
