// The cells that the library computes in this process.

#include <sys/resource.h>

#include <algorithm>

#include <saddlebench/matrices/structure/complex.hpp>
#include <saddlebench/solvers/analysis/spectrum.hpp>
#include <saddlebench/solvers/solve/several_solves.hpp>

#include "tools/harness/execution/compute.hpp"
#include "tools/harness/execution/executor.hpp"
#include "tools/harness/execution/findings.hpp"
#include "tools/harness/records/from_result.hpp"

namespace saddlebench::harness {
namespace {

/// A record is shared, and so does not say where its files were.
std::string without_folder(const std::string& file) {
    return std::filesystem::path(file).filename().string();
}

std::int64_t peak_memory_so_far() {
    rusage usage{};
    getrusage(RUSAGE_SELF, &usage);
    return usage.ru_maxrss * 1024;
}

}  // namespace

Record compute_here(const Cell& cell, const SystemLoader& system, const Context& context) {
    if (cell.kind == Kind::spectrum) return spectrum_cell(cell, system());
    if (cell.kind == Kind::theory) return theory_cell(cell, system());
    Record record = cell.engine == Engine::petsc    ? petsc_cell(cell, system, context)
                    : cell.kind == Kind::properties ? properties_cell(system())
                                                    : solve_cell(cell, system(), context);
    if (!cell.has_claims() || !record.has_result()) return record;
    // What the claims take is no cost of the method.
    if (record.peak_memory_bytes == 0) record.peak_memory_bytes = peak_memory_so_far();
    claims::Inquiry inquiry = inquiry_into(cell, system(), record);
    add_findings(cell, inquiry, record);
    return record;
}

Record solve_cell(const Cell& cell, const System& system, const Context& context) {
    Solver solver(system, cell.settings);
    SeveralSolves solves;
    solves.add(solver.solve());
    for (Result& result : solver.solve_all(system.further_rhs)) solves.add(std::move(result));
    if (!context.solution_file.empty())
        write_solutions(context.solution_file, solves.solutions(), system.complex_form);

    Record record = record_of(solves.summary(), without_folder);
    record.right_hand_sides = static_cast<int>(solves.solutions().size());
    return record;
}

Record properties_cell(const System& system) {
    Record record;
    record.status = Outcome::computed;
    record.values.set("nnz_A", static_cast<double>(system.A.nonZeros()));
    record.values.set("nnz_B", static_cast<double>(system.Bt.nonZeros()));
    record.values.set("nnz_C", static_cast<double>(system.C.nonZeros()));
    record.values.set("nnz_D", static_cast<double>(system.D.nonZeros()));
    return record;
}

Record spectrum_cell(const Cell& cell, const System& system) {
    const Spectrum found =
        spectrum(system, cell.settings,
                 speaks_of_eigenvalues(cell) ? EigenvalueErrors::wanted : EigenvalueErrors::unwanted);
    Record record = record_of(found.setup, without_folder);
    record.accuracy.reset();  // nothing has stopped on it
    add_notes(record, found.notes);
    record.status = Outcome::computed;
    record.eigenvalues = found.eigenvalues;
    double max_imag = 0;
    for (const auto& eigenvalue : found.eigenvalues) max_imag = std::max(max_imag, eigenvalue.imag());
    record.values.set("min_real", found.eigenvalues.front().real());
    record.values.set("max_real", found.eigenvalues.back().real());
    record.values.set("max_imag", max_imag);
    if (!found.is_estimate) record.values.set("at_one", static_cast<double>(found.at_one));
    record.values.set("spectral_radius", found.nullity > 0 ? std::max(1.0, found.radius) : found.radius);
    if (found.nullity > 0) {
        record.values.set("nullity", static_cast<double>(found.nullity));
        record.values.set("pseudo_spectral_radius", found.radius);
    }
    if (std::isfinite(found.condition)) record.values.set("condition", found.condition);
    claims::Inquiry inquiry = inquiry_into(cell, system, record, &found);
    add_findings(cell, inquiry, record);
    return record;
}

Record record_of_system(const System& system, const Source& source) {
    Record record;
    record.n = system.n();
    record.m = system.m();
    add_notes(record, with_code(NoteCode::input, system.notes));
    if (source.reads_files()) record.fingerprint = fingerprint(system);
    return record;
}

std::shared_ptr<const System> load_shared(const Source& source, const LoadOptions& options) {
    return std::make_shared<const System>(load(source, options));
}

}  // namespace saddlebench::harness
