#include <gmock/gmock.h>

#include <filesystem>

#include <saddlebench/matrices/support/files.hpp>

namespace saddlebench::testing {
namespace {

std::string docs_file(const std::string& name) {
    return read_bytes(std::filesystem::path(SOURCE_FOLDER) / "docs" / name, 1 << 20);
}

TEST(Examples, TheDocsShowEachOneAsItIsCompiled) {
    const std::string pages = docs_file("library.md") + docs_file("extending.md");
    const std::pair<std::string, const char*> examples[] = {{"examples/solve.cpp", "cpp"},
                                                            {"examples/plugin.cpp", "cpp"},
                                                            {"examples/mine.yaml", "yaml"},
                                                            {"examples/CMakeLists.txt", "cmake"},
                                                            {"examples/fetch/CMakeLists.txt", "cmake"}};
    for (const auto& [file, language] : examples) {
        const std::string block = "<!-- " + file + " -->\n```" + language + "\n" + docs_file(file) + "```\n";
        EXPECT_NE(pages.find(block), std::string::npos) << "no page shows " << file << " as it is now";
    }
}

}  // namespace
}  // namespace saddlebench::testing
