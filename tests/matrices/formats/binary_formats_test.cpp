#include <hdf5.h>
#include <matio.h>

#include <array>
#include <bit>
#include <cmath>

#include <saddlebench/matrices/io.hpp>
#include <saddlebench/matrices/make_system.hpp>
#include <saddlebench/matrices/sources/source.hpp>
#include <saddlebench/matrices/support/files.hpp>

#include "tests/matrices/fixtures.hpp"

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

matvar_t* mat_sparse(const char* name, const Rows& rows) {
    std::vector<mat_uint32_t> indices;
    std::vector<mat_uint32_t> starts{0};
    Values values;
    std::array<std::size_t, 2> shape{rows.size(), rows.front().size()};
    for (std::size_t j = 0; j < shape[1]; ++j) {
        for (std::size_t i = 0; i < shape[0]; ++i) {
            if (rows[i][j] == 0) continue;
            indices.push_back(i);
            values.push_back(rows[i][j]);
        }
        starts.push_back(indices.size());
    }
    const mat_uint32_t count = starts.back();
    mat_sparse_t data{count, indices.data(), count, starts.data(), static_cast<mat_uint32_t>(starts.size()),
                      count, values.data()};
    return Mat_VarCreate(name, MAT_C_SPARSE, MAT_T_DOUBLE, 2, shape.data(), &data, 0);
}

matvar_t* mat_column(const char* name, Values values, bool complex = false) {
    std::array<std::size_t, 2> shape{values.size(), 1};
    mat_complex_split_t parts{values.data(), values.data()};
    void* data = complex ? static_cast<void*>(&parts) : values.data();
    return Mat_VarCreate(name, MAT_C_DOUBLE, MAT_T_DOUBLE, 2, shape.data(), data,
                         complex ? MAT_F_COMPLEX : 0);
}

matvar_t* mat_problem(matvar_t* A, matvar_t* b) {
    std::array<std::size_t, 2> shape{1, 1};
    std::array<const char*, 2> fields{"A", "b"};
    matvar_t* problem = Mat_VarCreateStruct("Problem", 2, shape.data(), fields.data(), 2);
    Mat_VarSetStructFieldByName(problem, "A", 0, A);
    Mat_VarSetStructFieldByName(problem, "b", 0, b);
    return problem;
}

class MatFile : public WithFiles {
  protected:
    std::string saved(std::initializer_list<matvar_t*> variables, mat_ft version = MAT_FT_MAT5,
                      matio_compression compression = MAT_COMPRESSION_ZLIB) {
        const auto path = folder / "saved.mat";
        mat_t* mat = Mat_CreateVer(path.c_str(), nullptr, version);
        for (matvar_t* variable : variables) {
            Mat_VarWrite(mat, variable, compression);
            Mat_VarFree(variable);
        }
        Mat_Close(mat);
        return read_bytes(path, 1 << 20);
    }
};

TEST_F(MatFile, ReadsTheProblemStructInBothVersions) {
    for (const mat_ft version : {MAT_FT_MAT5, MAT_FT_MAT73}) {
        const std::string bytes =
            saved({mat_problem(mat_sparse(nullptr, K0), mat_column(nullptr, {4, 5, 6}))}, version);
        for (const char* name : {"", "Problem", "Problem.A", "A"})
            EXPECT_EQ(matrix_in(bytes, name), K0) << name;
        EXPECT_EQ(matrix_in(packed(Packing::gz, {{"", bytes}})), K0);
        EXPECT_EQ(values_of(load(Source(FileSource{{file(bytes)}}, IncludedRhs{})).rhs), (Values{4, 5, 6}));
    }
}

TEST_F(MatFile, ChoosesAVariableOrListsThem) {
    const std::string one = saved({mat_column("z", {1, 2}, true), mat_sparse("J", K0)});
    EXPECT_EQ(matrix_in(one), K0);
    EXPECT_THAT(refusal_of(one, "z"), HasSubstr("input:z: the matrix is complex"));
    EXPECT_THAT(refusal_of(one, "M"), AllOf(HasSubstr("no numeric variable 'M'"), HasSubstr("one of z, J")));
    const std::string two = saved({mat_sparse("M", {{1, 0}, {0, 1}}), mat_sparse("J", K0)});
    EXPECT_THAT(refusal_of(two), HasSubstr("write FILE:VARIABLE with one of M, J"));
    EXPECT_EQ(matrix_in(two, "J"), K0);
    EXPECT_EQ(matrix_in(saved({mat_sparse("M", {{1, 0}, {0, 1}}), mat_sparse("A", K0)})), K0);
    EXPECT_THAT(refusal_of(saved({mat_column("f", {1, 2})}, MAT_FT_MAT4)), HasSubstr("version 4"));
}

TEST_F(MatFile, ReadsBlocksAsNamedVariables) {
    const auto path = file(saved({mat_sparse("A", {{2, 0}, {0, 2}}), mat_sparse("B", {{1, 1}}),
                                  mat_column("f", {4, 5}), mat_column("g", {6})}));
    for (const Source& source : {Source(Source(FileSource{{path}}, IncludedRhs{})),
                                 Source(BlockSource{.A = {path}, .B = {path}}, IncludedRhs{}),
                                 Source(BlockSource{.A = {path, "A"}, .B = {path, "B"}}, MatrixFile{path})}) {
        const System system = load(source);
        EXPECT_EQ(rows_of(user_matrix(system)), K0);
        EXPECT_EQ(values_of(system.rhs), (Values{4, 5, 6}));
    }
}

/// Adds a group of this class, which is how version 7.3 stores a function handle or an object.
void add_group(const std::filesystem::path& path, const char* name, const std::string& matlab_class) {
    const hid_t file = H5Fopen(path.c_str(), H5F_ACC_RDWR, H5P_DEFAULT);
    const hid_t group = H5Gcreate(file, name, H5P_DEFAULT, H5P_DEFAULT, H5P_DEFAULT);
    const hid_t type = H5Tcopy(H5T_C_S1);
    H5Tset_size(type, matlab_class.size());
    const hid_t space = H5Screate(H5S_SCALAR);
    const hid_t attribute = H5Acreate(group, "MATLAB_class", type, space, H5P_DEFAULT, H5P_DEFAULT);
    EXPECT_GE(H5Awrite(attribute, type, matlab_class.data()), 0);
    for (const hid_t id : {attribute, space, type, group, file}) H5Idec_ref(id);
}

TEST_F(MatFile, SeesTheVariablesAfterAFunctionOrAnObject) {
    const auto path =
        file(saved({mat_sparse("A", {{2, 0}, {0, 2}}), mat_sparse("B", {{1, 1}}), mat_sparse("D", {{5}}),
                    mat_problem(mat_sparse(nullptr, K0), mat_column(nullptr, {4, 5, 6}))},
                   MAT_FT_MAT73));
    add_group(path, "Bfun", "function_handle");
    add_group(path, "Cache", "containers.Map");
    add_group(path, "Problem/aim", "function_handle");
    EXPECT_EQ(rows_of(user_matrix(load(FileSource{{path}}))), (Rows{{2, 0, 1}, {0, 2, 1}, {-1, -1, 5}}));
    EXPECT_EQ(values_of(read_vector(path, "Problem.b")), (Values{4, 5, 6}));
    add_group(path, "C", "function_handle");
    EXPECT_THAT(refusal([&] { load(FileSource{{path}}); }), HasSubstr("input:C: this is a function handle"));
}

TEST_F(MatFile, TakesSizesThatAreTaggedAsUnsigned) {
    std::string bytes =
        saved({mat_column("f", {1, 2}), mat_sparse("K", K0)}, MAT_FT_MAT5, MAT_COMPRESSION_NONE);
    ASSERT_EQ(bytes.at(152), MAT_T_INT32);
    bytes[152] = MAT_T_UINT32;
    EXPECT_EQ(vector_in(bytes, "f"), (Values{1, 2}));
    EXPECT_EQ(matrix_in(bytes), K0);
}

TEST_F(MatFile, NamesABigEndianFileOfVersion4) {
    EXPECT_THAT(refusal_of(petsc_integers(4, {1000, 1, 1, 0, 2}) + std::string("x\0", 2) + petsc_reals({1})),
                HasSubstr("version 4"));
}

TEST_F(MatFile, RefusesDamageAndNaN) {
    for (const matio_compression compression : {MAT_COMPRESSION_NONE, MAT_COMPRESSION_ZLIB}) {
        const std::string bytes = saved({mat_sparse("K", K0)}, MAT_FT_MAT5, compression);
        EXPECT_THAT(refusal_of(bytes.substr(0, bytes.size() - 8)), HasSubstr("cut short"));
    }
    const std::string column = saved({mat_column("vector", {1, 2})}, MAT_FT_MAT5, MAT_COMPRESSION_NONE);
    for (const std::size_t at :
         {160, 168, 175, 184, 191}) {  // rows; type and length of the name, and of the values
        std::string overstated = column;
        overstated.at(at) = '\x7f';
        EXPECT_THAT(refusal_of(overstated), HasSubstr("damaged")) << at;
    }
    std::string bytes = saved({mat_sparse("K", K0)});
    bytes.back() ^= 1;
    EXPECT_THAT(refusal_of(bytes), HasSubstr("damaged"));
    EXPECT_THAT(refusal_of(saved({mat_sparse("K", {{1, NAN}, {1, 1}})})),
                HasSubstr("input:K: entry (1, 2) is nan"));
}

}  // namespace
}  // namespace saddlebench::testing
