#include <saddlebench/solvers/registry.hpp>

#include <saddlebench/matrices/error.hpp>
#include <saddlebench/matrices/support/spelling.hpp>
#include <saddlebench/solvers/inner/backends.hpp>
#include <saddlebench/solvers/preconditioner.hpp>
#include <saddlebench/solvers/preconditioners/augmentation.hpp>
#include <saddlebench/solvers/preconditioners/baselines.hpp>
#include <saddlebench/solvers/preconditioners/ppss.hpp>
#include <saddlebench/solvers/preconditioners/shift_splitting.hpp>

namespace saddlebench {
namespace {

Registry built_in_methods() {
    Registry table;
    table.add(no_preconditioner());
    table.add({"ss", "shift-splitting: [αI + A, Bᵀ; -C, αI]", make<ShiftSplitting<Setup>>});
    table.add({"rss", "relaxed shift-splitting: [A, Bᵀ; -C, αI]", make<RelaxedShiftSplitting<Setup>>});
    table.add({"ppss", "positive-definite and skew splitting: (αI + H)(αI + S)/(2α)", make<Ppss<Setup>>});
    table.add({"aug", "augmentation block triangular: [A + BᵀC/α, Bᵀ; 0, -αI]", make<Augmentation<Setup>>});
    table.add(generalised_shift_splitting());
    table.add(block_diagonal());
    table.add(block_triangular());
    table.add(whole_lu());

    table.add(iterative_backend());
    table.add(direct_backend());
    table.add(cg_backend());
    table.add(gmres_backend());
    table.add(cholmod_backend());
    table.add(umfpack_backend());
    table.add(amg_backend());
    return table;
}

template <class Entry>
void add_entry(std::deque<Entry>& entries, Entry entry, const std::string& what) {
    const std::string subject = "the " + what + " '" + entry.name + "'";
    if (entry.name.empty() ||
        entry.name.find_first_not_of("abcdefghijklmnopqrstuvwxyz0123456789-_") != std::string::npos) {
        throw InputError(subject + " must be named with a-z, 0-9, '-' and '_' only");
    }
    bool taken = entry.name == "auto";
    for (const Entry& other : entries) taken = taken || other.name == entry.name;
    if (taken) throw InputError(subject + " is registered already");
    if (!entry.make) throw InputError(subject + " has no maker");
    entries.push_back(std::move(entry));
}

template <class Entry>
const Entry& find_entry(const std::deque<Entry>& entries, std::string_view name, std::string_view what) {
    std::vector<std::string> names{"auto"};
    for (const Entry& entry : entries) {
        if (entry.name == name) return entry;
        names.push_back(entry.name);
    }
    throw InputError(unknown_name(what, name, names));
}

}  // namespace

void Registry::add(PreconditionerEntry entry) {
    add_entry(preconditioners_, std::move(entry), "preconditioner");
}

void Registry::add(BackendEntry entry) {
    add_entry(backends_, std::move(entry), "backend");
}

const PreconditionerEntry& Registry::preconditioner(std::string_view name) const {
    return find_entry(preconditioners_, name, "preconditioner");
}

const BackendEntry& Registry::backend(std::string_view name) const {
    return find_entry(backends_, name, "inner solver");
}

Registry& registry() {
    // Never destroyed: its makers may be the code of a plugin that is unloaded first.
    static auto* const table = new Registry(built_in_methods());
    return *table;
}

}  // namespace saddlebench
