#include "contract.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace saddlebench::formats;
    hold_to_contract(data, size, [&](const std::string& bytes, const std::string& origin, auto check) {
        // The members stand unpacked, each as ||NAME||BYTES, since no mutation would keep a zip's checksums.
        const std::vector<std::string> parts = pieces(bytes, "||");
        std::vector<Member> members;
        for (std::size_t k = 1; k + 1 < parts.size(); k += 2)
            members.push_back({parts[k] + ".npy", parts[k + 1]});
        if (members.empty()) return check(numpy_item("", bytes, origin).read(Expect::matrix));
        for (const Item& item : open_npz(members, origin)) check(item.read(Expect::matrix));
    });
    return 0;
}
