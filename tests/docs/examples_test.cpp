#include <gmock/gmock.h>

#include <algorithm>
#include <filesystem>

#include <saddlebench/matrices/support/files.hpp>

namespace saddlebench::testing {
namespace {

std::string docs_file(const std::string& name) {
    return read_bytes(std::filesystem::path(SOURCE_FOLDER) / "docs" / name, 1 << 20);
}

TEST(Examples, TheDocsShowEachOneAsItIsRun) {
    int shown = 0;
    for (const char* name :
         {"internals/extending.md", "reference/library.md", "solving/tutorial.md", "research/tutorial.md"}) {
        const std::string page = docs_file(name);
        for (std::size_t at = page.find("<!-- "); at != std::string::npos;
             at = page.find("<!-- ", at + 1), ++shown) {
            const std::string file = page.substr(at + 5, page.find(" -->", at) - at - 5);
            const std::size_t start = page.find('\n', page.find("```", at)) + 1;
            EXPECT_THAT(docs_file(file),
                        ::testing::HasSubstr(page.substr(start, page.find("```", start) - start)))
                << name;
        }
    }
    EXPECT_EQ(shown, 8);
}

TEST(Examples, APaperTakesAtMost40Lines) {
    EXPECT_LE(std::ranges::count(docs_file("examples/paper.py"), '\n'), 40);
}

}  // namespace
}  // namespace saddlebench::testing
