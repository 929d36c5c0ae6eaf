// The reference pages against what the program knows.

#include <regex>
#include <set>

#include <saddlebench/matrices/support/files.hpp>
#include <saddlebench/solvers/registry.hpp>

#include "tests/tools/cli/program.hpp"
#include "tools/harness/methods/setting_table.hpp"

namespace saddlebench::testing {
namespace {

/// A page, or all pages of a folder.
std::string manual(const std::string& part) {
    const std::filesystem::path path = std::filesystem::path(SOURCE_FOLDER) / "docs" / part;
    if (!is_directory(path)) return read_bytes(path, 1 << 20);
    std::string text;
    for (const auto& file : std::filesystem::recursive_directory_iterator(path)) {
        if (file.path().extension() == ".md") text += read_bytes(file.path(), 1 << 20);
    }
    return text;
}

std::set<std::string> all_found(const std::string& text, const char* pattern) {
    const std::regex expression(pattern);
    return {std::sregex_token_iterator(text.begin(), text.end(), expression, 1),
            std::sregex_token_iterator()};
}

TEST(Reference, NamesEveryMethodProblemAndSetting) {
    const auto expect_named = [](const auto& entries, const char* page) {
        const std::set<std::string> named = all_found(manual(page), "`([a-z_-]+)[`:]");
        for (const auto& entry : entries)
            EXPECT_TRUE(named.contains(std::string(entry.name))) << entry.name << " in " << page;
    };
    expect_named(registry().preconditioners(), "reference/methods.md");
    expect_named(registry().backends(), "reference/methods.md");
    expect_named(registry().outer_methods(), "reference/methods.md");
    expect_named(registry().generators(), "reference/problems.md");
    expect_named(harness::setting_table(), "research/experiments.md");
}

TEST_F(Program, HasTheCommandsAndTheOptionsOfItsManual) {
    const std::set<std::string> commands = all_found(printed("saddlebench --help"), "\n  ([a-z]+)  ");
    ASSERT_GT(commands.size(), 10);
    std::string help;
    for (const std::string& command : commands) {
        EXPECT_THAT(manual("reference/command-line.md"), HasSubstr('`' + command + '`'));
        help += printed("saddlebench " + command + " --help");
    }
    const std::set<std::string> options = all_found(help, "(--[A-Za-z-]+)");
    const std::string pages = manual("");
    EXPECT_THAT(all_found(pages, "(--[A-Za-z][a-z-]*)"), ::testing::IsSupersetOf(options));
    // The manual also shows commands of other programs.
    std::string ours;
    for (const std::string& use : all_found(pages, "((?:`--|saddlebench [a-z]+ )[^`\n]*)"))
        ours += use + '\n';
    EXPECT_THAT(options, ::testing::IsSupersetOf(all_found(ours, "(--[A-Za-z][a-z-]*)")));
}

}  // namespace
}  // namespace saddlebench::testing
