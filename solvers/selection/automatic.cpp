#include <saddlebench/solvers/selection/automatic.hpp>

#include <fmt/core.h>

#include <cmath>

#include <saddlebench/matrices/error.hpp>
#include <saddlebench/solvers/accuracy/goal.hpp>
#include <saddlebench/solvers/kernels/row_builder.hpp>
#include <saddlebench/solvers/preconditioners/diagonals.hpp>
#include <saddlebench/solvers/registry.hpp>
#include <saddlebench/solvers/structure/norms.hpp>

namespace saddlebench {
namespace {

/// Whether a breadth-first search of K's graph meets a front of more than `limit` unknowns. A front is a
/// separator, and factoring one of w unknowns takes some w³ operations.
bool has_front_wider_than(const System& system, Index limit) {
    const int n = static_cast<int>(system.n());
    std::vector<bool> seen(system.size());
    std::vector<int> front;
    std::vector<int> next;
    const auto reach = [&](const SparseMatrix& block, int row, int first_column) {
        for_each_entry(block, row, [&](int j, double) {
            if (!seen[first_column + j]) next.push_back(first_column + j);
            seen[first_column + j] = true;
        });
    };
    for (int start = 0; start < system.size(); ++start) {
        if (seen[start]) continue;
        seen[start] = true;
        for (front = {start}; !front.empty(); front.swap(next), next.clear()) {
            if (std::ssize(front) > limit) return true;
            for (const int i : front) {
                reach(i < n ? system.A : system.C, i < n ? i : i - n, 0);
                reach(i < n ? system.Bt : system.D, i < n ? i : i - n, n);
            }
        }
    }
    return false;
}

/// Whether nearly all of a sample of A's rows are those of a diffusion: a positive diagonal that is nearly
/// balanced by mostly negative neighbours. Those are the matrices that classical multigrid is made for.
bool resembles_diffusion(const SparseMatrix& A) {
    Index coupled = 0;
    Index diffusive = 0;
    for (Index i = 0, stride = A.rows() / 4000 * 2 + 1; i < A.rows(); i += stride) {
        double diagonal = 0;
        double negative = 0;
        double positive = 0;
        for_each_entry(A, i, [&](int j, double value) {
            (j == i ? diagonal : value < 0 ? negative : positive) += value;
        });
        if (negative == 0 && positive == 0) continue;
        ++coupled;
        if (diagonal > 0 && -negative > 0.5 * diagonal && -negative < 2 * diagonal &&
            positive < -0.5 * negative)
            ++diffusive;
    }
    return coupled > 0 && 10 * diffusive >= 8 * coupled;
}

// What `auto` takes. RSS needs A + BᵀC/α nonsingular; SS shifts A too, and LU needs only K itself.
constexpr const char* first_choice = "rss";
constexpr const char* first_remedy = "ss";
constexpr const char* whole_factorisation = "lu";

struct Route {
    std::vector<std::string> backends;
    const char* reason;
};

Route choose_backends(const System& system) {
    if (system.size() < 25000 || !has_front_wider_than(system, 350)) {
        return {{"direct", "iterative"}, "a factorisation is cheap"};
    }
    if (resembles_diffusion(system.A)) {
        return {{"amg", "direct", "iterative"}, "a factorisation would be dear, and A suits multigrid"};
    }
    return {{"direct", "amg", "iterative"}, "A does not suit multigrid"};
}

/// A long row of C makes BᵀC dense, although K is sparse.
bool product_is_dense(const System& system) {
    const auto entries =
        static_cast<double>(system.A.nonZeros() + system.Bt.nonZeros() + system.C.nonZeros());
    return product_terms(system.Bt, system.C) > std::max(1e7, 100 * entries);
}

double three_digits(double x) {
    const int exponent = static_cast<int>(std::floor(std::log10(x))) - 2;
    const double power = std::pow(10.0, std::abs(exponent));
    return exponent < 0 ? std::round(x * power) / power : std::round(x / power) * power;
}

}  // namespace

std::string describe(const Settings& settings) {
    const PreconditionerEntry& entry = registry().preconditioner(settings.preconditioner.name);
    std::string words = entry.name;
    if (entry.uses_inner) words += " with " + settings.inner.name + " inner solves";
    if (entry.uses_alpha && settings.alpha.rule == Alpha::Rule::fixed) {
        words += fmt::format(" at alpha = {:g}", settings.alpha.value);
    }
    return words;
}

Plan plan(const WorkingSystem& working, const Settings& settings_as_given) {
    const System& system = working.system();
    const Settings wanted = with_goal(settings_as_given);
    const bool any_preconditioner = wanted.preconditioner.name == "auto";
    // An outer method that is defined with one preconditioner takes no other in its place.
    const std::string& splitting = registry().outer_method(outer_choice(wanted).name).splitting;
    const bool bound = !splitting.empty();
    const bool any_backend = wanted.inner.name == "auto";
    const PreconditionerEntry& first =
        registry().preconditioner(!any_preconditioner ? wanted.preconditioner.name
                                  : bound             ? splitting
                                                      : first_choice);
    if (system.m() == 0 && first.needs_split && !any_preconditioner) {
        throw InputError(
            fmt::format("{} needs the two blocks of K, and no split was found. Give `split`, with the "
                        "size of A or the constraint rows; or leave the choice to auto",
                        first.name));
    }
    const bool any_alpha = first.uses_alpha && wanted.alpha.rule == Alpha::Rule::automatic;
    const double alpha =
        any_alpha ? rough_alpha(system, weight_of(first, wanted.preconditioner.options, system)) : 0;

    Plan result;
    const auto attempt = [&](const std::string& preconditioner, const std::string& backend) {
        Settings& settings = result.attempts.emplace_back(wanted);
        const PreconditionerEntry& entry = registry().preconditioner(preconditioner);
        settings.preconditioner = {
            preconditioner, with_defaults(wanted.preconditioner.options, entry.options, preconditioner)};
        bool exact = true;
        if (entry.uses_inner) {
            const BackendEntry& inner = registry().backend(backend);
            settings.inner = {backend, with_defaults(wanted.inner.options, inner.options, backend)};
            exact = inner.exact;
        }
        if (any_alpha && entry.uses_alpha) {
            const bool small = exact && entry.tends_to_system && !bound;
            settings.alpha = Alpha::fixed(three_digits(small ? small_shift(wanted.scale) * alpha : alpha));
        }
    };

    if (system.m() == 0 && any_preconditioner) {
        attempt(whole_factorisation, "");
        result.reason = "chose " + describe(result.attempts.front()) + ", since K has one field";
        return result;
    }
    Route route{{wanted.inner.name}, nullptr};
    if (any_backend && first.uses_inner) route = choose_backends(system);
    const bool all_free = any_preconditioner && any_backend && any_alpha && !bound;
    if (all_free && product_is_dense(system)) {
        attempt(whole_factorisation, "");
        route = {{"iterative"}, "a long constraint row would make BᵀC dense"};
    }
    for (const std::string& backend : route.backends) {
        attempt(first.name, backend);
        if (backend != "direct" || bound) continue;
        result.stall_remedies = result.attempts.size();
        if (any_preconditioner) attempt(first_remedy, backend);
        if (all_free) attempt(whole_factorisation, "");
        if (any_preconditioner && any_alpha) result.stall_remedies = result.attempts.size();
    }
    if (any_preconditioner || any_alpha || route.reason != nullptr) {
        result.reason = "chose " + describe(result.attempts.front());
        if (route.reason != nullptr) result.reason += std::string(", since ") + route.reason;
    }
    return result;
}

}  // namespace saddlebench
