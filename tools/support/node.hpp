#pragma once

#include <cstdint>
#include <filesystem>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include <saddlebench/matrices/error.hpp>

namespace saddlebench::harness {

/// A strictly read piece of YAML, or of the command line. Aliases and `<<` are resolved, and no key is
/// there twice. Whatever does not fit throws an InputError that starts with the file and the line.
class Node {
  public:
    enum class Type { null, scalar, list, map };

    Node();
    /// `where` starts the node's error messages: "table2.yaml:7", or "--alpha".
    static Node scalar(std::string text, std::string where = {});
    static Node list(std::vector<Node> items = {}, std::string where = {});
    static Node map(std::string where = {});
    /// A map of nodes that each went through `under`, with distinct keys.
    static Node map(std::vector<Node> entries, std::string where);
    /// This value, standing under `key` at `where`.
    [[nodiscard]] Node under(std::string key, std::string where) const;
    /// Adds to a map, or replaces.
    Node& set(const std::string& key, Node value);

    [[nodiscard]] Type type() const;
    [[nodiscard]] bool is_null() const { return type() == Type::null; }
    [[nodiscard]] bool is_scalar() const { return type() == Type::scalar; }
    [[nodiscard]] bool is_list() const { return type() == Type::list; }
    [[nodiscard]] bool is_map() const { return type() == Type::map; }
    [[nodiscard]] bool is_empty_list() const;

    /// Throws "FILE:LINE: KEY: cause".
    [[noreturn]] void fail(std::string_view cause) const;
    /// The result of `action`, whose InputError, if it throws one, is given this node's place.
    template <class Action>
    auto checked(Action action) const {
        try {
            return action();
        } catch (const InputError& error) {
            fail(error.what());
        }
    }
    [[nodiscard]] const std::string& where() const { return where_; }
    /// The key that this node, or the list that it is in, stands under.
    [[nodiscard]] const std::string& key() const { return key_; }

    [[nodiscard]] const std::string& text() const;
    [[nodiscard]] double number() const;
    [[nodiscard]] double positive_number() const;
    /// Also reads 1e3 and 016. The bounds are included.
    [[nodiscard]] int integer(int least, int most = INT32_MAX) const;
    [[nodiscard]] bool boolean() const;
    /// The one of `known` that the text spells in any case. `what` names them in the error.
    [[nodiscard]] std::string choice(std::string_view what, const std::vector<std::string>& known) const;

    /// The items of a list, which must not be empty. Anything else counts as a list of itself.
    [[nodiscard]] std::vector<Node> items() const;

    // A null node counts as an empty map.
    /// The values of a map in the file's order; each knows its key().
    [[nodiscard]] const std::vector<Node>& entries() const;
    [[nodiscard]] std::optional<Node> find(std::string_view key) const;
    [[nodiscard]] Node at(std::string_view key) const;
    /// Refuses any other key, and names the nearest known one.
    void allow(const std::vector<std::string>& known) const;

  private:
    struct Content;
    Node(Content content, std::string where);

    std::shared_ptr<const Content> content_;
    std::string key_;
    std::string where_;
};

/// Reads a YAML file in UTF-8 or UTF-16.
Node read_yaml(const std::filesystem::path& file);
/// `file` names the text in messages.
Node parse_yaml(const std::string& text, const std::string& file);
std::string to_yaml(const Node& node);

}  // namespace saddlebench::harness
