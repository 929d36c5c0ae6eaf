#include <saddlebench/matrices/sources/download.hpp>

#include <curl/curl.h>

#include <array>
#include <memory>

#include <saddlebench/matrices/support/refuse.hpp>
#include <saddlebench/matrices/support/text.hpp>

namespace saddlebench {
namespace {

constexpr long connect_seconds = 10;
constexpr long stalled_seconds = 15;
constexpr long stalled_bytes_per_second = 1000;
constexpr long max_redirects = 5;
constexpr curl_off_t max_download_bytes = curl_off_t{4} << 30;

/// Returning less than was offered makes curl stop.
std::size_t keep_downloaded(char* data, std::size_t /*one*/, std::size_t length, void* destination) noexcept {
    auto& body = *static_cast<std::string*>(destination);
    if (body.size() + length > max_download_bytes) return 0;
    try {
        body.append(data, length);
    } catch (const std::bad_alloc&) {
        return 0;
    }
    return length;
}

}  // namespace

std::string download(const std::string& address) {
    const std::unique_ptr<CURL, void (*)(CURL*)> owner(curl_easy_init(), curl_easy_cleanup);
    if (!owner) refuse(address, "libcurl cannot start");
    CURL* curl = owner.get();
    std::string body;
    std::array<char, CURL_ERROR_SIZE> cause{};
    curl_easy_setopt(curl, CURLOPT_URL, address.c_str());
    curl_easy_setopt(curl, CURLOPT_PROTOCOLS_STR, "http,https");
    curl_easy_setopt(curl, CURLOPT_FOLLOWLOCATION, 1L);
    curl_easy_setopt(curl, CURLOPT_MAXREDIRS, max_redirects);
    curl_easy_setopt(curl, CURLOPT_FAILONERROR, 1L);
    curl_easy_setopt(curl, CURLOPT_CONNECTTIMEOUT, connect_seconds);
    curl_easy_setopt(curl, CURLOPT_LOW_SPEED_TIME, stalled_seconds);
    curl_easy_setopt(curl, CURLOPT_LOW_SPEED_LIMIT, stalled_bytes_per_second);
    curl_easy_setopt(curl, CURLOPT_MAXFILESIZE_LARGE, max_download_bytes);
    curl_easy_setopt(curl, CURLOPT_NOSIGNAL, 1L);
    curl_easy_setopt(curl, CURLOPT_USERAGENT, "saddlebench");
    curl_easy_setopt(curl, CURLOPT_ERRORBUFFER, cause.data());
    curl_easy_setopt(curl, CURLOPT_WRITEFUNCTION, keep_downloaded);
    curl_easy_setopt(curl, CURLOPT_WRITEDATA, &body);
    const CURLcode status = curl_easy_perform(curl);
    const char* last = nullptr;
    curl_easy_getinfo(curl, CURLINFO_EFFECTIVE_URL, &last);
    const std::string where =
        last == nullptr || last == address ? address : address + ", redirected to " + printable(last);
    if (status == CURLE_WRITE_ERROR || status == CURLE_FILESIZE_EXCEEDED) {
        refuse(where, "the download is larger than memory or the limit of {} GiB", max_download_bytes >> 30);
    }
    if (status != CURLE_OK) {
        refuse(where, "the download failed: {}",
               cause.front() == '\0' ? curl_easy_strerror(status) : cause.data());
    }
    return body;
}

}  // namespace saddlebench
