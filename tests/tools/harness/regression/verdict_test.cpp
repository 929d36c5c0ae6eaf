#include <random>

#include "tests/tools/harness/support.hpp"
#include "tools/harness/regression/expected.hpp"
#include "tools/harness/regression/verdict.hpp"
#include "tools/support/csv.hpp"

namespace saddlebench::harness {
namespace {

Verdict verdict_on(int iterations, const Value& published, const std::optional<Value>& known = {},
                   Outcome status = Outcome::converged) {
    Expected expected{.known_iterations = known};
    expected.values.set("iterations", published);
    expected.values.set("seconds", 99.0);
    return judge(Record{.status = status, .iterations = iterations}, expected, {2, 0.03}, {1, 0});
}

TEST(Verdict, CloseIsTheLargerOfTwoIterationsAndThreePercent) {
    EXPECT_EQ(verdict_on(8, 8.0).agreement, Agreement::equal);
    EXPECT_EQ(verdict_on(10, 8.0).agreement, Agreement::close);
    EXPECT_EQ(verdict_on(11, 8.0).agreement, Agreement::differs);
    EXPECT_EQ(verdict_on(97, 100.0).agreement, Agreement::close);
    EXPECT_EQ(verdict_on(96, 100.0).agreement, Agreement::differs);
    EXPECT_EQ(verdict_on(96, 100.0).detail, "iterations 96, expected 100");
}

TEST(Verdict, ReachingTheLimitIsNoCount) {
    EXPECT_EQ(verdict_on(1000, ">1000", {}, Outcome::max_iterations).agreement, Agreement::equal);
    EXPECT_EQ(verdict_on(1000, ">1000").agreement, Agreement::differs);
    EXPECT_EQ(verdict_on(1000, 999.0, {}, Outcome::max_iterations).agreement, Agreement::differs);
    EXPECT_EQ(verdict_on(8, 8.0, {}, Outcome::breakdown).agreement, Agreement::differs);
    EXPECT_EQ(verdict_on(8, 8.0, {}, Outcome::failed).agreement, Agreement::differs);
    EXPECT_EQ(verdict_on(8, 8.0, {}, Outcome::skipped).agreement, Agreement::unchecked);
}

TEST(Verdict, AKnownDifferenceMayNeitherChangeNorGoAway) {
    EXPECT_EQ(verdict_on(961, 908.0, 960.0).agreement, Agreement::known);
    EXPECT_EQ(verdict_on(970, 908.0, 960.0).agreement, Agreement::differs);
    EXPECT_THAT(verdict_on(970, 908.0, 960.0).detail, HasSubstr("changed"));
    EXPECT_EQ(verdict_on(908, 908.0, 960.0).agreement, Agreement::differs);
    EXPECT_THAT(verdict_on(908, 908.0, 960.0).detail, HasSubstr("went away"));
}

TEST(Verdict, SizesAreExactAndRealNumbersAgreeToFourDigits) {
    const auto agreement = [](const char* column, double ours, double wanted) {
        Record record{.kind = Kind::spectrum, .status = Outcome::computed};
        record.values.set(column, ours);
        Expected expected;
        expected.values.set(column, wanted);
        return judge(record, expected, {2, 0.03}, {}).agreement;
    };
    EXPECT_EQ(agreement("nnz_A", 653313, 653312), Agreement::differs);
    EXPECT_EQ(agreement("max_real", 2292.3149, 2292.31), Agreement::equal);
    EXPECT_EQ(agreement("max_real", 2293, 2292.31), Agreement::differs);
    EXPECT_EQ(agreement("max_imag", 3e-9, 0), Agreement::equal);
}

class ExpectedFile : public ::testing::Test {
  protected:
    Experiment with_published(const std::string& csv) {
        scratch.write("p.csv", csv);
        const auto file = scratch.write("e.yaml",
                                        "problem: {generator: stokes}\npublished: p.csv\n"
                                        "methods: [{preconditioner: [none, ss], alpha: [0.1, 2]}]");
        return read_experiment(read_yaml(file), file);
    }
    std::vector<std::string> counts_in(const std::string& csv) {
        std::vector<std::string> counts;
        for (const Row& row : with_published(csv).plan.rows) {
            counts.push_back(row.published ? row.published->values.text("iterations") : "-");
        }
        return counts;
    }

    testing::Scratch scratch;
};

TEST_F(ExpectedFile, ReadsAsSpreadsheetsWriteIt) {
    for (const char* csv :
         {"preconditioner,alpha,iterations\nnone,,>1000\nss,0.10,8\n",
          "\xEF\xBB\xBFPreconditioner;Alpha;Iterations;\r\nnone;;>1000;\r\n;;;\r\nSS;0,1;8;",
          "# a comment\npreconditioner\talpha\titerations\n\nnone\t\t> 1000\nss\t1e-1\t8.0\n",
          "sep=,\n\"preconditioner\", \"alpha\", \"iterations\"\n\"none\",\"\",\">1000\"\nss , .1 , 8\n"}) {
        EXPECT_THAT(counts_in(csv), ElementsAre(">1000", "8", "-")) << csv;
    }
}

TEST_F(ExpectedFile, AnErrorNamesTheLine) {
    for (const auto& [csv, message] : std::vector<std::pair<std::string, std::string>>{
             {"alpha,iteration\n", "p.csv:1: unknown column 'iteration'; did you mean 'iterations'"},
             {"alpha,iterations\n2,8\n\n2.0,9\n", "p.csv:4: selects the same cells as line 2"},
             {"alpha,iterations\n0,1,8\n", "p.csv:2: 3 fields"},
             {"alpha,iterations\n2,eight\n", "p.csv:2: iterations: must be a whole number"},
             {"alpha,iterations\n2\n", "p.csv:2: the row has no value"},
             {"alpha,iterations,seconds\n2,,0.1\n", "p.csv:2: the row has no value"},
             {"alpha,iterations,known_iterations\n2,8,12\n", "p.csv:2: a known difference needs a reason"},
             {"alpha,iterations,reason\n2,8,\"why\n", "p.csv:2: a quote is never closed"},
             {"\n", "p.csv:1: the file has no header"}}) {
        EXPECT_THAT(refusal([&, &text = csv] { with_published(text); }), HasSubstr(message));
    }
    EXPECT_THAT(with_published("alpha,iterations\n2,8\n3,9\n").notes,
                ElementsAre(HasSubstr("p.csv:3: this row selects no cell")));
}

std::string awkward_text(std::mt19937& random) {
    const std::vector<std::string> pieces = {"a", "7", "=", "-",  "'", "\"", ",",    ";", "\n",
                                             "#", " ", "`", ": ", "α", "*",  "null", "["};
    std::string text;
    for (auto count = random() % 6; count > 0; --count) text += pieces[random() % pieces.size()];
    return text;
}

TEST(TextProperty, WhatIsWrittenAsCsvReadsBack) {
    std::mt19937 random(1);
    for (int trial = 0; trial < 2000; ++trial) {
        const std::vector<std::string> fields = {awkward_text(random) + "x", "y", awkward_text(random) + "z"};
        if (fields[0].find_first_of(" \n") == 0 || fields[2].find_first_of(" \n") == 0) continue;  // trimmed
        const Csv csv = parse_csv("a,b,c\n" + csv_line(fields), "t.csv");
        ASSERT_EQ(csv.rows.size(), 1U);
        ASSERT_EQ(csv.rows[0].fields, fields);
    }
    EXPECT_EQ(csv_line({"=1+1", "-2.5"}), "'=1+1,-2.5\n");
}

TEST(TextProperty, WhatIsWrittenAsYamlReadsBack) {
    std::mt19937 random(2);
    for (int trial = 0; trial < 500; ++trial) {
        const std::string text = awkward_text(random);
        Node map = Node::map();
        map.set("one", Node::scalar(text)).set("many", Node::list({Node::scalar(text)}));
        const Node read = parse_yaml(to_yaml(map), "t.yaml");
        ASSERT_EQ(read.at("one").text(), text) << to_yaml(map);
        ASSERT_EQ(read.at("many").items().at(0).text(), text) << to_yaml(map);
    }
}

}  // namespace
}  // namespace saddlebench::harness
