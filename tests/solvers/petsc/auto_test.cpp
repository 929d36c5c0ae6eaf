#include <gmock/gmock.h>

#include <saddlebench/matrices/io.hpp>
#include <saddlebench/solvers/threads.hpp>

#include "tests/solvers/petsc/local_mpi.hpp"
#include "tests/support/generated.hpp"
#include "tests/support/scratch.hpp"
#include "tools/harness/execution/compute.hpp"

namespace saddlebench::testing {
namespace {

using ::testing::Contains;
using ::testing::HasSubstr;
using ::testing::Not;

class PetscAuto : public LocalMpi {
  protected:
    /// The solution is all ones.
    void use_cube(double side) {
        cell.problem.source = generated("stokes", {{"s", side}, {"dim", 3.0}});
        system = load(cell.problem.source);
        exact = Vector::Ones(system.size());
    }

    /// As from a file, with a solution that the engine is not told.
    void use_matrix_of(const Source& source) {
        system = load(source);
        exact = Eigen::ArrayXd::LinSpaced(system.size(), 0, 7).sin();
        write_matrix(scratch.path() / "K.mtx", assemble(system));
        write_vector(scratch.path() / "f.mtx", assemble(system) * exact);
        cell.problem.source = Source(FileSource{{scratch.path() / "K.mtx"}, SplitAt{system.n()}},
                                     MatrixFile{scratch.path() / "f.mtx"});
        system = load(cell.problem.source);
    }

    harness::Record on_two_ranks() {
        set_threads(1);
        cell.engine = harness::Engine::petsc;
        cell.ranks = 2;
        return harness::petsc_cell(cell, [&]() -> const System& { return system; },
                                   {.solution_file = scratch.path() / "x.mtx"});
    }

    void expect_right(const harness::Record& record, bool up_to_a_constant = false) {
        ASSERT_EQ(record.status, harness::Outcome::converged) << record.message;
        Vector error = read_vector(scratch.path() / "x.mtx") - exact;
        if (up_to_a_constant) error.tail(system.m()).array() -= error.tail(system.m()).mean();
        EXPECT_LT(error.head(system.n()).norm(), 1e-6 * exact.head(system.n()).norm());
        EXPECT_LT(error.tail(system.m()).norm(), 1e-6 * exact.tail(system.m()).norm());
    }

    void expect_multigrid(const harness::Record& record, int most_steps) {
        EXPECT_EQ(record.inner, "amg");
        EXPECT_EQ(record.preconditioner, "block-triangular");
        EXPECT_THAT(record.note_codes, Not(Contains(NoteCode::fallback)));
        EXPECT_EQ(record.factor_entries, 0);
        EXPECT_LE(record.iterations - record.probe_iterations, most_steps);
    }

    Scratch scratch;
    harness::Cell cell;
    System system;
    Vector exact;
};

TEST_F(PetscAuto, FactorsASmallSystem) {
    use_cube(4);
    const harness::Record record = on_two_ranks();
    expect_right(record);
    EXPECT_EQ(record.preconditioner, "rss");
    EXPECT_EQ(record.inner, "direct");
    EXPECT_THAT(record.notes, Contains(HasSubstr("chose rss")));
}

TEST_F(PetscAuto, TakesMultigridForAGeneratedSystemWithoutLoadingIt) {
    cell = {.problem = {generated("stokes", {{"s", 34.0}, {"dim", 3.0}})},
            .engine = harness::Engine::petsc,
            .ranks = 2};
    const harness::Record record = harness::petsc_cell(
        cell, []() -> const System& { throw std::logic_error("the launcher built the whole system"); }, {});
    expect_multigrid(record, 60);
    EXPECT_THAT(record.field_errors, ::testing::ElementsAre(::testing::Lt(1e-6), ::testing::Lt(1e-6)));
}

TEST_F(PetscAuto, TellsMultigridTheComponentsAndUnitsOfASinker) {
    use_matrix_of(generated("sinker", {{"dim", 3.0}, {"grid", 8.0}, {"contrast", 100.0}}));
    const harness::Record record = on_two_ranks();
    expect_right(record, true);
    expect_multigrid(record, 65);
    EXPECT_THAT(record.notes, Contains(HasSubstr("3 components it takes without their couplings")));
}

TEST_F(PetscAuto, HasATermForConvection) {
    use_matrix_of(generated("stokes", {{"s", 16.0}, {"dim", 3.0}, {"convection", 40.0}}));
    const harness::Record record = on_two_ranks();
    expect_right(record);
    expect_multigrid(record, 60);
    EXPECT_THAT(record.backends, ::testing::ElementsAre("amg", "amg"));  // A, and the L of that term
}

TEST_F(PetscAuto, TakesTheSchurComplementOfOptimalControl) {
    use_matrix_of(generated("control", {{"grid", 288.0}}));
    const harness::Record record = on_two_ranks();
    expect_right(record);
    expect_multigrid(record, 90);
    EXPECT_EQ(record.preconditioner_options.text("schur"), "matching");
}

TEST_F(PetscAuto, ExplainsAKnownSolutionThatDiffersByANullVector) {
    cell.problem.source = generated("stokes", {{"s", 16.0}, {"dim", 3.0}, {"constraints", "redundant"}});
    system = load(cell.problem.source);
    const harness::Record record = on_two_ranks();
    expect_multigrid(record, 60);
    EXPECT_THAT(record.note_codes, Contains(NoteCode::singular));
    const Vector x = read_vector(scratch.path() / "x.mtx");
    EXPECT_LT((x.head(system.n()).array() - 1).abs().maxCoeff(), 1e-6);
}

TEST_F(PetscAuto, FallsBackFromAStallAndFromAnError) {
    use_cube(14);
    for (const auto& [sabotage, cause] :
         {std::pair{"relax_weight_all 50", "was left after"}, {"max_levels 1", "Number of levels"}}) {
        setenv("PETSC_OPTIONS", (std::string("-shiftsplit_pc_hypre_boomeramg_") + sabotage).c_str(), 1);
        const harness::Record record = on_two_ranks();
        expect_right(record);
        EXPECT_EQ(record.preconditioner, "rss");
        EXPECT_THAT(record.notes, Contains(HasSubstr(cause)));
        EXPECT_THAT(record.notes, Contains("fell back to rss with direct inner solves"));
        EXPECT_THAT(record.note_codes, Not(Contains(NoteCode::backend)));
    }
}

TEST_F(PetscAuto, StaysWithMultigridAtTheUsersLimit) {
    use_cube(14);
    cell.settings.max_iterations = 3;
    const harness::Record record = on_two_ranks();
    EXPECT_EQ(record.status, harness::Outcome::max_iterations);
    expect_multigrid(record, 3);
}

}  // namespace
}  // namespace saddlebench::testing
