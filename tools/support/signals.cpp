#include "tools/support/signals.hpp"

#include <atomic>

namespace saddlebench::harness {
namespace {

std::atomic<int> deferred_signal = 0;

}  // namespace

// A handler and not a mask, which would only send the signal to another thread.
DeferredSignals::DeferredSignals() {
    struct sigaction action {};
    action.sa_handler = [](int signal) { deferred_signal = signal; };
    action.sa_flags = SA_RESTART;
    for (std::size_t i = 0; i < signals.size(); ++i) {
        sigaction(signals[i], nullptr, &before_[i]);
        if (before_[i].sa_handler != SIG_IGN) sigaction(signals[i], &action, nullptr);  // as under nohup
    }
}

DeferredSignals::~DeferredSignals() {
    for (std::size_t i = 0; i < signals.size(); ++i) sigaction(signals[i], &before_[i], nullptr);
    if (const int signal = deferred_signal.exchange(0); signal != 0) std::raise(signal);
}

bool DeferredSignals::arrived() const {
    return deferred_signal != 0;
}

void DeferredSignals::dismiss() {
    deferred_signal = 0;
}

}  // namespace saddlebench::harness
