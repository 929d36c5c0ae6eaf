#include "tools/harness/experiments/problems.hpp"

#include <fmt/format.h>

#include <algorithm>

#include <saddlebench/matrices/formats/contents.hpp>
#include <saddlebench/matrices/support/text.hpp>
#include <saddlebench/solvers/registry.hpp>

#include "tools/harness/experiments/command_line.hpp"
#include "tools/harness/experiments/sweep.hpp"
#include "tools/harness/methods/definitions.hpp"
#include "tools/harness/methods/spelling.hpp"
#include "tools/harness/records/key_names.hpp"

namespace saddlebench::harness {
namespace {

/// Refuses unknown keys before any sweep is expanded.
void check_form(const Node& problem, const ProblemDefinitions& own) {
    const auto allow = [&](std::vector<std::string> keys) {
        keys.insert(keys.end(), {"fields", "rhs", "seed", "solution", "aux", "keys", "label"});
        problem.allow(keys);
    };
    if (problem.find("generator")) {
        for (const Node& name : problem.at("generator").items())
            allow(names_in(generator_named(name, own).options, {"generator"}));
    } else if (problem.find("collection")) {
        allow({"collection", "split"});
    } else if (problem.find("file")) {
        allow({"file", "split", "form"});
    } else if (problem.find("A") || problem.find("B")) {
        allow({"A", "B", "C", "D", "form"});
    } else {
        std::vector<std::string> keys = {"generator", "collection", "file", "A",    "B",
                                         "C",         "D",          "form", "split"};
        for (const GeneratorEntry& generator : registry().generators())
            keys = names_in(generator.options, keys);
        allow(keys);
        problem.fail("needs one of `generator`, `collection`, `file`, or the blocks `A` and `B`");
    }
}

bool has_blocks_without_C(const Source& source) {
    if (const auto* blocks = std::get_if<BlockSource>(&source.matrix)) return !blocks->C;
    const auto* whole = std::get_if<FileSource>(&source.matrix);
    std::error_code ignored;
    // A pipe can be read only once.
    if (whole == nullptr || !whole->file.variable.empty() || !is_regular_file(whole->file.path, ignored))
        return false;
    try {
        const formats::Contents contents(whole->file.path);
        return contents.has_blocks() && !contents.has("C");
    } catch (const InputError&) {
        return false;  // a cell that is to run reports this
    }
}

/// Reads one problem without sweeps, and keeps its keys and its command line in step with its source.
class ProblemReader {
  public:
    ProblemReader(const Node& node, const Paths& paths, const ProblemDefinitions& own)
        : node_(node), paths_(paths), own_(own) {}

    Problem read(std::optional<BlockForm> assumed_form) {
        Source& source = problem_.source;
        if (node_.find("generator")) {
            source.matrix = generator();
        } else if (node_.find("collection")) {
            source.matrix = CollectionSource{collection(), split()};
        } else if (node_.find("file")) {
            source.matrix = FileSource{file("file"), split()};
        } else {
            source.matrix = BlockSource{file("A"), file("B"), optional_file("C"), optional_file("D")};
        }
        source.fields = fields();
        source.rhs = rhs();
        source.form = form(assumed_form);
        const Node auxiliary = node_.find("aux").value_or(Node());
        for (const Node& entry : auxiliary.entries()) add_auxiliary(entry);
        if (const auto file = node_.find("solution")) {
            source.solution = paths_.existing_file(*file);
            problem_.parameters.set("solution", portable_name(file->text(), paths_.absolute));
            problem_.needs_its_file = true;
        }
        const Node keys = node_.find("keys").value_or(Node());
        for (const Node& entry : keys.entries()) add_own_key(entry);
        problem_.node = node_;
        if (const auto label = node_.find("label")) problem_.name = label->text();
        problem_.arguments = shell_words(words_);
        return problem_;
    }

  private:
    GeneratorSource generator() {
        const Node name = node_.at("generator");
        const GeneratorEntry& entry = generator_named(name, own_);
        Options given;
        for (const OptionSpec& spec : entry.options) {
            if (const auto value = node_.find(spec.name))
                given[spec.name] = read_option(*value, spec, paths_);
        }
        GeneratorSource source{&entry, with_defaults(given, entry.options, entry.name)};
        try {
            if (entry.size) entry.size(source.options);
        } catch (const InputError& error) {
            if (entry.formula.empty()) node_.fail(error.what());
            throw InputError(fmt::format("{}: {}: {}", entry.origin, to_string(source), error.what()));
        }
        problem_.numbers = numbers_of(entry, source.options);
        problem_.needs_its_file = own_.contains(entry.name);

        problem_.parameters.set("generator", problem_.name = entry.name);
        for (const OptionSpec& spec : entry.options) {
            if (!source.options.contains(spec.name)) continue;
            const auto written = node_.find(spec.name);
            problem_.parameters.set(
                spec.name, written ? key_value(*written, spec, paths_) : source.options.at(spec.name));
        }
        words_ = {"--generator", to_string(source)};
        if (!entry.file.empty()) words_.insert(words_.end(), {"--problems", unmistakable(entry.file)});
        return source;
    }

    void add_auxiliary(const Node& entry) {
        const std::string& name = entry.key();
        const auto plain = [](unsigned char letter) { return std::isalnum(letter) != 0 || letter == '_'; };
        if (name.empty() || !std::all_of(name.begin(), name.end(), plain))
            entry.fail("must be named with letters, digits and '_'");
        problem_.source.auxiliary[name] = paths_.existing_file(entry);
        problem_.parameters.set("aux." + name, portable_name(entry.text(), paths_.absolute));
        words_.insert(words_.end(), {"--aux", name + '=' + path_for_command(entry.text(), paths_.base)});
    }

    void add_own_key(const Node& entry) {
        require_plain_name(entry.key(), entry);
        declare_problem_key(entry.key(), entry);
        if (problem_.parameters.find(entry.key()) != nullptr) entry.fail("is a key of the problem already");
        problem_.parameters.set(entry.key(), to_value(entry.text()));
        if (const auto number = problem_.parameters.number(entry.key()))
            problem_.numbers[entry.key()] = *number;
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
        MatrixFile found = add_file(key);
        if (problem_.name.empty()) {
            const std::string name = found.path.filename().string();
            problem_.name = name.substr(0, name.find('.', 1));
        }
        return found;
    }

    std::optional<MatrixFile> optional_file(const std::string& key) {
        return node_.find(key) ? std::optional(file(key)) : std::nullopt;
    }

    SplitSource split() {
        const auto value = node_.find("split");
        if (!value) return {};
        const std::string& text = value->text();
        SplitSource source = value->checked([&] { return parse_split(text, paths_.base); });
        if (std::holds_alternative<IndexFile>(source)) {
            add_file("split");
        } else {
            add("split", to_value(to_string(source)), to_string(source));
        }
        return source;
    }

    std::optional<FieldsSource> fields() {
        const auto value = node_.find("fields");
        if (!value) return std::nullopt;
        const std::string& text = value->text();
        FieldsSource source = value->checked([&] { return parse_fields(text, paths_.base); });
        if (std::holds_alternative<MatrixFile>(source)) {
            add_file("fields");
        } else {
            add("fields", to_string(source), to_string(source));
        }
        return source;
    }

    RhsSource rhs() {
        const auto value = node_.find("rhs");
        const GeneratorSource* generated = problem_.source.generated();
        const bool has_its_own =
            generated != nullptr && generated->generator->has_rhs && !generated->generator->formula.empty();
        const std::string text = value ? value->text() : has_its_own ? "included" : "unit-solution";
        RhsSource source = value.value_or(node_).checked([&] { return parse_rhs(text, paths_.base); });
        const auto seed = node_.find("seed");
        if (auto* random = std::get_if<RandomRhs>(&source)) {
            if (seed) random->seed = seed->integer(0);
            add("rhs", "random", to_string(source));
            if (seed || problem_.parameters.find("seed") == nullptr || text.find(':') != std::string::npos)
                problem_.parameters.set("seed", static_cast<double>(random->seed));
            return source;
        }
        if (seed && problem_.parameters.find("seed") == nullptr) seed->fail("needs `rhs: random`");
        if (!value) return source;
        for (const MatrixFile& part : files_of(source)) require_file(part, *value);
        if (files_of(source).empty()) {
            add("rhs", to_string(source), to_string(source));
            return source;
        }
        const auto with_names = [&](auto rename) { return rename_rhs_files(text, paths_.base, rename); };
        add("rhs", with_names([&](const std::string& name) { return portable_name(name, paths_.absolute); }),
            with_names([&](const std::string& name) { return path_for_command(name, paths_.base); }));
        return source;
    }

    std::optional<BlockForm> form(std::optional<BlockForm> assumed) {
        const Source& source = problem_.source;
        const std::vector<std::string> names{"symmetric", "asymmetric"};
        if (const auto value = node_.find("form")) {
            const std::string word = value->choice("form", names);
            add("form", word, word);
            return word == names.front() ? BlockForm::symmetric : BlockForm::asymmetric;
        }
        // The command line assumes no form, so the cell's command must say it.
        if (assumed && !std::holds_alternative<UnitSolution>(source.rhs) && has_blocks_without_C(source))
            words_.insert(words_.end(),
                          {"--form", assumed == BlockForm::symmetric ? names.front() : names.back()});
        return assumed;
    }

    void add(const std::string& key, Value value, const std::string& argument) {
        problem_.parameters.set(key, std::move(value));
        if (key != "file") words_.push_back("--" + key);
        words_.push_back(argument);
    }

    MatrixFile add_file(const std::string& key) {
        const Node value = node_.at(key);
        add(key, portable_name(value.text(), paths_.absolute), path_for_command(value.text(), paths_.base));
        return paths_.existing_file(value);
    }

    const Node& node_;
    const Paths& paths_;
    const ProblemDefinitions& own_;
    Problem problem_;
    std::vector<std::string> words_;
};

/// A list of numbers under `fields` is their sizes, and no sweep.
Node with_sizes_joined(Node problem) {
    const auto fields = problem.find("fields");
    if (!fields || !fields->is_list()) return problem;
    std::string sizes;
    for (const Node& item : fields->items()) {
        if (!item.is_scalar() || !std::holds_alternative<double>(to_value(item.text()))) return problem;
        sizes += (sizes.empty() ? "" : ",") + item.text();
    }
    return problem.set("fields", Node::scalar(sizes, fields->where()));
}

}  // namespace

ProblemDefinitions problems_defined_in(const Node& root) {
    const Node all = root.find("problems").value_or(Node());
    if (all.is_list() || all.find("generator"))
        all.fail("defines problems by their formulas; those that an experiment runs stand under `problem`");
    ProblemDefinitions own = read_problem_definitions(all);
    for (const Node& one : all.entries()) {
        for (const OptionSpec& spec : own.at(name_of_definition(one))->options)
            declare_problem_key(spec.name, one);
    }
    return own;
}

std::vector<Problem> read_problems(const Node& node, const std::filesystem::path& base,
                                   std::optional<BlockForm> assumed_form, const ProblemDefinitions& own) {
    std::vector<Node> items = node.items();
    for (Node& item : items) {
        check_form(item, own);
        item = with_sizes_joined(item);
    }
    const Paths paths = paths_in(node, base);
    std::vector<Problem> problems;
    for (const Node& choice : expand(Node::list(items).under(node.key(), node.where())))
        problems.push_back(ProblemReader(choice, paths, own).read(assumed_form));
    return problems;
}

}  // namespace saddlebench::harness
