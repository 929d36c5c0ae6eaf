#include <saddlebench/solvers/backends/factoring/separator.hpp>

#include <algorithm>
#include <cmath>

#include <saddlebench/solvers/backends/factoring/node_graph.hpp>
#include <saddlebench/solvers/structure/graph.hpp>
#include <saddlebench/solvers/structure/system_rows.hpp>

namespace saddlebench {

// In d dimensions a front grows as the power 1 - 1/d of what lies behind it, so
// the fronts so far give d, and the widest is that with half of the unknowns behind it.
double widest_front(const System& system, double share) {
    const SystemRows K(system);
    const Index enough = std::max<Index>(std::lround(share * static_cast<double>(K.size())), 8000);
    const double longest = dense_row_length(K.size());
    std::vector<bool> seen(K.size());
    for (Index i = 0; i < K.size(); ++i) seen[i] = K.length(i) > longest;
    std::vector<Index> front;
    std::vector<Index> next;
    struct Front {
        double behind = 0;
        double width = 1;
    };
    std::vector<Front> widest{{}};
    Index behind = 0;
    for (Index start = 0; start < K.size() && behind < enough; ++start) {
        if (seen[start]) continue;
        seen[start] = true;
        for (front = {start}; !front.empty() && behind < enough; front.swap(next), next.clear()) {
            behind += std::ssize(front);
            widest.push_back({static_cast<double>(behind),
                              std::max(static_cast<double>(front.size()), widest.back().width)});
            for (const Index i : front) {
                K.for_each(i, [&](Index j, double) {
                    if (!seen[j]) next.push_back(j);
                    seen[j] = true;
                });
            }
        }
    }
    if (behind == 0) return static_cast<double>(K.size());
    const Front last = widest.back();
    const Front earlier = *std::find_if(widest.rbegin(), widest.rend(),
                                        [&](const Front& each) { return each.behind <= last.behind / 4; });
    const double power = std::log(last.width / earlier.width) / std::log(last.behind / (earlier.behind + 1));
    const double to_go = std::max(1.0, 0.5 * static_cast<double>(K.size()) / last.behind);
    return last.width * std::pow(to_go, to_go > 1 ? std::clamp(power, 0.0, 2.0 / 3) : 0);
}

}  // namespace saddlebench
