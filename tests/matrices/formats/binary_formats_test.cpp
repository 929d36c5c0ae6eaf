#include <bit>

#include <saddlebench/matrices/io.hpp>
#include <saddlebench/matrices/make_system.hpp>
#include <saddlebench/matrices/sources/source.hpp>

#include "tests/matrices/fixtures.hpp"
#include "tests/support/real_matrices.hpp"

namespace saddlebench::testing {
namespace {

using Archive = WithFiles;
using PetscBinary = WithFiles;

TEST_F(Archive, ReadsEveryPackingWhateverTheName) {
    for (const Packing packing : {Packing::gz, Packing::bz2, Packing::xz, Packing::zstd, Packing::tar,
                                  Packing::tar_gz, Packing::zip}) {
        EXPECT_EQ(matrix_in(packed(packing, {{"K.mtx", K0_text}})), K0) << static_cast<int>(packing);
    }
    EXPECT_EQ(matrix_in(packed(Packing::gz, {{"", K0_text.substr(0, 60)}}) +
                        packed(Packing::gz, {{"", K0_text.substr(60)}})),
              K0);
}

TEST_F(Archive, KnowsTheLayoutOfTheCollection) {
    const std::string bytes = packed(Packing::tar_gz, {{"k/k_x.mtx", "7\n8\n9\n"},
                                                       {"k/._k.mtx", "junk"},
                                                       {"k/k_b.mtx", "1\n2\n3\n"},
                                                       {"k/k.mtx", K0_text}});
    EXPECT_EQ(matrix_in(bytes), K0);
    EXPECT_EQ(vector_in(bytes), (Values{1, 2, 3}));
    EXPECT_EQ(vector_in(bytes, "k_x"), (Values{7, 8, 9}));
    EXPECT_EQ(vector_in(bytes, "k/k_x.mtx"), (Values{7, 8, 9}));
    EXPECT_THAT(refusal_of(packed(Packing::zip, {{"p.mtx", K0_text}, {"q.mtx", K0_text}})),
                HasSubstr("one of p, q"));
    EXPECT_THAT(refusal_of(packed(Packing::tar, {{"k.mtx", general + "x"}})), HasSubstr("input:k.mtx:2:"));
}

TEST_F(Archive, RefusesANameThatLeadsOutside) {
    EXPECT_THAT(refusal_of(packed(Packing::tar_gz, {{"k/../../k.mtx", K0_text}})),
                HasSubstr("leads out of the archive"));
    EXPECT_THAT(refusal_of(packed(Packing::tar, {{"/k.mtx", K0_text}})),
                HasSubstr("leads out of the archive"));
}

TEST_F(Archive, RefusesDamage) {
    std::string bytes = packed(Packing::gz, {{"", K0_text}});
    EXPECT_THAT(refusal_of(bytes.substr(0, bytes.size() - 9)), HasSubstr("cut short"));
    bytes[bytes.size() - 6] ^= 1;  // in the checksum
    EXPECT_THAT(refusal_of(bytes), HasSubstr("damaged"));
    EXPECT_THAT(refusal_of(packed(Packing::tar, {{"k.mtx", K0_text}}).substr(0, 540)),
                HasSubstr("cut short"));
}

TEST_F(Archive, StopsABombAtTheLimit) {
    for (const Packing packing : {Packing::gz, Packing::zstd}) {
        const std::string megabyte = packed(packing, {{"", std::string(1 << 20, ' ')}});
        std::string ten_gigabytes;
        for (int i = 0; i < 10'000; ++i) ten_gigabytes += megabyte;
        EXPECT_THAT(refusal_of(ten_gigabytes), HasSubstr("more than the limit of 64 MiB"));
    }
    std::string nested = K0_text;
    for (int layer = 0; layer < 4; ++layer) nested = packed(Packing::gz, {{"", nested}});
    EXPECT_EQ(matrix_in(nested), K0);
    EXPECT_THAT(refusal_of(packed(Packing::gz, {{"", nested}})), HasSubstr("limit of 4 layers"));
}

std::string petsc_integers(int width, std::initializer_list<std::int64_t> integers) {
    std::string bytes;
    for (const std::int64_t integer : integers) {
        for (int byte = width - 1; byte >= 0; --byte) bytes += static_cast<char>(integer >> 8 * byte);
    }
    return bytes;
}

std::string petsc_reals(const Values& values) {
    std::string bytes;
    for (const double value : values) bytes += petsc_integers(8, {std::bit_cast<std::int64_t>(value)});
    return bytes;
}

std::string petsc_K0(int width) {
    return petsc_integers(width, {1211216, 3, 3, 6, 2, 2, 2, 0, 2, 1, 2, 0, 1}) +
           petsc_reals({2, 1, 2, 1, -1, -1});
}

TEST_F(PetscBinary, ReadsMatrixVectorAndIndexSetInBothWidths) {
    for (const int width : {4, 8}) {
        const std::string bytes = petsc_K0(width) + petsc_integers(width, {1211214, 3}) +
                                  petsc_reals({4, 5, 6}) + petsc_integers(width, {1211218, 1, 1});
        EXPECT_EQ(matrix_in(bytes), K0);
        const MatrixFile all{file(bytes)};
        const System system = load(Source(FileSource{all, IndexFile{all}}, IncludedRhs{}));
        EXPECT_EQ(values_of(system.rhs), (Values{4, 5, 6}));
        EXPECT_EQ(system.layout.order, (std::vector{0, 2, 1}));
    }
    EXPECT_EQ(matrix_in(petsc_integers(4, {1211216, 2, 3, -1}) + petsc_reals({1, 2, 3, 4, 5, 6})),
              (Rows{{1, 2, 3}, {4, 5, 6}}));
}

TEST_F(PetscBinary, RefusesWithTheCause) {
    const std::string whole = petsc_K0(4);
    for (std::size_t length = 4; length < whole.size(); ++length) {
        EXPECT_THAT(refusal_of(whole.substr(0, length)), HasSubstr("cut short")) << length;
    }
    EXPECT_THAT(refusal_of(whole + petsc_reals(Values(6))), HasSubstr("complex"));
    EXPECT_THAT(refusal_of(whole + whole), HasSubstr("one of Mat1, Mat2"));
    EXPECT_THAT(refusal_of(petsc_integers(4, {1211216, 1, 1, 1, 1, 1}) + petsc_reals({1})),
                HasSubstr("out of the range"));
    EXPECT_THAT(refusal_of(petsc_integers(4, {1211216, 9, 9, 2'000'000'000})), HasSubstr("cut short"));
    EXPECT_THAT(refusal_of(petsc_integers(8, {1211216, 9, 9, 1'000'000'000'000})),
                HasSubstr("above the limit"));
}

TEST_F(PetscBinary, IsNotMistakenForABigEndianMatFileOfVersion4) {
    EXPECT_THAT(refusal_of(petsc_integers(4, {1000, 1, 1, 0, 2}) + std::string("x\0", 2) + petsc_reals({1})),
                HasSubstr("version 4"));
}

/// The file of the blocks on and above the diagonal that are not zero, as SBAIJ and BAIJ write them.
std::string petsc_upper_blocks(const Rows& K, int size) {
    const int n = static_cast<int>(K.size());
    const auto is_stored = [&](int row, int column) {
        bool any = false;
        for (int k = 0; k < size * size; ++k)
            any = any || K[row - row % size + k / size][column - column % size + k % size] != 0;
        return any && column / size >= row / size;
    };
    std::string lengths;
    std::string columns;
    Values values;
    for (int row = 0; row < n; ++row) {
        const Index before = std::ssize(values);
        for (int column = 0; column < n; ++column) {
            if (!is_stored(row, column)) continue;
            columns += petsc_integers(4, {column});
            values.push_back(K[row][column]);
        }
        lengths += petsc_integers(4, {std::ssize(values) - before});
    }
    return petsc_integers(4, {1211216, n, n, std::ssize(values)}) + lengths + columns + petsc_reals(values);
}

const Rows symmetric_K{{4, 1, 0, 0, 1, 0}, {1, 4, 1, 0, 2, 0}, {0, 1, 4, 1, 0, 3},
                       {0, 0, 1, 4, 0, 1}, {1, 2, 0, 0, 0, 0}, {0, 0, 3, 1, 0, 0}};

Rows upper_triangle(Rows K) {
    for (std::size_t row = 0; row < K.size(); ++row) std::fill_n(K[row].begin(), row, 0);
    return K;
}

TEST_F(PetscBinary, CompletesSbaijOfAnyBlockSize) {
    for (const int size : {1, 2, 3}) {
        // The lower half of a diagonal block may be filled in or not.
        for (const Rows& stored : {symmetric_K, upper_triangle(symmetric_K)}) {
            const System system = load(FileSource{{file(petsc_upper_blocks(stored, size))}});
            EXPECT_EQ(rows_of(user_matrix(system)), symmetric_K) << size;
            EXPECT_THAT(system.notes, Contains(HasSubstr("read as PETSc's symmetric SBAIJ")));
        }
    }
    EXPECT_EQ(matrix_in(petsc_upper_blocks(symmetric_K, 2)), symmetric_K);
    EXPECT_EQ(matrix_in(petsc_upper_blocks(symmetric_K, 3), "Mat1.stored")[4], Values(6));
    EXPECT_THAT(load(FileSource{{file(petsc_upper_blocks(symmetric_K, 6))}}).notes,
                ::testing::Not(Contains(HasSubstr("SBAIJ"))));
}

TEST_F(PetscBinary, KeepsATriangleThatMayBeMeant) {
    const std::string triangle = petsc_upper_blocks({{2, 1}, {0, 2}}, 1);
    EXPECT_EQ(matrix_in(triangle), (Rows{{2, 1}, {0, 2}}));
    EXPECT_EQ(matrix_in(triangle, "Mat1.symmetric"), (Rows{{2, 1}, {1, 2}}));
    const MatrixFile both{file(triangle)};
    const System system = load(BlockSource{both, both});
    EXPECT_EQ(rows_of(system.A), (Rows{{2, 1}, {1, 2}}));
    EXPECT_EQ(rows_of(system.C), (Rows{{2, 1}, {0, 2}}));
    EXPECT_THAT(system.notes, Contains(HasSubstr("write FILE:Mat1.symmetric")));

    const Rows unsymmetric_blocks{{4, 1, 1, 0}, {2, 4, 0, 1}, {0, 0, 4, 1}, {0, 0, 1, 4}};
    const System kept = load(FileSource{{file(petsc_upper_blocks(unsymmetric_blocks, 2))}, SplitAt{2}});
    EXPECT_EQ(rows_of(user_matrix(kept)), unsymmetric_blocks);
}

TEST_F(PetscBinary, GivesTheSystemOfARealSbaijFile) {
    const auto real = real_matrix("exports");
    SKIP_UNLESS(!real.empty(), "exports/");
    const Vector f = read_vector(real / "sbaij3.bin");
    const Vector product = read_matrix(real / "sbaij3.bin") * read_vector(real / "sbaij3-xtrue.npy");
    EXPECT_LT((product - f).norm(), 1e-13 * f.norm());
}

}  // namespace
}  // namespace saddlebench::testing
