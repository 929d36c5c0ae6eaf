#pragma once

// Preconditioners that are formulas, on the native engine.

#include <saddlebench/matrices/system.hpp>
#include <saddlebench/solvers/formula/language/names.hpp>
#include <saddlebench/solvers/formula/steps/compiled.hpp>
#include <saddlebench/solvers/preconditioners/catalogue.hpp>
#include <saddlebench/solvers/registry.hpp>

namespace saddlebench {

struct FieldStructure;

PreconditionerEntry no_preconditioner();
PreconditionerEntry entry_from(const CatalogueEntry& listed);

/// The text of P for the options that it has. Empty if it is no formula.
std::string formula_of(const MethodChoice& preconditioner);

/// A formula for one of the preconditioner's numbers, in its names.
formula::Formula number_formula(const MethodChoice& preconditioner, const std::string& text);

/// Its value, on a system as the preconditioner would see it.
double number_on(const System& system, const formula::Formula& number, formula::ParameterValues parameters,
                 Notes& notes);

/// Those of these names that the analysis finds, for another engine. It solves with A by multigrid.
std::map<std::string, SparseMatrix> found_matrices(const System& system,
                                                   const std::function<const FieldStructure&()>& structure,
                                                   const Options& options,
                                                   const std::vector<std::string>& names);

/// The component of each unknown of A, from 0, as a formula would take them. Empty if there are too many.
std::vector<int> components_of(const System& system);

/// All that the system says of a formula's names and sizes.
formula::Outline outline_of(const System& system);

}  // namespace saddlebench
