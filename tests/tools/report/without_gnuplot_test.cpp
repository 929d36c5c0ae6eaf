#include <cstdlib>

#include "tests/tools/report/fixtures.hpp"
#include "tools/report/report.hpp"

namespace saddlebench::report {

/// A folder with a report that gnuplot has drawn, on a machine that then has none.
class WithoutGnuplot : public InFolder {
  protected:
    void SetUp() override {
        report();
        ASSERT_TRUE(std::filesystem::exists(folder / "small/history.svg"));
        setenv("PATH", folder.c_str(), 1);
    }
    void TearDown() override { setenv("PATH", path_.c_str(), 1); }

    void report() {
        write_experiment(run, folder / "small");
        write_summary({run}, folder);
    }

    harness::Run run = two_by_two();

  private:
    std::string path_ = std::getenv("PATH") == nullptr ? "" : std::getenv("PATH");
};

TEST_F(WithoutGnuplot, UnchangedFiguresStay) {
    const std::string readme = read("README.md");
    report();
    for (const char* file : {"history.svg", "history.pdf", "history.png"})
        EXPECT_TRUE(std::filesystem::exists(folder / "small" / file)) << file;
    EXPECT_EQ(read("README.md"), readme);
    EXPECT_THAT(read("index.html"),
                ::testing::AllOf(HasSubstr("Relative residual"), Not(HasSubstr("Not drawn"))));
}

TEST_F(WithoutGnuplot, ChangedFiguresGoWithTheirLinks) {
    run.rows[0].record->history[3] *= 2;
    report();
    for (const char* file : {"history.svg", "history.pdf", "history.png"}) {
        EXPECT_FALSE(std::filesystem::exists(folder / "small" / file)) << file;
        EXPECT_THAT(read("README.md"), Not(HasSubstr(file)));
    }
    EXPECT_THAT(read("README.md"), HasSubstr("[script](small/history.gp)"));
    EXPECT_THAT(read("index.html"), HasSubstr("Not drawn: gnuplot is not installed"));
}

}  // namespace saddlebench::report
