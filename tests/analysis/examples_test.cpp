#include <gmock/gmock.h>

#include <algorithm>
#include <filesystem>

#include <saddlebench/matrices/files.hpp>

namespace saddlebench::testing {
namespace {

const std::filesystem::path docs = std::filesystem::path(SOURCE_FOLDER) / "docs";

TEST(Examples, TheDocsShowEachOneAsItIsCompiled) {
    const std::string pages = read_bytes(docs / "library.md") + read_bytes(docs / "extending.md");
    const std::pair<std::string, const char*> examples[] = {{"examples/solve.cpp", "cpp"},
                                                            {"examples/plugin.cpp", "cpp"},
                                                            {"examples/mine.yaml", "yaml"},
                                                            {"examples/CMakeLists.txt", "cmake"},
                                                            {"examples/fetch/CMakeLists.txt", "cmake"}};
    for (const auto& [file, language] : examples) {
        const std::string block =
            "<!-- " + file + " -->\n```" + language + "\n" + read_bytes(docs / file) + "```\n";
        EXPECT_NE(pages.find(block), std::string::npos) << "no page shows " << file << " as it is now";
    }
}

TEST(Examples, ThePluginIsUnderSixtyLines) {
    const std::string text = read_bytes(docs / "examples/plugin.cpp");
    EXPECT_LT(std::count(text.begin(), text.end(), '\n'), 60);
}

}  // namespace
}  // namespace saddlebench::testing
