#include <fmt/format.h>
#include <unistd.h>

#include <cctype>
#include <sstream>

#include <saddlebench/matrices/support/files.hpp>

#include "tests/support/real_matrices.hpp"
#include "tests/tools/report/fixtures.hpp"
#include "tools/report/report.hpp"
#include "tools/support/files.hpp"

namespace saddlebench::report {
namespace {

/// JavaScript's encodeURIComponent, with a space for a line break.
std::string uri_encoded(const std::string& text) {
    std::string out;
    for (const char c : text) {
        const bool plain =
            std::isalnum(c) != 0 || std::string_view("-_.!~*'()").find(c) != std::string_view::npos;
        out += plain ? std::string(1, c) : fmt::format("%{:02X}", c == '\n' ? 32 : static_cast<int>(c));
    }
    return out;
}

std::vector<std::string> console_messages(const std::string& log) {
    std::vector<std::string> messages;
    std::istringstream lines(log);
    for (std::string line; std::getline(lines, line);)
        if (line.find(":CONSOLE") != std::string::npos) messages.push_back(line);
    return messages;
}

}  // namespace

using Page = InFolder;

TEST_F(Page, TakesNoTextForATemplateOrForMarkup) {
    write_summary({run_with_text("{{headline}} {{>table.html}} <i>\x01\xFF")}, folder);
    const std::string page = read("index.html");
    EXPECT_THAT(page, HasSubstr("<h1>{{headline}} {{&gt;table.html}} &lt;i&gt; \uFFFD</h1>"));
    EXPECT_THAT(page, Not(HasSubstr("<i>\x01")));
}

TEST_F(Page, OfSeveralExperimentsLeadsToOneForEach) {
    harness::Run first = two_by_two("{figures: none}");
    harness::Run second = first;
    first.description.name = "first";
    second.description.name = "second";
    write_summary({first, second}, folder);
    EXPECT_THAT(read("index.html"), AllOf(HasSubstr("href=\"first/index.html\""),
                                          HasSubstr("href=\"second/index.html\""), Not(HasSubstr("<table"))));
    EXPECT_THAT(read("second/index.html"), AllOf(HasSubstr("<table"), HasSubstr("href=\"table.csv\""),
                                                 HasSubstr("href=\"../index.html\"")));

    write_summary({first}, folder);
    EXPECT_THAT(read("index.html"), HasSubstr("href=\"first/table.csv\""));
    EXPECT_FALSE(exists(folder / "first/index.html"));
}

TEST_F(Page, SortsFiltersAndShowsMarkupAsTextInChromium) {
    SKIP_UNLESS(shell("command -v chromium"), "chromium");
    harness::Run small = made_up_run(
        "name: small\nproblem: {generator: stokes, s: [16, 160, 32]}\nmethods: [{preconditioner: [ss, rss], "
        "alpha: 2}]\n"
        "report: {tables: [{rows: s, columns: preconditioner, values: [alpha, iterations], stack: true}]}");
    small.rows[1].record->iterations = 100;  // before 13 and 15 as a text, and after them as a number
    small.rows[5].command = "saddlebench solve the last cell";
    publish(small, 1, 100.0);
    publish(small, 4, 15.0);
    small.description.title = markup_title;
    write_summary({small}, folder);
    harness::write_file(folder / "driven.html",
                        read("index.html") + "<script>" +
                            read_bytes(SADDLEBENCH_SOURCE "/tests/tools/report/drive_page.js", 1U << 20U) +
                            "</script>");

    // Chromium's sandbox refuses root. No host name resolves.
    const bool ran = shell(
        std::string("HOME=$PWD timeout 120 chromium --headless ") + (geteuid() == 0 ? "--no-sandbox " : "") +
        "--disable-gpu --user-data-dir=profile --disable-background-networking --no-proxy-server "
        "--host-resolver-rules='MAP * ~NOTFOUND' --enable-logging=stderr "
        "--dump-dom \"file://$PWD/driven.html\" >seen");
    SKIP_UNLESS(ran || read("log").find("sandbox") == std::string::npos, "a sandbox that Chromium can use");
    ASSERT_TRUE(ran) << read("log");
    EXPECT_THAT(console_messages(read("log")), ElementsAre(HasSubstr("the one expected message")));
    EXPECT_THAT(read("seen"), HasSubstr("\nstart: 16 160 32\n"
                                        "ascending: 160 32 16\n"
                                        "descending: 16 32 160\n"
                                        "by key: 16 32 160\n"
                                        "filtered: 16\n"
                                        "unequal: 32\n"
                                        "command: saddlebench solve the last cell\n"
                                        "title: 0 elements, " +
                                        uri_encoded(markup_title) +
                                        "\n"
                                        "images: 3 of 3\n"
                                        "requests: 0\n"
                                        "overflow at 400: 0\n"));
}

}  // namespace saddlebench::report
