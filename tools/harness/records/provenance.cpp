#include "tools/harness/records/provenance.hpp"

#include <dlfcn.h>
#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <fstream>
#include <nlohmann/json_fwd.hpp>

#include <saddlebench/matrices/sources/sha256.hpp>
#include <saddlebench/matrices/support/files.hpp>
#include <saddlebench/matrices/support/text.hpp>
#include <saddlebench/solvers/registry.hpp>
#include <saddlebench/solvers/threads.hpp>

#include "tools/harness/experiments/command_line.hpp"
#include "tools/harness/records/json.hpp"

namespace saddlebench::harness {
namespace {

struct Plugin {
    std::filesystem::path file;
    void* handle = nullptr;
    std::string fingerprint;
    std::vector<std::string> preconditioners;
    std::vector<std::string> backends;
};

std::vector<Plugin>& plugins() {
    static std::vector<Plugin> loaded;
    return loaded;
}

std::string fingerprint_of_file(const std::filesystem::path& file) {
    return Sha256().add(read_bytes(file, SIZE_MAX / 2)).hex();
}

/// A function of whichever library is loaded, so that the version is that of the code that runs.
template <class Function>
Function* loaded_function(const char* name, void* library = RTLD_DEFAULT) {
    return reinterpret_cast<Function*>(dlsym(library, name));
}

Keys library_versions() {
    const auto dotted = [](const std::array<int, 3>& parts) {
        return fmt::format("{}.{}.{}", parts[0], parts[1], parts[2]);
    };
    Keys versions;
    std::array<int, 3> parts{};
    versions.set("Eigen", SADDLEBENCH_EIGEN);
#ifdef SADDLEBENCH_PETSC
    versions.set("PETSc", SADDLEBENCH_PETSC);
#endif
    for (const auto& [library, function] :
         {std::pair("SuiteSparse", "SuiteSparse_version"), {"CHOLMOD", "cholmod_version"}}) {
        if (auto* ask = loaded_function<int(int*)>(function)) {
            ask(parts.data());
            versions.set(library, dotted(parts));
        }
    }
    if (auto* ask = loaded_function<void(int*, int*, int*)>("ilaver_")) {
        ask(&parts[0], &parts[1], &parts[2]);
        versions.set("LAPACK", dotted(parts));
    }
    if (auto* ask = loaded_function<char*()>("openblas_get_config")) versions.set("BLAS", ask());
    versions.set("yaml-cpp", SADDLEBENCH_YAML_CPP);
    versions.set("nlohmann-json", dotted({NLOHMANN_JSON_VERSION_MAJOR, NLOHMANN_JSON_VERSION_MINOR,
                                          NLOHMANN_JSON_VERSION_PATCH}));
    versions.set("fmt", dotted({FMT_VERSION / 10000, FMT_VERSION / 100 % 100, FMT_VERSION % 100}));
    return versions;
}

std::string processor_name() {
    std::ifstream info("/proc/cpuinfo");
    for (std::string line; std::getline(info, line);) {
        if (line.starts_with("model name")) return std::string(trimmed(line.substr(line.find(':') + 1)));
    }
    return "unknown";
}

/// The names of the entries from `first` on.
template <class Entries>
std::vector<std::string> names_from(const Entries& entries, std::size_t first) {
    std::vector<std::string> names;
    for (std::size_t i = first; i < entries.size(); ++i) names.push_back(entries[i].name);
    return names;
}

}  // namespace

const char* version() {
    return SADDLEBENCH_VERSION;
}

Provenance current_provenance() {
    Provenance provenance;
    provenance.version = version();
    provenance.commit = commit();
#ifdef __clang__
    provenance.compiler = __VERSION__;
#else
    provenance.compiler = "GCC " __VERSION__;
#endif
    provenance.libraries = library_versions();
    for (const Plugin& plugin : plugins())
        provenance.plugins.set(plugin.file.filename().string(), plugin.fingerprint);
    provenance.processor = processor_name();
    provenance.threads = threads();
    return provenance;
}

std::string build_fingerprint() {
    Sha256 hash;
    hash.add(provenance_json({.provenance = current_provenance()}))
        .add(fingerprint_of_file("/proc/self/exe"));
    for (const Plugin& plugin : plugins()) hash.add(plugin.fingerprint);
    Dl_info library{};
    if (dladdr(reinterpret_cast<void*>(&registry), &library) != 0)
        hash.add(fingerprint_of_file(library.dli_fname));
    return hash.hex();
}

void load_plugin(const std::filesystem::path& file) {
    const auto fail = [&](std::string_view cause) {
        throw InputError(fmt::format("{}: {}", file.string(), cause));
    };
    Plugin plugin{file, nullptr, fingerprint_of_file(file)};
    // A path without a '/' would be sought among the system's libraries. It is never unloaded: the registry
    // points into it.
    plugin.handle = dlopen(std::filesystem::absolute(file).c_str(), RTLD_NOW | RTLD_LOCAL);
    if (plugin.handle == nullptr) fail(fmt::format("cannot be loaded as a plugin: {}", dlerror()));
    const auto same_library = [&](const Plugin& other) { return other.handle == plugin.handle; };
    if (std::any_of(plugins().begin(), plugins().end(), same_library)) return;

    auto* add_methods = loaded_function<void(Registry&)>("saddlebench_register", plugin.handle);
    if (add_methods == nullptr) {
        fail("is no plugin: it lacks extern \"C\" void saddlebench_register(saddlebench::Registry&)");
    }
    const std::size_t preconditioners = registry().preconditioners().size();
    const std::size_t backends = registry().backends().size();
    try {
        add_methods(registry());
    } catch (const std::exception& error) {
        fail(error.what());
    }
    plugin.preconditioners = names_from(registry().preconditioners(), preconditioners);
    plugin.backends = names_from(registry().backends(), backends);
    plugins().push_back(std::move(plugin));
}

std::string plugin_arguments(const Cell& cell) {
    const auto among = [](const std::vector<std::string>& names, const MethodChoice& choice) {
        return std::count(names.begin(), names.end(), choice.name) > 0;
    };
    std::string arguments;
    for (const Plugin& plugin : plugins()) {
        if (among(plugin.preconditioners, cell.settings.preconditioner) ||
            among(plugin.backends, cell.settings.inner)) {
            arguments += ' ' + shell_words({"--plugin", plugin.file.string()});
        }
    }
    return arguments;
}

}  // namespace saddlebench::harness
