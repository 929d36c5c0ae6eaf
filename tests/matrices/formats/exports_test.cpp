// What NumPy, PETSc's ascii_matlab and spreadsheets write.

#include <saddlebench/matrices/formats/compress.hpp>
#include <saddlebench/matrices/io.hpp>
#include <saddlebench/matrices/sources/source.hpp>

#include "tests/matrices/fixtures.hpp"
#include "tests/support/real_matrices.hpp"

namespace saddlebench::testing {
namespace {

using Exports = WithFiles;

template <class Number>
std::string npy(const std::string& type, const std::string& shape, const std::vector<Number>& values,
                bool fortran = false) {
    const std::string header = "{'descr': '" + type + "', 'fortran_order': " + (fortran ? "True" : "False") +
                               ", 'shape': " + shape + ", }\n";
    return std::string("\x93NUMPY\1\0", 8) + static_cast<char>(header.size()) + '\0' + header +
           std::string(reinterpret_cast<const char*>(values.data()), values.size() * sizeof(Number));
}

std::string scipy_rows(const std::vector<int>& indices, const std::vector<int>& starts) {
    return packed(Packing::zip, {{"format.npy", npy<char>("|S3", "()", {'c', 's', 'r'})},
                                 {"shape.npy", npy<long>("<i8", "(2,)", {3, 3})},
                                 {"data.npy", npy<float>("<f4", "(6,)", {2, 1, 2, 1, -1, -1})},
                                 {"indices.npy", npy("<i4", "(6,)", indices)},
                                 {"indptr.npy", npy("<i4", "(4,)", starts)}});
}

TEST_F(Exports, NumpyArraysInBothOrders) {
    EXPECT_EQ(matrix_in(npy<double>("<f8", "(2, 3)", {1, 2, 3, 4, 5, 6})), (Rows{{1, 2, 3}, {4, 5, 6}}));
    EXPECT_EQ(matrix_in(npy<short>("<i2", "(2, 3)", {1, 4, 2, 5, 3, -6}, true)),
              (Rows{{1, 2, 3}, {4, 5, -6}}));
    EXPECT_EQ(vector_in(npy<char>(">u2", "(2,)", {1, 0, 0, 7})), (Values{256, 7}));
    EXPECT_EQ(matrix_in(scipy_rows({0, 2, 1, 2, 0, 1}, {0, 2, 4, 6})), K0);
}

TEST_F(Exports, ScipysSparseArraysMayHaveOneDimension) {
    const auto array = [](const std::string& form, std::vector<PackedFile> indices) {
        indices.push_back({"format.npy", npy("|S3", "()", std::vector(form.begin(), form.end()))});
        indices.push_back({"shape.npy", npy<long>("<i8", "(1,)", {4})});
        indices.push_back({"data.npy", npy<double>("<f8", "(2,)", {5, 7})});
        return packed(Packing::zip, indices);
    };
    const auto pair = [](int first, int second) { return npy<int>("<i4", "(2,)", {first, second}); };
    const Rows column{{5}, {0}, {7}, {0}};
    EXPECT_EQ(matrix_in(array("csr", {{"indices.npy", pair(0, 2)}, {"indptr.npy", pair(0, 2)}})), column);
    EXPECT_EQ(matrix_in(array("coo", {{"coords.npy", pair(0, 2)}})), column);
    EXPECT_EQ(matrix_in(array("coo", {{"row.npy", pair(0, 0)}, {"col.npy", pair(0, 2)}})), column);
}

TEST_F(Exports, NumpyIsRefusedWithTheCause) {
    EXPECT_THAT(refusal_of(npy<char>("|O", "()", {'\x80', 4})), HasSubstr("never unpickled"));
    EXPECT_THAT(refusal_of(npy<double>("<c16", "(1,)", {1, 2})), HasSubstr("complex"));
    EXPECT_THAT(refusal_of(npy<double>("<f8", "(40000, 40000)", {1})), HasSubstr("cut short"));
    EXPECT_THAT(refusal_of(npy<double>("<f8", "(90000, 90000)", {1})), HasSubstr("above the limit"));
    EXPECT_THAT(refusal_of(npy<double>("<f8", "(0, 2000000000)", {})), HasSubstr("above the limit"));
    EXPECT_THAT(refusal_of(scipy_rows({0, 2, 1, 3, 0, 1}, {0, 2, 4, 6})), HasSubstr("outside the shape"));
    EXPECT_THAT(refusal_of(scipy_rows({0, 2, 1, 2, 0, 1}, {0, 2, 4, 7})), HasSubstr("'indptr' does not fit"));
}

TEST_F(Exports, PetscsMatlabScriptsAreParsed) {
    const std::string sparse =
        "%Mat Object: 2 MPI processes\n%  type: mpiaij\n% Size = 3 3 \n% Nonzeros = 6 \nzzz = "
        "zeros(7,3);\nzzz = [\n1 1  2\n1 3  1\n2 2  2\n2 3  1\n3 1  -1\n3 2  -1\n3 3  0\n];\n Mat_0 = "
        "spconvert(zzz);\n";
    const std::string vector = "%Vec Object: 1 MPI process\nVec_1 = [\n4\n5\n6\n];\n";
    EXPECT_EQ(matrix_in(sparse), K0);
    EXPECT_EQ(vector_in(vector), (Values{4, 5, 6}));
    EXPECT_EQ(values_of(load(Source(FileSource{{file(sparse + vector)}}, IncludedRhs{})).rhs),
              (Values{4, 5, 6}));
    EXPECT_EQ(matrix_in("%Mat Object: 1 MPI process\n% Size = 2 2\nM = zeros(2,2);\nM = [\n1 2 \n3 4 \n];\n"),
              (Rows{{1, 2}, {3, 4}}));
    EXPECT_THAT(refusal_of(sparse.substr(0, sparse.find("];"))), HasSubstr("ends before the closing"));
    EXPECT_THAT(refusal_of("%Vec Object:\nV = [\n1 + 2i\n];\n"),
                HasSubstr("input:3: expected one real value"));
}

TEST_F(Exports, PetscsMatlabScriptsMayHoldIndexSets) {
    const std::string script =
        "%IS Object: 2 MPI processes\n%  type: block\n%IS Object: I 2 MPI processes\n%  type: general\n"
        "I_0 = [...\n3\n4\n];\nI_1 = [...\n];\nI_2 = [...\n9\n];\n"
        "%IS Object: 2 MPI processes\n%  type: stride\nJ_0 = [1 : 3 : 7];\nJ_1 = [10 : 3 : 10];\n"
        "%Vec Object: 1 MPI process\nV = [\n0.5\n];\n";
    EXPECT_EQ(vector_in(script, "IS1"), (Values{3, 4, 9}));
    EXPECT_EQ(vector_in(script, "IS2"), (Values{1, 4, 7, 10}));
    EXPECT_EQ(vector_in(script), (Values{0.5}));
    EXPECT_THAT(refusal_of("%IS Object:\nI = [1 : 3\n"), HasSubstr("input:2: expected a list or a range"));
    EXPECT_THAT(refusal_of("%IS Object:\nI = [1 : 1 : 2e9];\n"), HasSubstr("above the limit"));
}

TEST_F(Exports, TablesMayHaveAHeaderAndQuotes) {
    const Rows wanted{{2, 0}, {3, 4}};
    for (const char* text :
         {"row,col,value\n1,1,2\n2,1,3\n2,2,4\n", "Col; Row; Value\n0;0;2\n0;1;3\n1;1;4\n;;\n",
          "# col,row,value\n1,1,2\n1,2,3\n2,2,4\n2,1,0\n",
          "# saved\n# v, i, j\n\n2 1 1\n3 2 1\n4 2 2\n0 1 2\n", "# i j v\n2 2 3\n1 1 2\n2 1 3\n2 2 4\n",
          "2.0,0.0\n3.0,4.0\n", "i\tj\tv\n2\t2\t4\n1\t1\t2\n2\t1\t3\n",
          ",row,col,value\n0,0,0,2\n1,1,0,3\n2,1,1,4\n",
          "\"\",\"i\",\"j\",\"x\"\n\"1\",1,1,2\n\"2\",2,1,3\n\"3\",2,2,4\n",
          "\"1\",\"1\",\"2\"\n\"1\",\"2\",\"0\"\n\"2\",\"1\",\"3\"\n\"2\",\"2\",\"4\"\n"})
        EXPECT_EQ(matrix_in(text), wanted) << text;
    EXPECT_EQ(matrix_in("X,Y,Z\n1,1,2\n2,1,3\n"), (Rows{{1, 1, 2}, {2, 1, 3}}));
    EXPECT_EQ(matrix_in(",x,y\n0,2,0\n1,3,4\n"), wanted);
    EXPECT_EQ(vector_in("value\n1.5\n2\n"), (Values{1.5, 2}));
    EXPECT_EQ(vector_in(",0\n0,1.5\n1,2\n"), (Values{1.5, 2}));
    EXPECT_THAT(refusal_of("row,col,value\n1,1,\"2,5\"\n"),
                HasSubstr("input:2: the value '2,5' has a decimal comma"));
    EXPECT_THAT(refusal_of("row,col,value\n1,1,2\n2,2\n"), HasSubstr("input:3: this line has 2 fields"));
    EXPECT_THAT(refusal_of("row,col,value,imag\n1,1,2,3\n"),
                HasSubstr("input:1: the header has more columns"));
    EXPECT_THAT(refusal_of("1,1,n/a\n2,2,3\n"), HasSubstr("input:1: the value 'n/a'"));
    EXPECT_THAT(refusal_of(",1.25\n1.5,3.75\n"), HasSubstr("input:1:"));
    EXPECT_THAT(refusal_of("1,1,2\n2,,3\n"), HasSubstr("input:2: a field is empty"));
}

TEST_F(Exports, AFortranFieldWithoutAPointHasAnImpliedOne) {
    const std::string header = "title\n3 1 1 1\nRUA 2 2 2 0\n(3I2) (2I2) (2F8.3)\n 1 2 3\n 1 2\n";
    EXPECT_EQ(matrix_in(header + "    1500     2.5\n"), (Rows{{1.5, 0}, {0, 2.5}}));
    EXPECT_EQ(matrix_in(header + "1500 2.5\n"), (Rows{{1500, 0}, {0, 2.5}}))
        << "a writer that ignores the columns";
}

TEST_F(Exports, ColumnsComeBackFromEachFormatThatIsWritten) {
    const std::vector<Vector> columns{Vector{{0.1, -2, 3e-300}}, Vector{{4, 0, 6}}};
    for (const char* name : {"x.mtx", "x.npy", "x.MAT"}) {
        write_columns(folder / name, columns);
        EXPECT_EQ(read_columns(folder / name, ""), columns) << name;
        write_columns(folder / name, {columns[0]});
        EXPECT_EQ(read_vector(folder / name), columns[0]) << name;
    }
    const System system =
        load(Source(FileSource{{file(K0_text)}}, MatrixFile{file("0.5 4\n-2 0\n3 6\n", "F.txt")}));
    EXPECT_EQ(system.further_rhs, std::vector{columns[1]});
}

TEST_F(Exports, OfOtherProgramsGiveOneSystem) {
    const auto real = real_matrix("exports");
    SKIP_UNLESS(!real.empty(), "exports/");
    const SparseMatrix K = read_matrix(real / "K.mtx");
    const Vector f = read_vector(real / "f.mtx");
    for (const char* name : {"K.npz", "hypre_K.00000", "petsc_K.m"})
        EXPECT_LT(SparseMatrix(read_matrix(real / name) - K).norm(), 1e-13) << name;
    for (const char* name : {"f.npy", "hypre_f.00000", "petsc_f.m"})
        EXPECT_LT((read_vector(real / name) - f).norm(), 1e-13) << name;
    EXPECT_EQ(load(Source(FileSource{{real / "three_rhs.mat"}}, IncludedRhs{})).further_rhs.size(), 2);
}

TEST_F(Exports, WithTheQuirksOfTheirWritersGiveOneSystem) {
    const auto real = real_matrix("exports");
    SKIP_UNLESS(!real.empty(), "exports/");
    const SparseMatrix K = read_matrix(real / "withis-np1.m");
    const Vector f = read_vector(real / "withis-np1.m");
    for (const char* name : {"octave-mask.mat", "nullpad73.mat"})
        EXPECT_LT(SparseMatrix(read_matrix(real / name) - K).norm(), 1e-13) << name;
    for (const char* name : {"octave-mask.mat", "nullpad73.mat", "f-csr1d.npz", "parijb-b0-p1.00000"})
        EXPECT_LT((read_vector(real / name) - f).norm(), 1e-12) << name;
    const auto order = [&](const MatrixFile& constraints) {
        return load(FileSource{{real / "withis-np1.m"}, IndexFile{constraints}}).layout.order;
    };
    EXPECT_EQ(order({real / "withis-np1.m"}), order({real / "octave-mask.mat", "p"}));
}

}  // namespace
}  // namespace saddlebench::testing
