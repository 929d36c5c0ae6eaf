#include "tools/harness/experiments/petsc/stock_options.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <iterator>
#include <sstream>
#include <string_view>

#include <saddlebench/matrices/error.hpp>
#include <saddlebench/matrices/support/text.hpp>

namespace saddlebench::launcher {
namespace {

// Lists of words. In a name, # stands for a whole number and a last * for anything.

/// Prefixes of nested solvers. Any number of them may stand before an option.
constexpr std::string_view solver_prefixes =
    "fieldsplit_#_ fieldsplit_ inner_ upper_ lsc_ sub_#_ sub_ redundant_ ksp_ mg_levels_#_ mg_levels_ "
    "mg_coarse_ "
    "esteig_ pc_gamg_esteig_ shiftsplit_schur_ shiftsplit_";

/// MUMPS's controls go by number, since others write its factors or its matrix to disk.
constexpr std::string_view allowed_options =
    "ksp_type ksp_rtol ksp_atol ksp_divtol ksp_max_it ksp_norm_type ksp_pc_side ksp_gmres_restart "
    "ksp_gmres_classicalgramschmidt ksp_gmres_modifiedgramschmidt ksp_gmres_cgs_refinement_type "
    "ksp_gmres_preallocate ksp_gcr_restart ksp_lgmres_augment ksp_fcg_mmax ksp_bcgsl_ell "
    "ksp_cg_single_reduction ksp_richardson_scale ksp_richardson_self_scale ksp_chebyshev_* "
    "pc_type pc_use_amat pc_fieldsplit_* pc_jacobi_* pc_sor_* pc_bjacobi_* pc_asm_* pc_factor_* pc_gamg_* "
    "pc_mg_* "
    "pc_lsc_* pc_redundant_number pc_hypre_type pc_hypre_boomeramg_* pc_shiftsplit_* "
    "mat_schur_complement_ainv_type mat_mumps_icntl_6 mat_mumps_icntl_7 mat_mumps_icntl_8 mat_mumps_icntl_10 "
    "mat_mumps_icntl_13 mat_mumps_icntl_14 mat_mumps_icntl_23 mat_mumps_icntl_24 mat_mumps_icntl_28 "
    "mat_mumps_icntl_29 mat_mumps_icntl_35 mat_mumps_cntl_#";

/// Members of the families above that produce output, and the ways to ask for an interpreter or a library.
constexpr std::string_view refused_fragments =
    "view monitor print dump log draw file load save python matlab hpddm";

/// The experiment sets these for the outer solver, so that all its methods stop alike.
constexpr std::string_view stopping_options = "ksp_rtol ksp_atol ksp_divtol ksp_max_it";

std::vector<std::string> words_of(std::string_view text) {
    std::istringstream stream{std::string(text)};
    return {std::istream_iterator<std::string>(stream), {}};
}

/// The length of the start of `name` that `pattern` matches; 0 if it does not.
std::size_t matched_length(std::string_view pattern, std::string_view name) {
    std::size_t at = 0;
    for (const char wanted : pattern) {
        if (wanted == '*') return name.size();
        const std::size_t before = at;
        if (wanted == '#') {
            at = std::min(name.find_first_not_of("0123456789", at), name.size());
        } else if (at < name.size() && name[at] == wanted) {
            ++at;
        }
        if (at == before) return 0;
    }
    return at;
}

bool is_listed(std::string_view name, std::string_view list) {
    const std::vector<std::string> patterns = words_of(list);
    return !name.empty() && std::any_of(patterns.begin(), patterns.end(), [&](const std::string& pattern) {
        return matched_length(pattern, name) == name.size();
    });
}

bool is_allowed_option(std::string_view name) {
    const std::vector<std::string> prefixes = words_of(solver_prefixes);
    while (!is_listed(name, allowed_options)) {
        const auto prefix = std::find_if(prefixes.begin(), prefixes.end(),
                                         [&](const std::string& p) { return matched_length(p, name) > 0; });
        if (prefix == prefixes.end()) return false;
        name.remove_prefix(matched_length(*prefix, name));
    }
    return true;
}

[[noreturn]] void refuse_option(std::string_view word, std::string_view reason) {
    throw InputError(fmt::format("petsc_options: {} is refused: {}", excerpt(word), reason));
}

}  // namespace

std::vector<std::string> checked_stock_options(const std::string& options) {
    constexpr std::size_t longest_word = 200;
    std::vector<std::string> words = words_of(options);
    if (words.empty()) throw InputError("petsc_options is empty");
    bool after_name = false;
    for (const std::string& given : words) {
        const std::string word = lower_case(given);  // PETSc ignores case
        if (word.size() > longest_word ||
            word.find_first_not_of("abcdefghijklmnopqrstuvwxyz0123456789_.,+-/") != std::string::npos) {
            refuse_option(given, "names and values are short, and made of letters, digits and _ . , + -");
        }
        for (const std::string& fragment : words_of(refused_fragments)) {
            if (word.find(fragment) != std::string::npos)
                refuse_option(given, "it can load code or write files");
        }
        // Three of hypre's smoothers have a slash in their names. Nothing else may look like a path.
        if (word.find('/') != std::string::npos &&
            !is_listed(word, "sor/jacobi backward-sor/jacobi symmetric-sor/jacobi l1scaled-sor/jacobi")) {
            refuse_option(given, "it names a file");
        }
        const bool is_name = word[0] == '-' && !parse_number(word);
        if (is_name && is_listed(word.substr(1), stopping_options)) {
            refuse_option(given, "`tolerance` and `max_iterations` say when the outer solver stops");
        }
        if (is_name && !is_allowed_option(word.substr(1))) {
            refuse_option(given,
                          "it is not among the solver options that are known to load no code and write no "
                          "file. Your own runs can set any option in the environment variable PETSC_OPTIONS");
        }
        if (!is_name && !after_name) refuse_option(given, "a value must follow an option's name");
        after_name = is_name;
    }
    return words;
}

}  // namespace saddlebench::launcher
