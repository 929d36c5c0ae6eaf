#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

namespace saddlebench::formats {

/// At every point of unpacking, the output may be this allowance plus this multiple of the input so far.
/// Matrices shrink 3 to 50 times and a bomb 1000 times, so a bomb is stopped early whatever its size.
constexpr std::size_t unpack_allowance = std::size_t{64} << 20;
constexpr std::size_t unpack_ratio = 200;
/// Layers of packing. A .tar.gz has two.
constexpr int max_packing_depth = 4;

struct Member {
    std::string name;  ///< empty for the content of a compressed file
    std::string bytes = {};
};

/// Whether this is gzip, bzip2, xz, zstd, tar or zip.
bool is_packed(std::string_view bytes);

/// The regular files inside, unpacked through all layers. Nothing is written to disk.
std::vector<Member> unpack(std::string_view bytes, const std::string& origin);

/// The content of gzip or zlib streams, with their checksums verified.
std::string inflate(std::string_view bytes, const std::string& origin);

}  // namespace saddlebench::formats
