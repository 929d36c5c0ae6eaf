#include "tools/report/summary/summary.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <numeric>

#include "tools/report/data/caveats.hpp"
#include "tools/report/data/flatten.hpp"
#include "tools/report/summary/glossary.hpp"
#include "tools/report/tables/tabulate.hpp"

namespace saddlebench::report {
namespace {

void add_once(std::vector<std::string>& texts, const std::string& text) {
    if (!text.empty() && std::ranges::find(texts, text) == texts.end()) texts.push_back(text);
}

bool has_published_count(const Row& row) {
    return !absent(row[published_prefix + "iterations"]);
}

std::string headline_of(const Tally& tally, const Rows& rows, std::string_view noun) {
    if (tally.total() == 0) {
        const auto done = std::ranges::count(rows, Outcome::done, &Row::outcome);
        const bool solves = any_has(rows, "iterations");
        return fmt::format("{} of {} {}.", done, counted(rows.size(), "cell"),
                           solves ? "converged" : "gave a result");
    }
    const std::size_t compared = tally.total() - tally.pending;
    if (compared == 0) return "No cell with a published value has run yet.";
    std::string headline = fmt::format("{} of {} reproduce{}.", tally.equal + tally.close,
                                       counted(compared, noun), compared == 1 ? "s" : "");
    const auto neither = std::ranges::count_if(rows, [](const Row& row) {
        return row.outcome == Outcome::max_iterations && row.agreement == Agreement::equal;
    });
    if (neither > 0) headline += fmt::format(" In {} of them neither side converges.", neither);
    if (tally.pending > 0)
        headline += fmt::format(" {} more ha{} not run.", tally.pending, tally.pending == 1 ? "s" : "ve");
    return headline;
}

/// What our own history says at the step where the published run stopped.
std::string evidence_of(const Row& row) {
    const auto published = row.number(published_prefix + "iterations");
    const auto history = row.lists.find("history");
    if (!published || !row.number("residual") || history == row.lists.end()) return "";
    if (*published < 1 || *published > static_cast<double>(history->second.size()))
        return fmt::format("Our recomputed residual is {} at step {}.",
                           format_value("residual", row["residual"]), row.text("iterations"));
    const Row& step = history->second[static_cast<std::size_t>(*published) - 1];
    return fmt::format("At step {} our residual is still {}.", *published,
                       format_value("residual", step["residual"]));
}

Table differences_of(const std::vector<Chapter>& chapters, const std::vector<std::size_t>& chosen) {
    Table table{"differences",
                "Cells that do not reproduce",
                {Column::key, Column::text, Column::number, Column::number, Column::prose},
                {{{"Experiment"}, {"Cell"}, {"Ours"}, {"Published"}, {"Reason"}}}};
    for (const std::size_t index : chosen) {
        const Chapter& chapter = chapters[index];
        const Fields fields = identifying_fields(*chapter.run, chapter.rows);
        for (const Row& row : chapter.rows) {
            if (row.agreement < Agreement::known) continue;
            const bool counts = has_published_count(row);
            Entry ours{row.outcome != Outcome::done ? std::string(describe(row.outcome))
                       : counts                     ? row.text("iterations")
                                                    : "–"};
            ours.text += marks_of(row);
            for (const std::string& line : legend_of({row})) add_once(table.notes, line);
            ours.agreement = row.agreement;
            ours.order = row.number("iterations");
            ours.command = row.text("command");
            const std::string reason =
                row.agreement == Agreement::known
                    ? row.text("reason")
                    : "Not explained: " + joined({row.text("difference"), row.text("message")}, "; ") + ".";
            table.blocks.push_back({{{{chapter.description.name},
                                      {chapter.layout.names.phrase(fields, row)},
                                      ours,
                                      {counts ? row.text(published_prefix + "iterations") : "–"},
                                      {joined({reason, evidence_of(row)}, " ")}}}});
        }
    }
    return table;
}

/// The size of a matrix is no result of a method. So such chapters leave the list, unless it has no others.
Tally set_sizes_apart(const std::vector<Chapter>& chapters, std::vector<std::size_t>& chosen) {
    const auto has_results = [&](std::size_t i) {
        const harness::Description& description = chapters[i].description;
        return description.kind != harness::Kind::properties || !description.quantities.empty();
    };
    const auto first_of_sizes = std::stable_partition(chosen.begin(), chosen.end(), has_results);
    if (first_of_sizes == chosen.begin()) return {};
    Rows rows;
    for (auto i = first_of_sizes; i != chosen.end(); ++i)
        rows.insert(rows.end(), chapters[*i].rows.begin(), chapters[*i].rows.end());
    chosen.erase(first_of_sizes, chosen.end());
    return tally(rows);
}

/// A headline about iteration counts counts nothing else. Returns the tally of what leaves `rows` for that.
Tally set_other_results_apart(Rows& rows) {
    const auto others = std::stable_partition(rows.begin(), rows.end(), has_published_count);
    if (others == rows.begin()) return {};
    const Tally apart = tally(Rows(others, rows.end()));
    rows.erase(others, rows.end());
    return apart;
}

std::string words_on_what_is_apart(const Tally& sizes, const Tally& others) {
    std::vector<std::string> parts;
    if (const std::size_t compared = sizes.total() - sizes.pending; compared > 0)
        parts.push_back(fmt::format("the published sizes agree for {} of {} {}", sizes.equal, compared,
                                    compared == 1 ? "matrix" : "matrices"));
    if (const std::size_t compared = others.total() - others.pending; compared > 0)
        parts.push_back(fmt::format("the other published values agree in {} of {}",
                                    others.equal + others.close, counted(compared, "cell")));
    return parts.empty() ? "" : "Apart from these, " + joined(parts, ", and ") + ".";
}

std::vector<Comparison> comparisons_of(const std::vector<Chapter>& chapters) {
    std::vector<Comparison> comparisons;
    for (std::size_t i = 0; i < chapters.size(); ++i) {
        if (tally(chapters[i].rows).total() == 0) continue;
        const std::string& source = chapters[i].layout.source;
        const auto found = std::ranges::find(comparisons, source, &Comparison::source);
        (found == comparisons.end() ? comparisons.emplace_back(Comparison{source}) : *found)
            .chapters.push_back(i);
    }
    if (comparisons.empty()) {
        comparisons.emplace_back().chapters.resize(chapters.size());
        std::iota(comparisons[0].chapters.begin(), comparisons[0].chapters.end(), 0);
    }
    for (Comparison& comparison : comparisons) {
        comparison.differences = differences_of(chapters, comparison.chapters);
        const Tally sizes = set_sizes_apart(chapters, comparison.chapters);
        Rows rows;
        std::vector<std::string> tolerances;
        for (const std::size_t i : comparison.chapters)
            for (const Row& row : chapters[i].rows)
                rows.push_back({row.fields, {}, row.outcome, row.agreement});
        const Tally others = set_other_results_apart(rows);
        if (others.total() > 0)
            std::erase_if(comparison.chapters, [&](std::size_t i) {
                return std::ranges::none_of(chapters[i].rows, has_published_count);
            });
        for (const std::size_t i : comparison.chapters)
            add_once(tolerances, describe(chapters[i].description.published_tolerance));
        comparison.tally = tally(rows);
        const bool leads = &comparison == &comparisons.front();
        const std::string noun =
            any_has(rows, published_prefix + "iterations") ? "iteration count" : "result";
        comparison.headline = headline_of(comparison.tally, rows, leads ? "published " + noun : noun);
        const std::string origin = comparison.source.empty() ? ""
                                   : leads ? "The published values are those of " + comparison.source +
                                                 ". Their times and residuals are shown, and not compared."
                                           : "They are from " + comparison.source + ".";
        comparison.introduction = joined({words_on_what_is_apart(sizes, others), origin}, " ");
        comparison.closeness = "within " + joined(tolerances, " or ");
    }
    return comparisons;
}

std::string caveat_of(const Chapter& chapter) {
    std::map<std::string_view, std::size_t> counts;
    // In standings, a method that cannot be set up has its result: it has not solved the problem.
    const bool has_standings = std::ranges::any_of(
        *chapter.layout.tables, [](const TableLayout& table) { return !table.standings.measure.empty(); });
    for (const Row& row : chapter.rows) {
        if (has_standings && row.outcome == Outcome::failed) continue;
        if (!row.ran()) ++counts[describe(row.outcome)];
        if (row.kept) ++counts["not regenerated"];
    }
    std::vector<std::string> parts;
    parts.reserve(counts.size());
    for (const auto& [state, count] : counts) parts.push_back(fmt::format("{} {}", count, state));
    if (parts.empty()) return "";
    return fmt::format("{}, of {}: {}.", chapter.description.name, counted(chapter.rows.size(), "cell"),
                       joined(parts, ", "));
}

std::vector<Topic> topics_of(const std::vector<Chapter>& chapters) {
    std::vector<Topic> topics;
    const auto topic = [&](const std::string& title) -> Topic& {
        const auto found = std::ranges::find(topics, title, &Topic::title);
        return found == topics.end() ? topics.emplace_back(Topic{title}) : *found;
    };
    for (std::size_t c = 0; c < chapters.size(); ++c) {
        const Chapter& chapter = chapters[c];
        for (std::size_t i = 0; i < chapter.findings.size(); ++i)
            topic(chapter.findings[i].topic).findings.push_back({c, i});
        for (std::size_t i = 0; i < chapter.figures.size(); ++i)
            if (const std::string& title = (*chapter.layout.figures)[i].topic;
                !title.empty() && !chapter.figures[i].panels.empty())
                topic(title).figures.push_back({c, i});
    }
    return topics;
}

/// Each distinct value of each fact, over all experiments.
std::vector<std::pair<std::string, std::string>> provenance_of(const std::vector<Chapter>& chapters) {
    std::vector<std::pair<std::string, std::vector<std::string>>> facts;
    const auto note = [&](const std::string& fact, const std::string& value) {
        if (value.empty()) return;
        auto found = std::ranges::find_if(facts, [&](const auto& known) { return known.first == fact; });
        add_once(
            (found == facts.end() ? facts.emplace_back(fact, std::vector<std::string>()) : *found).second,
            value);
    };
    for (const Chapter& chapter : chapters) {
        const harness::Provenance& provenance = chapter.run->provenance;
        note("Version", provenance.version);
        note("Commit", provenance.commit);
        for (const harness::Row& row : chapter.run->rows)
            if (row.record) note("Commit", row.record->commit);
        note("Compiler", provenance.compiler);
        note("Processor", provenance.processor);
        note("Threads", std::to_string(provenance.threads));
        for (const auto& entry : provenance.libraries)
            note("Libraries", entry.first + " " + harness::to_text(entry.second));
        for (const auto& entry : provenance.plugins)
            note("Plugin " + entry.first, harness::to_text(entry.second));
        for (const auto& entry : provenance.matrices)
            note("Matrix " + entry.first, harness::to_text(entry.second));
    }
    std::vector<std::pair<std::string, std::string>> lines;
    lines.reserve(facts.size());
    for (const auto& [fact, values] : facts) lines.emplace_back(fact, joined(values, ", "));
    return lines;
}

Summary summary_of(std::vector<Chapter> chapters, const std::filesystem::path& directory) {
    Summary summary{directory, chapters.size() == 1 ? chapters.front().description.title : "Results"};
    summary.chapters = std::move(chapters);
    for (const Chapter& chapter : summary.chapters)
        summary.caveat = joined({summary.caveat, caveat_of(chapter)}, " ");
    summary.comparisons = comparisons_of(summary.chapters);
    summary.topics = topics_of(summary.chapters);
    summary.glossary = glossary_of(summary.chapters);
    summary.provenance = provenance_of(summary.chapters);
    return summary;
}

}  // namespace

bool has_published_values(const Row& row) {
    const auto first = row.fields.lower_bound(published_prefix);
    return first != row.fields.end() && first->first.starts_with(published_prefix);
}

Tally tally(const Rows& rows) {
    Tally tally;
    for (const Row& row : rows) {
        if (!has_published_values(row)) continue;
        if (row.agreement == Agreement::equal) ++tally.equal;
        if (row.agreement == Agreement::close) ++tally.close;
        if (row.agreement >= Agreement::known) ++tally.differ;
        if (row.outcome >= Outcome::skipped) ++tally.pending;
    }
    return tally;
}

Summary summarise(const std::vector<harness::Run>& runs, const std::filesystem::path& directory) {
    std::vector<Chapter> chapters;
    chapters.reserve(runs.size());
    for (const harness::Run& run : runs) chapters.push_back(compose(run));
    std::ranges::stable_sort(chapters, {}, [](const Chapter& chapter) { return chapter.layout.order; });
    return summary_of(std::move(chapters), directory);
}

Summary part_of(const Summary& whole, std::size_t chapter) {
    return summary_of({whole.chapters[chapter]}, whole.directory);
}

std::string_view section_title(Section section) {
    switch (section) {
        case Section::tables: return "Tables";
        case Section::histories: return "Convergence";
        case Section::spectra: return "Spectra";
        case Section::theory: return "Theory";
        case Section::alphas: return "Choice of α";
        case Section::profiles: return "Profiles";
        case Section::studies: return "Studies";
    }
    return "";
}

std::string finding_title(const Finding& finding) {
    switch (finding.state) {
        case Finding::State::shown: return finding.title;
        case Finding::State::contradicted: return "Not borne out by this run: " + finding.title;
        case Finding::State::not_computed: return "Not computed: " + finding.title;
        case Finding::State::unreadable: return "Cannot be evaluated: " + finding.title;
    }
    return "";
}

}  // namespace saddlebench::report
