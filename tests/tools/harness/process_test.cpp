#include <gmock/gmock.h>
#include <unistd.h>

#include <csignal>

#include "tests/support/scratch.hpp"
#include "tools/support/child.hpp"
#include "tools/support/program.hpp"
#include "tools/support/signals.hpp"

namespace saddlebench::harness {

using ::testing::ElementsAre;

TEST(Process, RunsAProgramInItsFolderWithItsDefaults) {
    const testing::Scratch scratch;
    scratch.write("here", "found\n");
    setenv("GIVEN", "user", 1);
    std::vector<std::string> lines;
    const ProgramResult result =
        run_program({{"sh", "-c", "cat here; printf \"$GIVEN $NOT_GIVEN\" >&2; exit 3"},
                     scratch.path(),
                     {{"GIVEN", "default"}, {"NOT_GIVEN", "default"}}},
                    [&](std::string_view line) { lines.emplace_back(line); });
    EXPECT_THAT(lines, ElementsAre("found", "user default"));
    EXPECT_EQ(result.failure, "exited with status 3");
}

TEST(Process, AtItsTimeLimitAChildStopsItsProgramAndIsStillHeard) {
    const ChildResult result = run_in_child(
        [](const SendLine& send) {
            DeferredSignals deferred;
            send(run_program({{"sleep", "600"}}, [](std::string_view) {}).failure);
            deferred.dismiss();
            return 0;
        },
        0.5);
    EXPECT_TRUE(result.timed_out);
    EXPECT_THAT(result.lines, ElementsAre("was stopped from outside"));
    EXPECT_EQ(result.signal, 0);
}

TEST(Process, AChildThatIgnoresThePoliteKillIsKilled) {
    const auto before = std::signal(SIGTERM, SIG_IGN);
    const ChildResult result = run_in_child([](const SendLine&) { return pause(); }, 0.05);
    std::signal(SIGTERM, before);
    EXPECT_EQ(result.signal, SIGKILL);
}

TEST(Process, ADeferredSignalTakesEffectAfterwards) {
    const ChildResult result = run_in_child(
        [](const SendLine& send) {
            const DeferredSignals deferred;
            std::raise(SIGTERM);
            send("cleared away");
            return 0;
        },
        60);
    EXPECT_THAT(result.lines, ElementsAre("cleared away"));
    EXPECT_EQ(result.signal, SIGTERM);
}

}  // namespace saddlebench::harness
