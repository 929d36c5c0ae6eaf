#pragma once

#include <gmock/gmock.h>
#include <sys/wait.h>

#include <cstdlib>
#include <string>
#include <vector>

#include "tests/support/scratch.hpp"
#include "tools/harness/records/record.hpp"

namespace saddlebench::testing {

using ::testing::HasSubstr;
using ::testing::Not;

/// K = [2 0 1; 0 2 1; -1 -1 0]
inline const std::string small_matrix =
    "%%MatrixMarket matrix coordinate real general\n3 3 6\n1 1 2\n1 3 1\n2 2 2\n2 3 1\n3 1 -1\n3 2 -1\n";

/// Runs the built program as a user would, in a folder of the test's own.
class Program : public ::testing::Test {
  protected:
    struct Output {
        int status = -1;
        std::string out;
        std::string err;
    };

    /// In `script`, `saddlebench` is the built program, and it finds no matrix of the collection.
    Output shell(const std::string& script) {
        const std::string folder = std::filesystem::path(PROGRAM).parent_path();
        streams_.write("script", "cd '" + scratch.path().string() + "'\nexport PATH='" + folder +
                                     "':$PATH SADDLEBENCH_OFFLINE=1 SADDLEBENCH_CACHE=$PWD/downloads\n"
                                     "export SADDLEBENCH_MATRIX_PATH=$PWD/matrices\n" +
                                     script + '\n');
        const int status =
            std::system(("cd '" + streams_.path().string() + "' && sh script >out 2>err").c_str());
        return {WIFEXITED(status) ? WEXITSTATUS(status) : -1, streams_.read("out"), streams_.read("err")};
    }

    /// What a script that must succeed prints.
    std::string printed(const std::string& script) {
        const Output output = shell(script);
        EXPECT_EQ(output.status, 0) << script << '\n' << output.out << output.err;
        return output.out;
    }

    std::vector<harness::Record> records(const std::string& folder = "results/e") {
        std::vector<harness::Record> all;
        std::istringstream lines(scratch.read(folder + "/records.jsonl"));
        for (std::string line; std::getline(lines, line);) all.push_back(harness::record_from_json(line));
        return all;
    }

    /// Writes an experiment without figures, which take longer than its cells.
    void experiment(const std::string& yaml, const std::string& file = "e.yaml") {
        scratch.write(file, yaml + "\nreport: {figures: none}\n");
    }

    Scratch scratch;

  private:
    Scratch streams_;
};

}  // namespace saddlebench::testing
