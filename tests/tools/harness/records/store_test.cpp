#include "tools/harness/records/store.hpp"

#include <cmath>
#include <csignal>

#include "tests/tools/harness/support.hpp"
#include "tools/harness/execution/executor.hpp"
#include "tools/support/child.hpp"

namespace saddlebench::harness {
namespace {

TEST(RecordJson, ReadsBackToTheSameBits) {
    Record record{
        .kind = Kind::theory, .label = "<b>\"α\"\n", .status = Outcome::computed, .alpha = 0.1 + 0.2};
    record.keys.set("s", 16.0);
    record.keys.set("label", "16");
    record.history = {1.0 / 3, 5e-324};
    record.eigenvalues = {{1, -1e-17}};
    record.trials = {{0.5, 3, 1'000'000'000'000, true}};
    record.claims = {{"Theorem 2", "converges", true, false, 0.25, std::nullopt, "why"}};

    const Record read = record_from_json(to_json(record));
    EXPECT_EQ(to_json(read), to_json(record));
    EXPECT_EQ(read.keys, record.keys);
    EXPECT_EQ(read.alpha, 0.1 + 0.2);
    EXPECT_EQ(read.history, record.history);
    EXPECT_EQ(read.trials.at(0).inner_iterations, 1'000'000'000'000);
    EXPECT_EQ(to_json(record).find('\n'), std::string::npos);
}

TEST(RecordJson, HasTheFieldsThatScriptsRelyOn) {
    const std::string json = to_json(Record());
    for (const std::string field :
         {"problem", "n", "m", "preconditioner", "alpha", "inner", "backends", "status", "message",
          "iterations", "residual", "history", "inner_iterations", "inner_capped", "setup_seconds",
          "solve_seconds", "threads"}) {
        EXPECT_THAT(json, HasSubstr('"' + field + "\":"));
    }
    EXPECT_THAT(json, HasSubstr("{\"format\":1,"));
    EXPECT_THAT(json, HasSubstr("\"error\":null"));
    EXPECT_EQ(record_from_json(R"({"format":1,"iterations":3,"added_later":[1]})").iterations, 3);
    EXPECT_THAT(refusal([] { record_from_json(R"({"format":2})"); }), HasSubstr("format is 2"));
    EXPECT_THAT(refusal([] { record_from_json(R"({"format":1,"n":"x"})"); }), HasSubstr("damaged"));
}

class Stored : public ::testing::Test {
  protected:
    /// Stores the given cells of the experiment, each with this many iterations.
    harness::Run save(const std::vector<int>& cells, int iterations, Outcome status = Outcome::converged,
                      std::optional<Shard> shard = {}) {
        Store store(scratch.path(), experiment.plan, shard);
        for (const int cell : cells) {
            Record record = record_without_result(experiment.cells.at(cell), status, "");
            record.iterations = iterations;
            record.inputs = experiment.plan.rows.at(cell).inputs;
            record.fingerprint = system_fingerprint;
            store.add(record);
        }
        return store.save();
    }
    [[nodiscard]] std::vector<int> stored_iterations() const {
        std::vector<int> counts;
        for (const Row& row : load_run(scratch.path()).rows)
            counts.push_back(row.record ? row.record->iterations : -1);
        return counts;
    }

    /// From here on, the cells read a file with these bytes and this system. Empty bytes stand for unknown
    /// inputs.
    void use_file(const std::string& bytes, const std::string& system) {
        experiment =
            experiment_of("problem: {generator: stokes}\nmethods: [{preconditioner: [ss, rss, aug]}]");
        for (Row& row : experiment.plan.rows) {
            if (!bytes.empty()) row.inputs.set(problem_input, bytes);
        }
        system_fingerprint = system;
    }

    std::string system_fingerprint;
    testing::Scratch scratch;
    Experiment experiment =
        experiment_of("problem: {generator: stokes, s: [2, 3, 4]}\nreport: {figures: none}");
};

TEST_F(Stored, APartialRunKeepsTheOtherCells) {
    save({0, 1}, 5);
    save({1}, 6);
    EXPECT_THAT(stored_iterations(), ElementsAre(5, 6, -1));
    EXPECT_EQ(load_run(scratch.path()).description.report.at("figures").text(), "none");
}

TEST_F(Stored, OnlyACompleteRunDropsCellsThatAreGone) {
    save({0, 1, 2}, 5);
    experiment = experiment_of("problem: {generator: stokes, s: [2, 3]}");
    save({0}, 6);
    EXPECT_THAT(scratch.read("records.jsonl"), HasSubstr("\"s\":4"));
    save({0, 1}, 7);
    EXPECT_THAT(scratch.read("records.jsonl"), ::testing::Not(HasSubstr("\"s\":4")));
}

TEST_F(Stored, ASkippedCellKeepsItsEarlierResultAndMarksIt) {
    save({0}, 5);
    const harness::Run run = save({0, 1}, 0, Outcome::skipped);
    EXPECT_EQ(run.rows[0].record->iterations, 5);
    EXPECT_TRUE(run.rows[0].record->kept);
    EXPECT_EQ(run.rows[1].record->status, Outcome::skipped);
    EXPECT_FALSE(save({0}, 5).rows[0].record->kept);
}

TEST_F(Stored, AMissingShardIsNamedEvenWhereOldRecordsHideIt) {
    save({0, 1, 2}, 5);
    save({0}, 6, Outcome::converged, Shard{1, 3});
    save({2}, 6, Outcome::converged, Shard{3, 3});
    EXPECT_THAT(merge_shards(scratch.path()), ElementsAre("2/3"));
    EXPECT_THAT(stored_iterations(), ElementsAre(6, 5, 6));
    save({0}, 7);
    EXPECT_THAT(stored_iterations(), ElementsAre(7, 5, 6));
}

TEST_F(Stored, RecordsOfAReplacedFileAreStaleEvenWithoutFingerprintsOfTheSystem) {
    use_file("old", "");
    save({0, 1, 2}, 5);
    use_file("new", "");
    save({1}, 6, Outcome::converged, Shard{2, 3});
    EXPECT_THAT(stored_iterations(), ElementsAre(-1, 6, -1));
    merge_shards(scratch.path());

    use_file("", "");
    EXPECT_TRUE(save({0, 1, 2}, 0, Outcome::skipped).rows[0].stale);
    EXPECT_THAT(stored_iterations(), ElementsAre(-1, 6, -1));

    use_file("old", "");
    save({0}, 7);
    EXPECT_THAT(stored_iterations(), ElementsAre(7, -1, 5));
}

TEST_F(Stored, RecordsWithoutInputsAreJudgedByTheirSystem) {
    use_file("", "first");
    save({0, 1, 2}, 5);
    use_file("bytes", "first");
    save({0}, 6);
    EXPECT_THAT(stored_iterations(), ElementsAre(6, 5, 5));
    use_file("other bytes", "first");
    save({1}, 7);
    EXPECT_THAT(stored_iterations(), ElementsAre(6, 7, 5));
    use_file("third bytes", "second");
    save({1}, 8);
    EXPECT_THAT(stored_iterations(), ElementsAre(-1, 8, -1));
}

TEST_F(Stored, RecordsWithoutInputsThatDisagreeAreAllStale) {
    use_file("", "first");
    save({0, 1, 2}, 5);
    use_file("", "second");
    save({0}, 6);
    EXPECT_THAT(stored_iterations(), ElementsAre(-1, -1, -1));
}

TEST_F(Stored, ADamagedLineIsNamedAndRecordsOfALaterVersionAreNeverOverwritten) {
    save({0}, 5);
    scratch.write("records.jsonl", scratch.read("records.jsonl") + "{\"format\":1,\"n");
    EXPECT_THAT(refusal([&] { load_run(scratch.path()); }), HasSubstr("records.jsonl:2: damaged"));
    save({1}, 6);
    EXPECT_THAT(stored_iterations(), ElementsAre(5, 6, -1));

    scratch.write("records.jsonl", "{\"format\":2}\n");
    EXPECT_THAT(refusal([&] { save({0}, 7); }), HasSubstr("format is 2"));
    EXPECT_EQ(scratch.read("records.jsonl"), "{\"format\":2}\n");
}

TEST(Child, DeliversLongLinesAndWhatWasSentBeforeItDied) {
    const std::string longer_than_a_pipe(1 << 20, 'x');
    const ChildResult result = run_in_child(
        [&](const SendLine& send) {
            send(longer_than_a_pipe);
            return std::raise(SIGKILL);
        },
        INFINITY);
    EXPECT_TRUE(result.lines == std::vector{longer_than_a_pipe});
    EXPECT_EQ(result.signal, SIGKILL);
    EXPECT_FALSE(result.timed_out);
}

TEST(Child, PeakMemoryIsThatOfItsOwnWork) {
    const auto peak = [](std::size_t bytes) {
        const auto touch = [&](const SendLine&) {
            return static_cast<int>(std::string(bytes + 1, 'x').back());
        };
        return run_in_child(touch, INFINITY).peak_memory_bytes;
    };
    const std::int64_t large = peak(64 << 20);
    EXPECT_GT(large - peak(0), 60 << 20);
}

}  // namespace
}  // namespace saddlebench::harness
