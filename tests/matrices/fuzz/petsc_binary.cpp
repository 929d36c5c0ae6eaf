#include <saddlebench/matrices/formats/parsers.hpp>

#include "contract.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace saddlebench::formats;
    hold_to_contract(data, size, [&](const std::string& bytes, const std::string& origin, auto check) {
        for (const Item& item : parse_petsc_binary(bytes, origin)) check(item.read(Expect::both_triangles));
    });
    return 0;
}
