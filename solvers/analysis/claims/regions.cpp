#include <saddlebench/solvers/analysis/claims/regions.hpp>

#include <algorithm>

#include <saddlebench/solvers/settings/resolution.hpp>

namespace saddlebench::claims {

using dense::Complex;
using formula::Function;
using formula::Syntax;

namespace {

class RegionFinder {
  public:
    RegionFinder(const formula::Formula& conclusion, Evidence& evidence)
        : claim_(conclusion), evidence_(evidence) {}

    std::vector<Region> of(const Syntax& statement) {
        const Syntax& node = written_out(statement, claim_);
        if (node.kind == Syntax::Kind::comparison) return of_comparison(node);
        if (node.kind != Syntax::Kind::conjunction && node.kind != Syntax::Kind::disjunction) return {};
        std::vector<Region> all = of(node.parts.front());
        for (const Region& next : of(node.parts.back())) {
            // A lower and an upper bound that must both hold are one interval.
            const auto other_end = std::ranges::find_if(all, [&](const Region& one) {
                return !one.radius && !next.radius && !(one.from && next.from) && !(one.to && next.to);
            });
            if (node.kind == Syntax::Kind::disjunction || other_end == all.end()) {
                all.push_back(next);
            } else {
                *other_end = {.from = next.from ? next.from : other_end->from,
                              .to = next.to ? next.to : other_end->to};
            }
        }
        return all;
    }

  private:
    struct Affine {
        Complex slope;
        Complex offset;
    };

    /// The argument, if the node calls this function of one.
    [[nodiscard]] const Syntax& inside(const Syntax& named, Function function) const {
        const Syntax& node = written_out(named, claim_);
        const bool calls =
            node.kind == Syntax::Kind::call && node.function == function && node.parts.size() == 1;
        return calls ? written_out(node.parts.front(), claim_) : node;
    }

    std::optional<Affine> as_affine(const Syntax& node) {
        constexpr Complex third{0.3, 0.7};
        const Numbers at = Terms(claim_, evidence_, Numbers{{0}, {1}, {third}}).of(node);
        if (at.size() != 3) return std::nullopt;
        const Affine line{at[1].value - at[0].value, at[0].value};
        const Uncertain predicted{line.offset + line.slope * third};
        const bool is_affine = std::abs(predicted.value - at[2].value) <= slack_between(predicted, at[2]);
        return is_affine && line.slope != 0.0 ? std::optional(line) : std::nullopt;
    }

    /// For side ≤ bound, or with a sign of -1 for side ≥ bound.
    std::optional<Region> bounded(const Syntax& side, const Syntax& bound, double sign) {
        const Numbers limit = Terms(claim_, evidence_).of(bound);
        if (limit.size() != 1 || !std::isfinite(limit.front().value.real())) return std::nullopt;
        const double most = limit.front().value.real();
        const Syntax& each = inside(side, sign > 0 ? Function::max : Function::min);
        if (each.kind == Syntax::Kind::parameter && each.name == "radius" && sign > 0 && evidence_.spectrum) {
            const double step = stationary_step(evidence_.spectrum->setup.settings);
            return Region{1 / step, most / step};
        }
        const std::vector<std::string> names = part_of(claim_, each).parameters;
        if (std::ranges::count(names, "lambda") == 0) return std::nullopt;
        const Syntax& within = inside(each, Function::abs);
        const std::optional<Affine> line =
            as_affine(&within != &each ? within : inside(each, Function::real));
        if (!line) return std::nullopt;
        if (&within != &each)
            return sign > 0 && most > 0
                       ? std::optional(Region{-line->offset / line->slope, most / std::abs(line->slope)})
                       : std::nullopt;
        if (line->slope.imag() != 0) return std::nullopt;
        const double end = (most - line->offset.real()) / line->slope.real();
        return sign * line->slope.real() > 0 ? Region{.to = end} : Region{.from = end};
    }

    std::vector<Region> of_comparison(const Syntax& node) {
        if (node.name == "==" || node.name == "~=") return {};
        const double sign = node.name.starts_with('<') ? 1 : -1;
        for (const std::size_t k : {0, 1}) {
            try {
                if (const auto region = bounded(node.parts[k], node.parts[1 - k], k == 0 ? sign : -sign))
                    return {*region};
            } catch (const SolverError&) {
                return {};  // which the finding has said
            }
        }
        return {};
    }

    const formula::Formula& claim_;
    Evidence& evidence_;
};

}  // namespace

std::vector<Region> regions_of(const formula::Formula& conclusion, Evidence& evidence) {
    // They are drawn on the spectrum, so a claim that has not asked for that has none.
    return evidence.spectrum ? RegionFinder(conclusion, evidence).of(conclusion.result)
                             : std::vector<Region>();
}

}  // namespace saddlebench::claims
