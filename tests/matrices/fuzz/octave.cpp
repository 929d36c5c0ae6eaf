#include "contract.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace saddlebench::formats;
    hold_to_contract(data, size, [&](const std::string& bytes, const std::string& origin, auto check) {
        [[maybe_unused]] const bool recognised = is_octave_text(bytes);
        for (const Item& item : open_octave_text(std::make_shared<const std::string>(bytes), origin))
            check(item.read(Expect::matrix));
    });
    return 0;
}
