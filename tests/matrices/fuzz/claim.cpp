#include <cstdint>

#include <saddlebench/matrices/error.hpp>
#include <saddlebench/solvers/analysis/claims/claims.hpp>

/// Any text is a number, a statement, or is refused.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace saddlebench;
    const formula::Extent n = formula::Extent::whole(6);
    const formula::Extent m = formula::Extent::whole(4);
    formula::Outline outline{n, m, {n, m}};
    outline.auxiliary.emplace();
    outline.is_complete = true;
    for (const claims::Sort sort : {claims::Sort::statement, claims::Sort::number}) {
        try {
            const formula::ClaimSetting setting{"S = C*B'; [A, B'; 0, alpha*S]", true, {"alpha", "N"}};
            claims::check(parse_claim(std::string(data, data + size), setting), sort, outline);
        } catch (const InputError&) {
            continue;
        }
    }
    return 0;
}
