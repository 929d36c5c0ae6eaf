#pragma once

#include <filesystem>
#include <map>
#include <set>
#include <string>
#include <vector>

#include "tools/harness/records/run.hpp"

namespace saddlebench::harness {

inline constexpr std::size_t csv_size_limit = 16 << 20;

/// The names that an experiment has beside those of every other.
struct OwnColumns {
    std::set<std::string> keys = {};
    std::set<std::string> values = {};  ///< its quantities and claims
};

/// A CSV file of published values or baselines.
class ExpectedValues {
  public:
    /// Throws InputError. `kind` decides which columns there may be.
    ExpectedValues(const std::filesystem::path& file, Kind kind, const OwnColumns& own = {});
    /// The same from the text of such a file. `origin` names it in messages.
    ExpectedValues(std::string_view table, std::string origin, Kind kind, const OwnColumns& own);

    /// The row that selects the cell with these keys.
    [[nodiscard]] std::optional<Expected> find(const Keys& cell) const;
    /// "FILE:LINE" of each row that selects none of these cells.
    [[nodiscard]] std::vector<std::string> unused(const std::vector<Row>& cells) const;
    /// Names the columns that were passed over as remarks.
    [[nodiscard]] const std::vector<std::string>& notes() const { return notes_; }

  private:
    struct Entry {
        int line = 0;
        Expected expected;
    };

    [[nodiscard]] std::string selector(const Keys& cell) const;
    [[nodiscard]] std::string selector_of_cell(Keys cell) const;

    std::string file_;
    std::vector<std::string> notes_;
    std::vector<std::string> key_columns_;
    std::map<std::string, Entry> rows_;  ///< by selector
};

/// The baseline file of a run: what each record measured, or the old baseline of a cell without a result.
std::string baseline_csv(const Run& run);

}  // namespace saddlebench::harness
