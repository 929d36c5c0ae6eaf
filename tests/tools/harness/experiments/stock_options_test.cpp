#include "tools/harness/experiments/petsc/stock_options.hpp"

#include <gmock/gmock.h>

#include <random>

#include <saddlebench/matrices/error.hpp>

namespace saddlebench::launcher {
namespace {

const std::vector<std::string> harmless_options{
    "-pc_type fieldsplit",
    "-pc_fieldsplit_schur_precondition selfp",
    "-fieldsplit_0_pc_hypre_boomeramg_interp_type ext+i",
    "-fieldsplit_0_pc_hypre_boomeramg_relax_type_up backward-SOR/Jacobi",
    "-fieldsplit_0_pc_hypre_boomeramg_no_CF",
    "-fieldsplit_0_mg_levels_2_sub_pc_factor_levels 1",
    "-fieldsplit_1_lsc_ksp_rtol 1e-3",
    "-fieldsplit_0_pc_gamg_threshold -1",
    "-mg_levels_ksp_chebyshev_esteig 0,0.1,0,1.1",
    "-shiftsplit_schur_ksp_type cg",
    "-mat_mumps_icntl_14 50",
};

const std::vector<std::string> refused_options{
    "-dll_append libmine.so",
    "-DLL_Prepend libmine.so",
    "-options_file more.txt",
    "-options_file_yaml more.yaml",
    "-prefix_push dll_",
    "-pc_type python",
    "-fieldsplit_0_pc_gamg_esteig_ksp_type PYTHON",
    "-pc_python_type mine.Pc",
    "-pc_type ./libmine.so",
    "-pc_type hpddm",
    "-ksp_view ascii:out.txt",
    "-ksp_view_mat binary",
    "-fieldsplit_0_ksp_monitor",
    "-pc_hypre_boomeramg_print_debug",
    "-pc_mg_dump_binary",
    "-log_view",
    "-info",
    "-history out",
    "-start_in_debugger",
    "-mat_mumps_icntl_22 1",
    "-job_solution out",
    "-ksp_rtol 0.1",
    "-pc_type none : other",
    "-pc_type ${HOME}",
    "-pc_type none stray",
    "--mca x y",
    "-",
};

TEST(StockOptions, AreSplitAtAnyWhiteSpace) {
    EXPECT_THAT(checked_stock_options(" -pc_type\tjacobi\n-PC_Jacobi_abs "),
                ::testing::ElementsAre("-pc_type", "jacobi", "-PC_Jacobi_abs"));
    EXPECT_THROW(checked_stock_options(" "), InputError);
}

TEST(StockOptions, OneThatDoesMoreThanConfigureIsRefusedWhereverItStands) {
    std::mt19937 random(1);
    const auto some_harmless = [&] {
        std::string text = " ";
        for (auto count = random() % 4; count > 0; --count) {
            text += harmless_options[random() % harmless_options.size()] + " ";
        }
        return text;
    };
    for (const std::string& option : harmless_options) {
        EXPECT_NO_THROW(checked_stock_options(some_harmless() + option + some_harmless())) << option;
    }
    for (const std::string& option : refused_options) {
        EXPECT_THROW(checked_stock_options(option), InputError) << option;
        EXPECT_THROW(checked_stock_options(some_harmless() + option + some_harmless()), InputError) << option;
    }
}

}  // namespace
}  // namespace saddlebench::launcher
