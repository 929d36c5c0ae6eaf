#pragma once

#include <array>
#include <csignal>

namespace saddlebench::harness {

/// Puts off Ctrl-C, a polite kill and a hang-up while it lives, so that files and processes can be cleared
/// away first. One that came takes effect at the end, or passes to an enclosing DeferredSignals.
class DeferredSignals {
  public:
    DeferredSignals();
    DeferredSignals(const DeferredSignals&) = delete;
    DeferredSignals& operator=(const DeferredSignals&) = delete;
    ~DeferredSignals();

    [[nodiscard]] bool arrived() const;
    /// Drops the signal that came, for a caller that is about to end in its own way.
    void dismiss();

  private:
    static constexpr std::array<int, 3> signals = {SIGINT, SIGTERM, SIGHUP};
    std::array<struct sigaction, signals.size()> before_{};
};

}  // namespace saddlebench::harness
