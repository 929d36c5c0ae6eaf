#pragma once

#include <memory>
#include <string>
#include <string_view>

struct evp_md_ctx_st;

namespace saddlebench {

class Sha256 {
  public:
    Sha256();
    Sha256& add(std::string_view bytes);
    /// The 64 hexadecimal digits. Nothing may be added afterwards.
    [[nodiscard]] std::string hex();

  private:
    std::unique_ptr<evp_md_ctx_st, void (*)(evp_md_ctx_st*)> context_;
};

}  // namespace saddlebench
