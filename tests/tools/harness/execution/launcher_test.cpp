#include <gmock/gmock.h>
#include <unistd.h>

#include <csignal>

#include <saddlebench/matrices/error.hpp>

#include "tests/support/generated.hpp"
#include "tests/support/scratch.hpp"
#include "tools/harness/execution/compute.hpp"
#include "tools/harness/experiments/petsc/petsc_arguments.hpp"

namespace saddlebench::harness {
namespace {

using ::testing::HasSubstr;
using ::testing::ThrowsMessage;

/// A shell script stands in for mpirun and the worker.
class Launcher : public ::testing::Test {
  protected:
    void SetUp() override {
        setenv("SADDLEBENCH_PETSC_WORKER", scratch.write("worker", "").c_str(), 1);
        unsetenv("SADDLEBENCH_PETSC_TIMEOUT");
        cell.problem.source = testing::generated("stokes");
        cell.engine = Engine::petsc;
        cell.ranks = 2;
    }

    Record run_with(const std::string& script) {
        context.launcher = "sh \"" + scratch.write("my launcher", script).string() + "\"";
        return run();
    }

    Record run() {
        return petsc_cell(
            cell, []() -> const System& { throw std::logic_error("not needed"); }, context);
    }

    testing::Scratch scratch;
    Cell cell;
    Context context;
};

TEST_F(Launcher, SaysHowToGetTheEngine) {
    setenv("SADDLEBENCH_PETSC_WORKER", (scratch.path() / "absent").c_str(), 1);
    EXPECT_THAT(petsc_fingerprint, ThrowsMessage<InputError>(HasSubstr("make PETSC=1")));
}

TEST_F(Launcher, ChangesItsFingerprintWithTheWorker) {
    const std::string before = petsc_fingerprint();
    scratch.write("worker", "rebuilt");
    EXPECT_NE(petsc_fingerprint(), before);
}

TEST_F(Launcher, ComesFromTheFlagAndElseFromTheEnvironment) {
    setenv("SADDLEBENCH_LAUNCHER", "echo variable", 1);
    EXPECT_THAT(run().message, HasSubstr("variable -n 2 " + (scratch.path() / "worker").string()));
    context.launcher = "echo flag";
    EXPECT_THAT(run().message, HasSubstr("flag -n 2"));
    context.launcher = (scratch.path() / "absent").string();
    EXPECT_THAT(run().message, HasSubstr("cannot start " + context.launcher));
}

TEST_F(Launcher, RecordsAWorkerThatDies) {
    const Record record =
        run_with("echo saddlebench-worker 1 step 0.5; printf 'out of memory' >&2; kill -KILL $$");
    EXPECT_EQ(record.status, Outcome::failed);
    EXPECT_EQ(record.message, "the PETSc worker was killed by signal 9: out of memory");
    EXPECT_THAT(record.history, ::testing::ElementsAre(0.5));
}

TEST_F(Launcher, RecordsAndEndsAWorkerThatHangs) {
    setenv("SADDLEBENCH_PETSC_TIMEOUT", "0.5", 1);
    const Record record = run_with("echo $$ > \"$0.id\"; echo waiting for a node; exec sleep 600");
    EXPECT_EQ(record.status, Outcome::failed);
    EXPECT_THAT(record.message, ::testing::ContainsRegex("without a sign of life.*waiting for a node"));
    EXPECT_EQ(kill(std::stoi(scratch.read("my launcher.id")), 0), -1);
}

TEST_F(Launcher, NoticesRanksThatRunAlone) {
    const Record record =
        run_with("for line in 'ranks 1' 'status converged' done; do echo saddlebench-worker 1 $line; done");
    EXPECT_EQ(record.status, Outcome::failed);
    EXPECT_THAT(record.message, HasSubstr("ran on 1 ranks, not 2"));
}

TEST_F(Launcher, KeepsTheResultOfMultigridWhereItsRemedyDies) {
    cell.problem.source = testing::generated("stokes", {{"s", 20.0}, {"dim", 3.0}});
    const Record record = run_with(R"(
say() { for line; do echo saddlebench-worker 1 $line; done; }
say 'ranks 2'
case "$*" in *boomeramg*) say 'status breakdown' 'residual 0.001' done ;; *) say 'failure out of memory' ;; esac)");
    EXPECT_EQ(record.status, Outcome::breakdown);
    EXPECT_EQ(record.inner, "amg");
    EXPECT_THAT(record.notes, ::testing::Contains(::testing::ContainsRegex("^rss .*out of memory")));
    EXPECT_THAT(record.notes, ::testing::Contains(HasSubstr("nothing did better")));
}

TEST_F(Launcher, TriesNoRemedyAfterASignal) {
    cell.problem.source = testing::generated("stokes", {{"s", 20.0}, {"dim", 3.0}});
    const Record record = run_with("echo saddlebench-worker 1 ranks 2; kill -TERM " +
                                   std::to_string(getpid()) + "; exec sleep 600");
    EXPECT_EQ(record.status, Outcome::failed);
    EXPECT_THAT(record.note_codes, ::testing::Not(::testing::Contains(NoteCode::fallback)));
}

TEST_F(Launcher, RefusesWhatTheEngineLacksBeforeAnythingRuns) {
    const auto validate = [&] { launcher::validate_cell(cell); };
    EXPECT_NO_THROW(validate());
    cell.settings = {.preconditioner = {"modified-al"}};
    EXPECT_THAT(validate, ThrowsMessage<InputError>(HasSubstr("no preconditioner 'modified-al'")));
    cell.settings = {.alpha = Alpha::tune()};
    EXPECT_THAT(validate, ThrowsMessage<InputError>(HasSubstr("tune")));
    cell.settings = {.inner = {"cholmod"}};
    EXPECT_THAT(validate, ThrowsMessage<InputError>(HasSubstr("several ranks")));
    cell.settings = {};
    cell.petsc_options = "-dll_append libmine.so";
    EXPECT_THAT(validate, ThrowsMessage<InputError>(HasSubstr("-dll_append")));
}

}  // namespace
}  // namespace saddlebench::harness
