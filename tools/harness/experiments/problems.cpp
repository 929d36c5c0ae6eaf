#include "tools/harness/experiments/problems.hpp"

#include <fmt/core.h>

#include <set>

#include <saddlebench/matrices/support/text.hpp>

#include "tools/harness/experiments/command_line.hpp"
#include "tools/harness/experiments/sweep.hpp"

namespace saddlebench::harness {
namespace {

namespace fs = std::filesystem;

void require_file(const MatrixFile& file, const Node& place) {
    std::error_code ignored;
    if (!fs::exists(file.path, ignored)) place.fail(file.path.string() + ": no such file");
}

/// Refuses unknown keys before any sweep is expanded.
void check_form(const Node& problem) {
    if (problem.find("generator")) {
        problem.allow({"generator", "s", "mu", "k", "contrast", "dim", "rhs", "label"});
    } else if (problem.find("collection")) {
        problem.allow({"collection", "split", "rhs", "label"});
    } else if (problem.find("file")) {
        problem.allow({"file", "split", "rhs", "label"});
    } else if (problem.find("A") || problem.find("B")) {
        problem.allow({"A", "B", "C", "D", "rhs", "label"});
    } else {
        problem.allow({"generator", "collection", "file", "A", "B", "C", "D", "s", "mu", "k", "contrast",
                       "dim", "split", "rhs", "label"});
        problem.fail("needs one of `generator`, `collection`, `file`, or the blocks `A` and `B`");
    }
}

/// Reads one problem without sweeps, and keeps its keys and its command line in step with its source.
class ProblemReader {
  public:
    ProblemReader(const Node& node, const fs::path& base, const std::set<fs::path>& absolute_paths)
        : node_(node), base_(base), absolute_paths_(absolute_paths) {}

    Problem read() {
        if (node_.find("generator")) {
            problem_.source = GeneratorSource{generator(), rhs()};
        } else if (node_.find("collection")) {
            problem_.source = CollectionSource{collection(), split(), rhs()};
        } else if (node_.find("file")) {
            problem_.source = FileSource{file("file"), split(), rhs()};
        } else {
            problem_.source =
                BlockSource{file("A"), file("B"), optional_file("C"), optional_file("D"), rhs()};
        }
        if (const auto label = node_.find("label")) problem_.name = label->text();
        problem_.arguments = shell_words(words_);
        return problem_;
    }

  private:
    StokesParameters generator() {
        problem_.name = node_.at("generator").choice("generator", {"stokes"});
        StokesParameters p;
        if (const auto s = node_.find("s")) p.s = s->integer(1);
        if (const auto mu = node_.find("mu")) p.mu = mu->positive_number();
        if (const auto k = node_.find("k")) p.k = k->number();
        if (const auto contrast = node_.find("contrast")) p.contrast = contrast->positive_number();
        if (const auto dim = node_.find("dim")) p.dim = dim->integer(2, 3);
        node_.checked([&] { validate(p); });

        Keys& keys = problem_.parameters;
        keys.set("generator", problem_.name);
        keys.set("s", static_cast<double>(p.s));
        keys.set("mu", p.mu);
        keys.set("k", p.k);
        keys.set("contrast", p.contrast);
        keys.set("dim", static_cast<double>(p.dim));
        words_ = {"--generator", to_string(p)};
        return p;
    }

    CollectionName collection() {
        const Node value = node_.at("collection");
        const std::string& text = value.text();
        CollectionName matrix = value.checked([&] { return parse_collection_name(text); });
        problem_.name = matrix.name;
        add("collection", to_string(matrix), to_string(matrix));
        return matrix;
    }

    MatrixFile file(const std::string& key) {
        MatrixFile found = existing_file(node_.at(key), base_);
        if (problem_.name.empty()) {
            const std::string name = found.path.filename().string();
            problem_.name = name.substr(0, name.find('.', 1));
        }
        add_file(key, found);
        return found;
    }

    std::optional<MatrixFile> optional_file(const std::string& key) {
        return node_.find(key) ? std::optional(file(key)) : std::nullopt;
    }

    SplitSource split() {
        const auto value = node_.find("split");
        if (!value) return {};
        const std::string& text = value->text();
        SplitSource source = value->checked([&] { return parse_split(text, base_); });
        if (const auto* indices = std::get_if<IndexFile>(&source)) {
            add_file("split", indices->file);
        } else {
            add("split", to_value(to_string(source)), to_string(source));
        }
        return source;
    }

    RhsSource rhs() {
        const auto value = node_.find("rhs");
        if (!value) return {};
        const std::string& text = value->text();
        RhsSource source = value->checked([&] { return parse_rhs(text, base_); });
        if (const auto* vector = std::get_if<MatrixFile>(&source)) {
            add_file("rhs", *vector);
        } else {
            add("rhs", to_string(source), to_string(source));
        }
        return source;
    }

    void add(const std::string& key, Value value, const std::string& argument) {
        problem_.parameters.set(key, std::move(value));
        if (key != "file") words_.push_back("--" + key);
        words_.push_back(argument);
    }

    void add_file(const std::string& key, const MatrixFile& found) {
        const Node value = node_.at(key);
        require_file(found, value);
        add(key, portable_name(value.text(), absolute_paths_), path_for_command(value.text(), base_));
    }

    const Node& node_;
    const fs::path& base_;
    const std::set<fs::path>& absolute_paths_;
    Problem problem_;
    std::vector<std::string> words_;
};

}  // namespace

MatrixFile existing_file(const Node& node, const fs::path& base) {
    const std::string& text = node.text();
    MatrixFile file = node.checked([&] { return parse_matrix_file(text, base); });
    require_file(file, node);
    return file;
}

std::vector<Problem> read_problems(const Node& node, const fs::path& base) {
    for (const Node& item : node.items()) check_form(item);
    const std::vector<Node> choices = expand(node);

    std::set<fs::path> absolute_paths;
    for (const Node& choice : choices) {
        for (const Node& entry : choice.entries()) {
            if (entry.text().starts_with('/')) absolute_paths.insert(entry.text());
        }
    }
    std::vector<Problem> problems;
    problems.reserve(choices.size());
    for (const Node& choice : choices) problems.push_back(ProblemReader(choice, base, absolute_paths).read());
    return problems;
}

}  // namespace saddlebench::harness
