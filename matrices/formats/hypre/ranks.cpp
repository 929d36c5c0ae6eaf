#include <saddlebench/matrices/formats/hypre/ranks.hpp>

#include <algorithm>

#include <saddlebench/matrices/formats/parsers.hpp>
#include <saddlebench/matrices/support/files.hpp>
#include <saddlebench/matrices/support/refuse.hpp>
#include <saddlebench/matrices/support/text.hpp>

namespace saddlebench::formats {

void RankRows::add(Index first, Index last, std::string_view where) {
    if (ranks_ == 0 && first > 1)
        refuse(where, "the rows start at {}, so the file of rank 0 is missing", first);
    if (ranks_ == 0) base_ = end_ = first;
    if (first != end_) {
        refuse(where,
               "the rows start at {}, but those of the rank before end at {}; is this file from another run?",
               first, end_ - 1);
    }
    end_ = last + 1;
    ++ranks_;
}

void RankRows::require_total(Index rows, std::string_view where) const {
    if (count() == rows) return;
    refuse(where, "there are {} rows in all, but the files hold {}; {}", rows, count(),
           count() < rows ? "is the file of a later rank missing?" : "is one of them from another run?");
}

void RankRows::note_on(Entries& entries) const {
    if (ranks_ > 1) entries.note(fmt::format("read with hypre's files of all {} ranks", ranks_));
}

std::vector<std::filesystem::path> files_of_all_ranks(const std::filesystem::path& path) {
    const std::string suffix = path.extension() == ".bin" ? ".bin" : "";
    std::filesystem::path numbered = path;
    if (!suffix.empty()) numbered.replace_extension();
    const std::string rank = numbered.extension().string();
    if (rank.size() != 6 || rank.find_first_not_of("0123456789", 1) != std::string::npos) return {path};
    const std::string stem = numbered.replace_extension().string();
    std::vector<std::filesystem::path> files;
    for (std::error_code ignored;;) {
        std::filesystem::path next = fmt::format("{}.{:05}{}", stem, files.size(), suffix);
        if (!exists(next, ignored)) break;
        files.push_back(std::move(next));
    }
    return std::count(files.begin(), files.end(), path) == 1 ? files : std::vector{path};
}

std::optional<Item> open_hypre_ranks(const std::filesystem::path& path) {
    const std::vector<std::filesystem::path> files = files_of_all_ranks(path);
    if (files.size() < 2) return std::nullopt;
    std::vector<Member> ranks;
    bool is_binary = false;
    for (const std::filesystem::path& file : files) {
        Member& rank = ranks.emplace_back(Member{file.string(), read_bytes(file, max_file_bytes)});
        if (ranks.size() == 1) is_binary = is_hypre_binary(rank.bytes);
        if (is_binary) continue;
        rank.bytes = decode_text(std::move(rank.bytes), rank.name);
        if (ranks.size() == 1 && !is_hypre(rank.bytes, Ranks::several)) return std::nullopt;
    }
    return Item{"", Item::Kind::unknown, [is_binary, kept = std::move(ranks)](Expect) {
                    return is_binary ? parse_hypre_binary(kept) : parse_hypre(kept);
                }};
}

}  // namespace saddlebench::formats
