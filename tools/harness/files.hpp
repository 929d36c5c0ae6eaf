#pragma once

#include <filesystem>
#include <string>
#include <string_view>

namespace saddlebench::harness {

/// Replaces `file` in one step, or leaves it as it was and throws an InputError. Makes its folder.
void write_file(const std::filesystem::path& file, std::string_view content);

/// The running program.
std::filesystem::path program_path();

/// Holds other saddlebench processes off a folder while it lives.
class FolderLock {
  public:
    explicit FolderLock(const std::filesystem::path& folder);
    FolderLock(const FolderLock&) = delete;
    FolderLock& operator=(const FolderLock&) = delete;
    ~FolderLock();

  private:
    int descriptor_;
};

}  // namespace saddlebench::harness
