#include <cmath>

#include <saddlebench/matrices/make_system.hpp>
#include <saddlebench/matrices/sources/source.hpp>
#include <saddlebench/matrices/stokes.hpp>

#include "tests/matrices/fixtures.hpp"
#include "tests/support/generated.hpp"

namespace saddlebench::testing {
namespace {

using Loading = WithFiles;

std::string split_refusal(const Rows& K, const Split& split = {}) {
    return refusal([&] { make_system(sparse(K), split); });
}

TEST(Signs, AreLeftAloneInThePapersForm) {
    const System system = make_system(sparse(K0));
    EXPECT_EQ(rows_of(system.A), (Rows{{2, 0}, {0, 2}}));
    EXPECT_EQ(rows_of(system.Bt), (Rows{{1}, {1}}));
    EXPECT_EQ(rows_of(system.C), (Rows{{1, 1}}));
    EXPECT_EQ(system.D.nonZeros(), 0);
    EXPECT_EQ(values_of(system.rhs), (Values{3, 3, -2}));
    EXPECT_TRUE(system.layout.order.empty() && system.layout.negated_row.empty());
}

TEST(Signs, AreNormalisedWithANoteWhileTheRhsStaysTheUsers) {
    const std::vector<std::pair<Rows, Values>> cases{{{{2, 0, 1}, {0, 2, 1}, {1, 1, 0}}, {3, 3, 2}},
                                                     {{{-2, 0, -1}, {0, -2, -1}, {-1, -1, 0}}, {-3, -3, -2}},
                                                     {{{-2, 0, -1}, {0, -2, -1}, {1, 1, 0}}, {-3, -3, 2}}};
    for (const auto& [K, f] : cases) {
        const System system = make_system(sparse(K));
        EXPECT_EQ(rows_of(assemble(system)), K0);
        EXPECT_EQ(values_of(system.rhs), f);
        EXPECT_EQ(values_of(system.layout.rhs_from_user(system.rhs)), (Values{3, 3, -2}));
        EXPECT_THAT(system.notes, Contains(HasSubstr("sign")));
    }
}

TEST(Signs, DoNotDependOnTheScale) {
    for (const double x : {1e-300, 1e300}) {
        EXPECT_EQ(rows_of(make_system(sparse({{x, 0, x}, {0, x, x}, {x, x, 0}})).C), (Rows{{x, x}}));
    }
}

TEST(Signs, OfAnIndefiniteAStayAndThoseOfBoundaryRowsGoTheirOwnWay) {
    EXPECT_EQ(rows_of(make_system(sparse({{2, 1, 1}, {1, -2, 1}, {-1, -1, 0}})).A), (Rows{{2, 1}, {1, -2}}));
    EXPECT_EQ(rows_of(make_system(sparse({{1, 0, 0, 0}, {0, 1, 0, 0}, {0, 0, -2, 1}, {0, 0, 1, 0}})).A),
              (Rows{{1, 0, 0}, {0, 1, 0}, {0, 0, 2}}));
}

TEST(Splitting, FindsZeroDiagonalRowsWhereverTheyStand) {
    const System system = make_system(sparse({{0, -1, -1}, {1, 2, 0}, {1, 0, 2}}));
    EXPECT_EQ(rows_of(assemble(system)), K0);
    EXPECT_EQ(values_of(system.layout.solution_to_user(Vector{{10.0, 20.0, 30.0}})), (Values{30, 10, 20}));
}

TEST(Splitting, TakesRoundingErrorsOnTheDiagonalForZero) {
    EXPECT_EQ(make_system(sparse({{2, 0, 1}, {0, 2, 1}, {-1, -1, 1e-17}})).m(), 1);
}

TEST(Splitting, FindsAStabilisedBlockByItsSign) {
    const System system = make_system(sparse({{2, 1, 0}, {1, -0.5, 1}, {0, 1, 2}}));
    EXPECT_EQ(rows_of(assemble(system)), (Rows{{2, 0, 1}, {0, 2, 1}, {-1, -1, 0.5}}));
}

TEST(Splitting, KeepsAZeroDiagonalRowThatMeetsTheConstraintsInA) {
    const System system = make_system(
        sparse({{0, 0, 0, 1, 0}, {0, 2, 0, 0, 1}, {0, 0, 2, 1, 1}, {1, 0, 1, 0, 0}, {0, 1, 1, 0, 0}}));
    EXPECT_EQ(system.n(), 3);
    EXPECT_EQ(system.D.nonZeros(), 0);
}

TEST(Splitting, CountsAMeanPressureMultiplierAmongTheConstraints) {
    const Rows K{{2, 0, 0, 1, -1, 0}, {0, 2, 0, -1, 1, 0},  {0, 0, 2, 1, -1, 0},
                 {1, -1, 1, 0, 0, 1}, {-1, 1, -1, 0, 0, 1}, {0, 0, 0, 1, 1, 0}};
    const System system = make_system(sparse(K));
    EXPECT_EQ(system.m(), 3);
    EXPECT_EQ(system.D.nonZeros(), 4);
}

TEST(Splitting, TakesTheLaterRowsWhereBothSignsAreAsCommon) {
    for (const double sign : {1, -1}) {
        const System system = make_system(sparse({{2 * sign, 1}, {1, -3 * sign}}));
        EXPECT_EQ(rows_of(system.A), (Rows{{2}}));
        EXPECT_EQ(rows_of(system.D), (Rows{{3}}));
    }
}

TEST(Splitting, ReadsAPositiveDiagonalByTheSignsOfItsCouplings) {
    const Rows K{
        {4, 1, -1, 0, 0}, {-1, 2, 1, -1, 0}, {-1, -1, 4, 1, -1}, {0, -1, -1, 2, 1}, {0, 0, -1, -1, 4}};
    EXPECT_EQ(make_system(sparse(K)).layout.order, (std::vector{0, 2, 4, 1, 3}));
}

TEST(Splitting, DoesNotDependOnTheUnitsOfAField) {
    for (const double d : {0.0, 1.0, -1.0}) {
        for (const double u : {1e-20, 1e20}) {
            const double c = d < 0 ? 1 : -1;
            const Rows K{{4 * u, 1, -u, 0}, {c * u, d, c * u, c * u}, {-u, 1, 4 * u, -u}, {0, 1, -u, 4 * u}};
            EXPECT_EQ(make_system(sparse(K)).layout.order, (std::vector{0, 2, 3, 1})) << d << ' ' << u;
        }
    }
}

TEST(Splitting, LeavesOneFieldWhereThereIsNoneToFind) {
    for (const Rows& K :
         {Rows{{2, -1}, {-1, 2}}, Rows{{0, 1}, {1, 0}}, Rows{{0, 1, 1}, {1, 0, 1}, {1, 1, 2}}}) {
        const System system = make_system(sparse(K));
        EXPECT_EQ(system.m(), 0);
        EXPECT_EQ(rows_of(user_matrix(system)), K);
        EXPECT_THAT(system.notes, Contains(HasSubstr("one field")));
        EXPECT_EQ(make_system(sparse(K), SplitAt{1}).n(), 1);
    }
}

TEST(Splitting, RefusesWhatCannotBeASystem) {
    EXPECT_THAT(split_refusal({{2, 0, 0}, {0, 2, 0}, {1, 1, 0}}),
                HasSubstr("coordinate real symmetric' and the line '3 3 "));
    EXPECT_THAT(split_refusal({{2, 0, 1}, {0, 2, 1}, {0, 0, 0}}, SplitAt{2}),
                HasSubstr("coordinate real symmetric' and the line '3 3 "));
    EXPECT_THAT(split_refusal({{1, 2, 3}}), HasSubstr("must be square"));
    EXPECT_THAT(split_refusal({{1, NAN}, {1, 0}}), HasSubstr("must be finite"));
    EXPECT_THAT(split_refusal(K0, SplitAt{3}), HasSubstr("from 1 to 2"));
    EXPECT_THAT(split_refusal(K0, ConstraintRows{{3}}), HasSubstr("out of the range"));
    EXPECT_THAT(split_refusal(K0, ConstraintRows{}), HasSubstr("some of the 3 rows"));
}

TEST(Blocks, AreTransposedWithANoteOrRefusedByShape) {
    const SparseMatrix A = sparse({{2, 0}, {0, 2}});
    const SparseMatrix B = sparse({{1, 1}});
    const System system = make_system(A, sparse({{1}, {1}}), B);
    EXPECT_EQ(rows_of(assemble(system)), K0);
    EXPECT_THAT(system.notes, Contains(HasSubstr("B was given as n×m")));
    EXPECT_EQ(rows_of(user_matrix(make_system(A, B, sparse({{-3, -4}}), sparse({{5}})))),
              (Rows{{2, 0, 1}, {0, 2, 1}, {3, 4, 5}}));
    EXPECT_THAT(refusal([&] { make_system(A, sparse({{1, 1, 1}}), B); }), HasSubstr("B is 1×3"));
    EXPECT_THAT(refusal([&] { make_system(A, B, sparse({{1}})); }), HasSubstr("a stabilisation block is D"));
    EXPECT_THAT(refusal([&] { make_system(A, B, B, A); }), HasSubstr("D is 2×2"));
}

TEST(Blocks, ThatLookLikeThoseOfKItselfGetANote) {
    const SparseMatrix A = sparse({{2, 0}, {0, 2}});
    const SparseMatrix B = sparse({{1, 1}});
    EXPECT_THAT(make_system(A, B, sparse({{-1, -2}})).notes, Contains(HasSubstr("C points against B")));
    EXPECT_THAT(make_system(A, B, B, sparse({{-1}})).notes, Contains(HasSubstr("the symmetric form")));
    EXPECT_THAT(make_system(A, B, sparse({{1, 2}}), sparse({{1}})).notes, ::testing::IsEmpty());
}

TEST_F(Loading, CountsAStoredZeroAsZeroAndSaysWhatItAssumed) {
    const System system = load(FileSource{{file("1 1 2\n1 3 1\n2 2 2\n2 3 1\n3 1 -1\n3 2 -1\n3 3 0\n")}});
    EXPECT_EQ(rows_of(assemble(system)), K0);
    EXPECT_EQ(system.D.nonZeros(), 0);
    EXPECT_THAT(system.notes, AllOf(Contains(HasSubstr("no banner")), Contains(HasSubstr("f = K·1"))));
}

TEST_F(Loading, ReadsTheConstraintRowsFromAListOrAMask) {
    const auto order = [&](const std::string& indices) {
        return load(FileSource{{file(K0_text)}, IndexFile{{file(indices, "rows")}}}).layout.order;
    };
    EXPECT_EQ(order("2\n"), (std::vector{0, 2, 1}));
    EXPECT_EQ(order("0\n"), (std::vector{1, 2, 0}));
    EXPECT_EQ(order("0 1 0\n"), (std::vector{0, 2, 1}));
    EXPECT_THAT(refusal([&] { order("4\n"); }), HasSubstr("rows: the index 4"));
    EXPECT_THAT(refusal([&] { order("2\n2\n"); }), HasSubstr("listed twice"));
}

TEST_F(Loading, TakesARhsOnlyOnRequestAndOnlyIfItFits) {
    const MatrixFile K{file(K0_text, "k.mtx")};
    EXPECT_THAT(refusal([&] { load(Source(FileSource{K}, IncludedRhs{})); }),
                HasSubstr("k.mtx: no right-hand side came"));
    file("4\n5\n6\n", "k_b.mtx");
    EXPECT_EQ(values_of(load(FileSource{K}).rhs), (Values{3, 3, -2}));
    for (const RhsSource& rhs : {RhsSource(IncludedRhs{}), RhsSource(MatrixFile{file("3\n4\n5\n6\n")})}) {
        const System system = load(Source(FileSource{K}, rhs));
        EXPECT_EQ(values_of(system.rhs), (Values{4, 5, 6}));
        EXPECT_FALSE(system.solution);
    }
    EXPECT_THAT(refusal([&] { load(Source(FileSource{K}, MatrixFile{file("4\n5\n", "f")})); }),
                HasSubstr("f: the right-hand side has 2 entries"));
}

TEST_F(Loading, FingerprintsFollowTheContent) {
    const FileSource plain{{file(K0_text, "a")}};
    const FileSource zipped{{file(packed(Packing::gz, {{"", K0_text}}), "b")}};
    const Source other_rhs(plain, MatrixFile{file("3\n3\n2\n", "f")});
    EXPECT_EQ(fingerprint(load(plain)), fingerprint(load(zipped)));
    EXPECT_NE(fingerprint(load(plain)), fingerprint(load(other_rhs)));

    const std::string before = source_fingerprint(plain);
    EXPECT_EQ(before, source_fingerprint(FileSource{{file(K0_text, "renamed")}}));
    EXPECT_NE(before, source_fingerprint(other_rhs));
    EXPECT_NE(before, source_fingerprint(FileSource{plain.file, SplitAt{1}}));
    file(K0_text.substr(0, K0_text.size() - 2) + "2\n", "a");
    EXPECT_NE(before, source_fingerprint(plain));
    EXPECT_NE(source_fingerprint(generated("stokes", {{"mu", 1.0}})),
              source_fingerprint(generated("stokes", {{"mu", 1 + 1e-15}})));
}

TEST_F(Loading, SpellingsReadBack) {
    for (const char* text : {"auto", "12", "rows.txt", "./12", "f.mat:p"})
        EXPECT_EQ(to_string(parse_split(text)), text);
    for (const char* text : {"0", "-1", "1.5", ""})
        EXPECT_NE(refusal([&] { parse_split(text); }), "accepted") << text;
    for (const char* text : {"included", "unit-solution", "./included"})
        EXPECT_EQ(to_string(parse_rhs(text)), text);
    EXPECT_EQ(parse_matrix_file("a:b", folder).variable, "b");
    file("", "a:b");
    EXPECT_EQ(parse_matrix_file("a:b", folder).path, folder / "a:b");
    for (const char* text : {"name", "../x", "a/..", "a/b/c", "a/b?c", "/b"}) {
        EXPECT_THAT(refusal([&] { parse_collection_name(text); }), HasSubstr("GROUP/NAME")) << text;
    }
}

Rows kronecker(const Rows& P, const Rows& Q) {
    Rows product;
    for (const Values& p : P) {
        for (const Values& q : Q) {
            product.emplace_back();
            for (const double left : p) {
                for (const double right : q) product.back().push_back(left * right);
            }
        }
    }
    return product;
}

TEST(Stokes, IsTheKroneckerConstructionOfThePaper) {
    // s = 3 gives h = 1/4, so with mu = 1/2 and contrast 16 all entries are whole, and rho = 2, 4, 8.
    const Rows I{{1, 0, 0}, {0, 1, 0}, {0, 0, 1}};
    const Rows T{{16, -8, 0}, {-8, 16, -8}, {0, -8, 16}};
    const Rows F{{4, 0, 0}, {-4, 4, 0}, {0, -4, 4}};
    const Rows I2{{1, 0}, {0, 1}};
    const System system = stokes({.s = 3, .mu = 0.5, .k = 3, .contrast = 16});
    EXPECT_EQ(rows_of(system.A), kronecker(I2, rows_of(sparse(kronecker(I, T)) + sparse(kronecker(T, I)))));
    Rows Bt = kronecker(I, F);
    for (const Values& row : kronecker(F, I)) Bt.push_back(row);
    EXPECT_EQ(rows_of(system.Bt), Bt);
    const Rows C = rows_of(system.C);
    for (int j = 0; j < 18; ++j) {
        for (int i = 0; i < 9; ++i) EXPECT_DOUBLE_EQ(C[i][j], 3 * Bt[j][i] * (2 << j % 9 / 3));
    }
}

}  // namespace
}  // namespace saddlebench::testing
