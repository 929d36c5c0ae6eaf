#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include <saddlebench/matrices/formats/parsers.hpp>

namespace saddlebench::formats {

/// The matrices and vectors of one file of any format, and the rules for choosing among them.
class Contents {
  public:
    explicit Contents(const std::filesystem::path& path);
    Contents(std::string bytes, std::string origin);

    /// The item of this name. For no name: the only matrix, or else the one called `usual_name`.
    [[nodiscard]] Entries matrix(const std::string& name, const std::string& usual_name = "K",
                                 Expect expect = Expect::matrix) const;
    /// The item of this name, or for "f,g" the one above the other. For no name: the right-hand side, or else
    /// the only vector.
    [[nodiscard]] Entries vector(const std::string& name) const;
    /// The right-hand side that came with the matrix, if one did.
    [[nodiscard]] std::optional<Entries> included_rhs() const;

    [[nodiscard]] bool has(const std::string& name) const { return find(name) != nullptr; }
    /// Whether a system is here as the blocks A and B, and not as a whole.
    [[nodiscard]] bool has_blocks() const;
    /// "A, B, f" for a message. Empty for a file that holds one thing.
    [[nodiscard]] std::string variables() const;
    /// How many variables, other than the blocks, are `columns` vectors of this length.
    [[nodiscard]] Index count_vectors(Index length, Index columns) const;

  private:
    [[nodiscard]] const Item* find(const std::string& name) const;
    [[nodiscard]] const Item* only(Item::Kind kind) const;
    [[nodiscard]] Entries named(const std::string& name, Expect expect) const;
    [[nodiscard]] Entries chosen(const Item& item, Expect expect) const;
    [[nodiscard]] std::string names() const;
    [[noreturn]] void ask_for_a_name(std::string_view problem) const;

    std::string origin_;
    std::vector<Item> items_;
};

}  // namespace saddlebench::formats
