#pragma once

#include <gmock/gmock.h>

#include <filesystem>
#include <functional>
#include <string>
#include <vector>

#include <saddlebench/matrices/system.hpp>

namespace saddlebench::testing {

using ::testing::AllOf;
using ::testing::Contains;
using ::testing::HasSubstr;

/// A full matrix, row by row.
using Rows = std::vector<std::vector<double>>;
using Values = std::vector<double>;

inline const Rows K0{{2, 0, 1}, {0, 2, 1}, {-1, -1, 0}};
inline const std::string general = "%%MatrixMarket matrix coordinate real general\n";
inline const std::string K0_text = general + "3 3 6\n1 1 2\n1 3 1\n2 2 2\n2 3 1\n3 1 -1\n3 2 -1\n";

Rows rows_of(const SparseMatrix& matrix);
SparseMatrix sparse(const Rows& rows);
Values values_of(const Vector& vector);

/// The message of the InputError that `action` throws, or "accepted".
std::string refusal(const std::function<void()>& action);

enum class Packing { tar, tar_gz, zip, gz, bz2, xz, zstd };
struct PackedFile {
    std::string name;
    std::string bytes;
};
std::string packed(Packing packing, const std::vector<PackedFile>& files);

/// A test with a folder of its own, and with an environment that is restored afterwards.
class WithFiles : public ::testing::Test {
  protected:
    WithFiles();
    ~WithFiles() override;

    std::filesystem::path file(const std::string& bytes, const std::string& name = "input");
    void set_variable(const std::string& name, const std::string& value);

    Rows matrix_in(const std::string& bytes, const std::string& variable = {});
    Values vector_in(const std::string& bytes, const std::string& variable = {});
    std::string refusal_of(const std::string& bytes, const std::string& variable = {});

    std::filesystem::path folder;

  private:
    std::vector<std::pair<std::string, std::optional<std::string>>> saved_variables_;
};

}  // namespace saddlebench::testing
