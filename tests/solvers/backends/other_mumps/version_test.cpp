#include <dlfcn.h>
#include <gmock/gmock.h>

#include <string_view>

#include <saddlebench/saddlebench.hpp>

// This program passes for the MUMPS library. Like one with another layout, it reports no error, and leaves
// no version where the header has it.
extern "C" {

void dmumps_c(void* /*state*/) {}
void smumps_c(void* /*state*/) {}

void* dlopen(const char* file, int mode) noexcept {
    const bool is_mumps = file != nullptr && std::string_view(file).find("mumps") != std::string_view::npos;
    return reinterpret_cast<decltype(&dlopen)>(dlsym(RTLD_NEXT, "dlopen"))(is_mumps ? nullptr : file, mode);
}
}

namespace saddlebench {
namespace {

TEST(MumpsOfAnotherVersion, IsRefusedWhereItIsNamed) {
    EXPECT_THAT([] { solve(stokes({.s = 4}), {.preconditioner = {"mumps"}}); },
                ::testing::ThrowsMessage<SolverError>(::testing::HasSubstr("version")));
}

}  // namespace
}  // namespace saddlebench
