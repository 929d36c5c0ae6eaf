#include <cstdint>

#include <saddlebench/matrices/error.hpp>
#include <saddlebench/solvers/formula/problems/interpreter.hpp>

/// Any text gives a K or a refusal, both as a sketch and in full.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace saddlebench;
    try {
        const formula::Script script = formula::parse_script(std::string(data, data + size));
        formula::Workshop sketching;
        run(script, {{"s", 3}}, sketching);
        formula::Workshop small([](double bytes) {
            if (bytes > 1e6) throw InputError("too large for a quick trial");
        });
        run(script, {{"s", 3}}, small);
    } catch (const InputError&) {
        return 0;
    }
    return 0;
}
