#include "tools/petsc/launcher/arguments.hpp"

#include <fmt/core.h>

#include <cmath>
#include <set>

#include <saddlebench/matrices/error.hpp>

#include "tools/petsc/launcher/stock_options.hpp"

namespace saddlebench::launcher {
namespace {

void add_option(Words& words, std::string name, const harness::Value& value) {
    words.push_back(std::move(name));
    const auto* number = std::get_if<double>(&value);
    words.push_back(number != nullptr ? fmt::format("{:.17g}", *number) : std::get<std::string>(value));
}

[[noreturn]] void refuse_method(std::string_view what, std::string_view instead) {
    throw InputError(fmt::format("the PETSc engine has no {}; {}", what, instead));
}

void add_inner_options(Words& words, const Options& options) {
    for (const auto& [name, value] : options) {
        if (name == "tolerance") {
            add_option(words, "-pc_shiftsplit_inner_rtol", value);
        } else if (name == "max_iterations") {
            add_option(words, "-pc_shiftsplit_inner_cap", value);
        } else if (name == "restart") {
            add_option(words, "-pc_shiftsplit_inner_restart", value);
        } else if (name == "block_size") {
            add_option(words, "-pc_shiftsplit_block_size", value);
        } else {
            refuse_method(fmt::format("inner option '{}'", name),
                          "petsc_options can configure the inner KSP");
        }
    }
}

void add_inner(Words& words, const MethodChoice& inner, bool two_subsystems, int ranks) {
    static const std::set<std::string> presets{"direct", "iterative", "cg", "gmres", "amg"};
    if (presets.contains(inner.name)) {
        add_option(words, "-pc_shiftsplit_inner", inner.name);
    } else if (inner.name != "cholmod" && inner.name != "umfpack") {
        refuse_method(fmt::format("inner solver '{}'", inner.name),
                      "it has iterative, direct, cg, gmres and amg");
    } else if (ranks > 1) {
        refuse_method(fmt::format("{} on several ranks", inner.name),
                      "`direct` factors by MUMPS on any number");
    } else {
        for (const std::string prefix : {"-shiftsplit_", "-shiftsplit_schur_"}) {
            add_option(words, prefix + "pc_type", inner.name == "cholmod" ? "cholesky" : "lu");
            add_option(words, prefix + "pc_factor_mat_solver_type", inner.name);
            if (!two_subsystems) break;
        }
    }
    add_inner_options(words, inner.options);
}

void add_preconditioner(Words& words, const Settings& settings, int ranks) {
    static const std::set<std::string> variants{"ss", "rss", "ppss", "aug"};
    const std::string& name = settings.preconditioner.name;
    if (name == "none") return;
    if (!variants.contains(name)) {
        refuse_method(fmt::format("preconditioner '{}'", name),
                      "it has none, ss, rss, ppss and aug, and PETSc's own through petsc_options");
    }
    if (settings.alpha.rule == Alpha::Rule::tune) {
        refuse_method("`alpha: tune`", "tune on the native engine, or sweep a range of alphas");
    }
    add_option(words, "-pc_type", "shiftsplit");
    add_option(words, "-pc_shiftsplit_type", name);
    add_option(words, "-pc_shiftsplit_detect_signs", "false");  // the reader has done that
    add_option(
        words,
        settings.alpha.rule == Alpha::Rule::fixed ? "-pc_shiftsplit_alpha" : "-pc_shiftsplit_alpha_scale",
        settings.alpha.value);
    add_inner(words, settings.inner, name == "ppss", ranks);
}

}  // namespace

Settings resolved(const Settings& wanted) {
    Settings settings = wanted;
    const bool stationary = settings.method == OuterMethod::stationary;
    if (settings.preconditioner.name == "auto") settings.preconditioner.name = stationary ? "ss" : "rss";
    if (settings.inner.name == "auto") settings.inner.name = "direct";
    if (settings.alpha.rule == Alpha::Rule::automatic) {
        const std::string& inner = settings.inner.name;
        const bool exact = inner == "direct" || inner == "cholmod" || inner == "umfpack";
        settings.alpha =
            Alpha::estimate(exact && !stationary && settings.preconditioner.name != "ppss" ? 1e-4 : 1);
    }
    return settings;
}

Words method_arguments(const harness::Cell& cell) {
    const Settings settings = resolved(cell.settings);
    Words words;
    add_option(words, "-job_tolerance", settings.tolerance);
    add_option(words, "-job_max_iterations", static_cast<double>(settings.max_iterations));
    if (std::isfinite(settings.time_limit)) add_option(words, "-job_seconds", settings.time_limit);
    if (settings.method == OuterMethod::stationary) {
        add_option(words, "-ksp_type", "richardson");
        add_option(words, "-ksp_richardson_scale", 2.0);
        add_option(words, "-ksp_norm_type", "unpreconditioned");
    } else if (settings.restart > 0) {
        add_option(words, "-ksp_gmres_restart", static_cast<double>(settings.restart));
    }
    if (cell.petsc_options.empty()) {
        // With PETSc's single pass of Gram-Schmidt the basis loses its orthogonality, and PPSS stalls.
        add_option(words, "-ksp_gmres_cgs_refinement_type", "refine_ifneeded");
        add_preconditioner(words, settings, cell.ranks);
    } else {
        const Words stock = checked_stock_options(cell.petsc_options);
        words.insert(words.end(), stock.begin(), stock.end());
    }
    return words;
}

Words generator_arguments(const StokesParameters& parameters) {
    Words words;
    add_option(words, "-job_s", static_cast<double>(parameters.s));
    add_option(words, "-job_mu", parameters.mu);
    add_option(words, "-job_k", parameters.k);
    add_option(words, "-job_contrast", parameters.contrast);
    add_option(words, "-job_dim", static_cast<double>(parameters.dim));
    return words;
}

}  // namespace saddlebench::launcher
