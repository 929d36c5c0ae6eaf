#include <saddlebench/matrices/io.hpp>
#include <saddlebench/matrices/sources/source.hpp>

#include "tests/matrices/fixtures.hpp"
#include "tests/support/real_matrices.hpp"

namespace saddlebench::testing {
namespace {

using Hypre = WithFiles;

TEST_F(Hypre, IsReadWithTheFilesOfAllRanks) {
    const auto first = file("0 1 0 1\n0 0 2\n0 2 1\n1 1 2\n1 2 1\n", "K.00000");
    EXPECT_THAT(refusal([&] { read_matrix(first); }),
                AllOf(HasSubstr("K.00000:3: the column 2"), HasSubstr("a later rank")));
    const std::string alone = source_fingerprint(FileSource{{first}});
    file("2 1 2 1\n", "K.00001");
    const auto last = file("2 2 2 2\r\n2 0 -1\r\n2 1 -1\r\n", "K.00002");
    EXPECT_EQ(rows_of(read_matrix(first)), K0);
    EXPECT_EQ(rows_of(read_matrix(last)), K0);
    EXPECT_NE(source_fingerprint(FileSource{{first}}), alone);
    file("2 2 2 2\n2 0 -1\n", "K.00003");
    EXPECT_THAT(refusal([&] { read_matrix(first); }),
                AllOf(HasSubstr("K.00003:1"), HasSubstr("another run")));

    file("2 3\n2 5\n3 6\n", "f.00001");
    EXPECT_EQ(values_of(read_vector(file("1 1\n1 4\n", "f.00000"))), (Values{4, 5, 6}));
    EXPECT_THAT(refusal([&] { vector_in("0 2\n0 4\n1 5\n"); }), HasSubstr("promises 3 values"));
    EXPECT_EQ(matrix_in("0 1\n0 2\n"), (Rows{{0, 1}, {0, 2}}));
}

TEST_F(Hypre, RanksMayHaveAnyLineEndAndEncoding) {
    const auto as_utf16 = [](const std::string& text) {
        std::string wide = "\xff\xfe";
        for (const char letter : text) wide += {letter, '\0'};
        return wide;
    };
    file("2 2 2 2\r2 0 -1\r2 1 -1\r", "K.00001");
    const std::string first = "0 1 0 1\r\n0 0 2\r\n0 2 1\r\n1 1 2\r\n1 2 1\r\n";
    for (const std::string& bytes : {first, "\xef\xbb\xbf" + first, as_utf16(first)})
        EXPECT_EQ(rows_of(read_matrix(file(bytes, "K.00000"))), K0);
}

TEST_F(Hypre, ReadsTheFormsOfAParVector) {
    EXPECT_EQ(vector_in("2 \n1 3 \n1 4.5\n2 6\n"), (Values{4.5, 6}));
    const auto first = file("3 \n0 2 \n0 4\n1 5\n", "f.00000");
    EXPECT_THAT(refusal([&] { read_vector(first); }), HasSubstr("a later rank missing"));
    file("3 \n2 2 \n", "f.00001");
    file("3 \n2 3 \n2 6\n", "f.00002");
    EXPECT_EQ(values_of(read_vector(first)), (Values{4, 5, 6}));
    EXPECT_EQ(matrix_in("0 2\n2 0 3 1\n0 4 7\n1 5 8\n2 6 9\n"), (Rows{{4, 7}, {5, 8}, {6, 9}}));
}

TEST_F(Hypre, RefusesATextThatIsCutWithinALine) {
    const std::string matrix = "0 2 0 2\n0 0 2.50e+00\n1 1 2.50e-01\n1 2 1.25e+00\n2 1 1.25e+01\n";
    const std::string vector = "0 2\n0 2.50e+00\n1 2.50e-01\n2 1.25e+01\n";
    for (const std::string& text : {matrix, vector}) {
        const std::size_t third_line = text.find("\n1 ") + 1;
        for (std::size_t length = third_line + 1; length + 1 < text.size(); ++length) {
            if (text[length - 1] == '\n') continue;
            EXPECT_NE(refusal_of(text.substr(0, length)), "accepted") << text.substr(0, length);
        }
        EXPECT_THAT(refusal_of(text.substr(0, text.size() - 2)), HasSubstr("the file is cut short"));
        EXPECT_EQ(matrix_in(text.substr(0, text.size() - 1)), matrix_in(text));
    }
}

template <class Number>
std::string raw(const std::vector<Number>& numbers) {
    return {reinterpret_cast<const char*>(numbers.data()), numbers.size() * sizeof(Number)};
}

/// The file of the rank that has the rows `first` to `last` of K0.
template <class Integer, class Real>
std::string binary_rows(long first, long last, long base = 0) {
    std::vector<Integer> rows;
    std::vector<Integer> columns;
    std::vector<Real> values;
    for (long row = first; row <= last; ++row) {
        for (long column = 0; column < 3; ++column) {
            if (K0[row][column] == 0) continue;
            rows.push_back(static_cast<Integer>(row + base));
            columns.push_back(static_cast<Integer>(column + base));
            values.push_back(static_cast<Real>(K0[row][column]));
        }
    }
    return raw<long>({1, sizeof(Integer), sizeof(Real), 3, 3, 6, std::ssize(values), first + base,
                      last + base, first + base, last + base}) +
           raw(rows) + raw(columns) + raw(values);
}

TEST_F(Hypre, ReadsBinaryMatricesOfEachWidth) {
    EXPECT_EQ(matrix_in(binary_rows<int, float>(0, 2)), K0);
    EXPECT_EQ(matrix_in(binary_rows<int, double>(0, 2, 1)), K0);
    EXPECT_EQ(matrix_in(binary_rows<long, float>(0, 2)), K0);
    EXPECT_EQ(matrix_in(packed(Packing::gz, {{"", binary_rows<long, double>(0, 2)}})), K0);
}

TEST_F(Hypre, ReadsTheBinaryFilesOfAllRanks) {
    const auto first = file(binary_rows<int, double>(0, -1), "K.00000.bin");
    const auto second = file(binary_rows<int, double>(0, 1), "K.00001.bin");
    EXPECT_THAT(refusal([&] { read_matrix(first); }), HasSubstr("a later rank missing"));
    const std::string incomplete = source_fingerprint(FileSource{{first}});
    file(binary_rows<int, double>(2, 2), "K.00002.bin");
    EXPECT_EQ(rows_of(read_matrix(second)), K0);
    EXPECT_NE(source_fingerprint(FileSource{{first}}), incomplete);
    file(binary_rows<int, double>(2, 2), "K.00003.bin");
    EXPECT_THAT(refusal([&] { read_matrix(first); }),
                AllOf(HasSubstr("K.00003.bin"), HasSubstr("another run")));

    // The second rank's first row stands where a matrix has the width of a value.
    const std::string later = raw<long>({1, 4, 4, 5, 5, 1, 1, 0}) + raw<float>({9});
    EXPECT_THAT(refusal_of(later), HasSubstr("rank 0 is missing"));
    file(later, "f.00001.bin");
    const auto f = file(raw<long>({1, 4, 0, 4, 5, 4, 1, 0}) + raw<float>({5, 6, 7, 8}), "f.00000.bin");
    EXPECT_EQ(values_of(read_vector(f)), (Values{5, 6, 7, 8, 9}));
}

TEST_F(Hypre, ReadsSeveralBinaryVectorsInBothOrders) {
    const auto stored = [](long order) {
        return raw<long>({1, 8, 0, 2, 2, 2, 2, order}) + raw<double>({1, 2, 3, 4});
    };
    EXPECT_EQ(matrix_in(stored(0)), (Rows{{1, 3}, {2, 4}}));
    EXPECT_EQ(matrix_in(stored(1)), (Rows{{1, 2}, {3, 4}}));
}

TEST_F(Hypre, RefusesABinaryFileWithTheCause) {
    const std::string whole = binary_rows<int, double>(0, 2);
    const std::size_t without_values = whole.size() - 6 * sizeof(double);
    for (std::size_t length = 16; length < whole.size(); ++length) {
        EXPECT_THAT(refusal_of(whole.substr(0, length)),
                    HasSubstr(length == without_values ? "indices but no values" : "cut short"))
            << length;
    }
    EXPECT_THAT(refusal_of(binary_rows<int, long double>(0, 2)),
                HasSubstr("complex values and long doubles"));
    std::string damaged = whole;
    damaged[88] = 7;
    EXPECT_THAT(refusal_of(damaged), HasSubstr("input: byte 88: the row 7 is out of the range 0 to 2"));
}

TEST_F(Hypre, GivesTheSystemOfRealBinaryFiles) {
    const auto real = real_matrix("exports");
    SKIP_UNLESS(!real.empty(), "exports/");
    const Vector f = read_vector(real / "IJ.out.b.00000.bin");
    const Vector product = read_matrix(real / "IJ.out.A.00000.bin") * read_vector(real / "compflow6k_x.npy");
    EXPECT_LT((product - f).norm(), 1e-10 * f.norm());
}

}  // namespace
}  // namespace saddlebench::testing
