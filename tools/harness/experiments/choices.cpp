#include "tools/harness/experiments/choices.hpp"

#include "tools/harness/experiments/command_line.hpp"

namespace saddlebench::harness {
namespace {

void collect_absolute_paths(const Node& node, const std::filesystem::path& base,
                            std::set<std::filesystem::path>& paths) {
    if (node.is_scalar() && node.text().find('/') != std::string::npos) {
        for (const std::string& name : rhs_file_names(node.text(), base)) {
            if (name.starts_with('/')) paths.insert(name);
        }
    }
    if (node.is_scalar() || node.is_empty_list()) return;
    for (const Node& part : node.is_list() ? node.items() : node.entries())
        collect_absolute_paths(part, base, paths);
}

OptionValue read_option(const Node& node, const OptionSpec& spec, const Paths& paths) {
    if (spec.kind == OptionSpec::Kind::file) return to_string(paths.existing_file(node));
    if (spec.kind == OptionSpec::Kind::choice) return node.choice(spec.name, spec.choices);
    OptionValue value = node.number();
    node.under({}, node.where()).checked([&] { spec.check(value); });
    return value;
}

}  // namespace

Paths::Paths(std::filesystem::path folder, const Node& node) : base(std::move(folder)) {
    collect_absolute_paths(node, base, absolute);
}

MatrixFile Paths::existing_file(const Node& node) const {
    const std::string& text = node.text();
    MatrixFile file = node.checked([&] { return parse_matrix_file(text, base); });
    require_file(file, node);
    return file;
}

void require_file(const MatrixFile& file, const Node& node) {
    std::error_code ignored;
    if (!std::filesystem::exists(file.path, ignored)) node.fail(file.path.string() + ": no such file");
}

Options read_options(const Node& map, const std::vector<OptionSpec>& specs, const Paths& paths,
                     const std::string& prefix, Keys& keys) {
    Options options;
    for (const OptionSpec& spec : specs) {
        const auto given = map.find(spec.name);
        if (!given) continue;
        const OptionValue& value = options[spec.name] = read_option(*given, spec, paths);
        const bool file = spec.kind == OptionSpec::Kind::file;
        keys.set(prefix + spec.name, file ? portable_name(given->text(), paths.absolute) : value);
    }
    return options;
}

}  // namespace saddlebench::harness
