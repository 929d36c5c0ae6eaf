#include <nlohmann/json.hpp>

#include "tests/tools/cli/program.hpp"

namespace saddlebench::testing {
namespace {

class FirstRelease : public Program {
  protected:
    FirstRelease() { std::filesystem::copy(FIRST, scratch.path(), std::filesystem::copy_options::recursive); }

    const std::vector<std::string> stored{"solves", "spectra", "claims", "distributed", "table2"};
};

TEST_F(FirstRelease, ExperimentsOpenAndBaselinesHold) {
    const std::string cells = printed("saddlebench run experiments experiments/studies --dry-run");
    for (const char* count :
         {"table2: 45 cells", "table5: 32 cells", "profile: 182 cells", "scaling: 32 cells"})
        EXPECT_THAT(cells, HasSubstr(count));
    printed("saddlebench check experiments/table[123].yaml experiments/figure1.yaml --filter s=16");
    printed("saddlebench check experiments/theory.yaml --filter s!=16");
}

TEST_F(FirstRelease, RecordsKeepEveryField) {
    const auto fresh = nlohmann::json::parse(printed("saddlebench solve --generator stokes:s=2 --json"));
    int lines_read = 0;
    for (const std::string& name : stored) {
        std::istringstream lines(scratch.read("stored/results/" + name + "/records.jsonl"));
        for (std::string line; std::getline(lines, line); ++lines_read) {
            const auto before = nlohmann::json::parse(line);
            const auto after = nlohmann::json::parse(to_json(harness::record_from_json(line)));
            for (const auto& field : before.items()) {
                EXPECT_EQ(after.at(field.key()), field.value()) << name << ' ' << field.key();
                EXPECT_TRUE(fresh.contains(field.key())) << field.key();
            }
        }
    }
    EXPECT_EQ(lines_read, 21);
}

TEST_F(FirstRelease, RecordsGiveTheSameTables) {
    std::vector<std::string> tables;
    tables.reserve(stored.size());
    for (const std::string& name : stored)
        tables.push_back(scratch.read("stored/results/" + name + "/table.csv"));
    printed("rm stored/results/*/table.csv && saddlebench report stored/results");
    for (std::size_t i = 0; i < stored.size(); ++i)
        EXPECT_EQ(scratch.read("stored/results/" + stored[i] + "/table.csv"), tables[i]) << stored[i];
}

TEST_F(FirstRelease, APartialRunKeepsTheOtherRecordsInTheirCells) {
    printed(
        "cd stored && saddlebench run solves.yaml --filter preconditioner=none && saddlebench report "
        "results/solves --strict");
    EXPECT_EQ(records("stored/results/solves").size(), 7);
}

TEST_F(FirstRelease, ExamplesRun) {
    EXPECT_EQ(printed("'" SOLVE "'"), "1 1 1 1\n1 2 3 4\n");
    printed("saddlebench run examples/mine.yaml --filter s=4 --plugin '" PLUGIN "'");
    ASSERT_EQ(records("results/mine").size(), 4);
    for (const harness::Record& record : records("results/mine")) EXPECT_LT(record.error.value(), 1e-3);
}

}  // namespace
}  // namespace saddlebench::testing
