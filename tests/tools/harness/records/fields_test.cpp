#include "tools/harness/records/fields.hpp"

#include <saddlebench/solvers/registry.hpp>

#include "tests/tools/harness/support.hpp"
#include "tools/harness/records/filter.hpp"
#include "tools/harness/records/key_names.hpp"

namespace saddlebench::harness {
namespace {

TEST(Fields, TheDocsDescribeEachFieldOfARecord) {
    std::ifstream docs(SOURCE_FOLDER "/docs/reference/records.md");
    std::string first_columns;
    for (std::string line; std::getline(docs, line);) {
        if (line.starts_with("| `")) first_columns += line.substr(0, line.find('|', 1));
    }
    for (const Field& field : fields()) {
        EXPECT_EQ(find_field(field.name), &field) << field.name << " is in the table twice";
        if (!field.is_in_json()) continue;
        EXPECT_THAT(first_columns, HasSubstr('`' + std::string(field.name) + '`'));
    }
}

TEST(Fields, NoBuiltInGeneratorHasAnOptionThatHidesOne) {
    for (const GeneratorEntry& generator : registry().generators())
        EXPECT_EQ(refusal([&] { check_option_names(generator); }), "accepted");
}

TEST(Fields, AMisspeltOptionIsRefusedWithTheNearestName) {
    const std::string nearest = "did you mean 'inner.tolerance'";
    const auto filter = [](const char* condition) {
        return refusal([&] { Filter().add(Node::scalar(condition, "--filter")); });
    };
    EXPECT_THAT(filter("inner.tolerence!=0.1"), HasSubstr(nearest));
    EXPECT_THAT(filter("preconditioner.bta=1"), HasSubstr("did you mean 'preconditioner.beta'"));
    EXPECT_THAT(filter("method.nothing=1"), HasSubstr("unknown key"));
    EXPECT_EQ(filter("aux.Mp=M.mtx"), "accepted");

    const testing::Scratch scratch;
    const std::string csv = scratch.write("p.csv", "inner.tolerence,iterations\n0.1,3\n").string();
    for (const std::string& rest :
         std::vector<std::string>{"methods: [{where: {inner.tolerence: 0.1}}]",
                                  "methods: [{alpha: {by: inner.tolerence, values: {0.1: 1}}}]",
                                  "published: " + csv, "kind: theory\npublished: " + csv}) {
        EXPECT_THAT(refusal([&] { experiment_of("problem: {generator: stokes}\n" + rest); }),
                    HasSubstr(nearest))
            << rest;
    }
}

}  // namespace
}  // namespace saddlebench::harness
