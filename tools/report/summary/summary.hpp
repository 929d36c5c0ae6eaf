#pragma once

#include <filesystem>

#include "tools/report/summary/chapter.hpp"

namespace saddlebench::report {

/// The cells that have published values, by their verdict.
struct Tally {
    std::size_t equal = 0;
    std::size_t close = 0;
    std::size_t differ = 0;
    std::size_t pending = 0;  ///< skipped or missing

    [[nodiscard]] std::size_t total() const { return equal + close + differ + pending; }
};

bool has_published_values(const Row& row);
Tally tally(const Rows& rows);

/// The findings and figures that the layouts put under one heading of the verdict, by their place.
struct Topic {
    struct Item {
        std::size_t chapter = 0;
        std::size_t index = 0;
    };
    std::string title;
    std::vector<Item> findings = {};
    std::vector<Item> figures = {};
};

/// How the chapters with one source of published values compare with it.
struct Comparison {
    std::string source;
    std::vector<std::size_t> chapters = {};
    Tally tally = {};
    std::string headline = {};
    std::string introduction = {};  ///< whose values are compared with, and which
    std::string closeness = {};     ///< "within max(2, 3%)"
    Table differences = {};         ///< every cell that is further off, with its reason
};

/// What README.md and the page both say.
struct Summary {
    std::filesystem::path directory;  ///< where the chapters have their folders
    std::string title;
    std::vector<Chapter> chapters;
    /// The first leads the summary. Without published values, it only counts the cells that gave a result.
    std::vector<Comparison> comparisons;
    std::string caveat;  ///< cells that failed, are missing, or were not regenerated
    std::vector<Topic> topics;
    std::vector<std::pair<std::string, std::string>> glossary;
    std::vector<std::pair<std::string, std::string>> provenance;
};

/// The runs must outlive their summary.
Summary summarise(const std::vector<harness::Run>& runs, const std::filesystem::path& directory = {});

/// That of one of its chapters alone.
Summary part_of(const Summary& whole, std::size_t chapter);

std::string_view section_title(Section section);
/// The finding's title, which says so where the records do not show it.
std::string finding_title(const Finding& finding);

/// A table with its title, as a Markdown file.
std::string table_document(const Chapter& chapter, const Table& table);
std::string to_readme(const Summary& summary);

// Each page is one HTML file that loads nothing.

/// The verdict with a list of the experiments, or the whole of a lone experiment.
std::string front_page(const Summary& summary);
/// For the folder of one experiment among several.
std::string page_of_experiment(const Summary& summary, std::size_t chapter);

}  // namespace saddlebench::report
