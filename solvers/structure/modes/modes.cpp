#include <saddlebench/solvers/structure/modes/modes.hpp>

#include <algorithm>
#include <numeric>

#include <saddlebench/solvers/kernels/machine/team.hpp>
#include <saddlebench/solvers/structure/modes/loose_parts.hpp>
#include <saddlebench/solvers/structure/properties.hpp>

namespace saddlebench {
namespace {

/// Of each field. A part costs a few passes over K, so these cost about as much as a solve.
constexpr std::size_t most_parts = 48;

// A solve from zero finds a firmer mode by itself, before its residual is small enough to stop. With a good
// preconditioner for A, the eigenvalue of a body's rotation is about its pins. That of a compartment may be
// as small as its softness.
constexpr double barely_embedded = 1e-4;
constexpr double too_soft_to_notice = 1e-6;

/// One pinned pressure holds its compartment by a tenth of a pin or more, even in a corner.
constexpr double looser_than_a_pin = 1e-2;

/// The search for compartments does not see what a dense row holds, such as that of a mean-zero pressure. A
/// constant that it holds has an image of order 1, where a loose one has the root of its softness.
constexpr double held_by_a_dense_row = 0.1;

/// The compartments without the multipliers of dense rows.
std::vector<LoosePart> without_multipliers(std::vector<LoosePart> found, std::span<const int> dense) {
    if (dense.empty()) return found;
    std::vector<LoosePart> parts;
    for (LoosePart& part : found) {
        std::erase_if(part.unknowns,
                      [&](int i) { return std::binary_search(dense.begin(), dense.end(), i); });
        const auto is_the_same = [&](const LoosePart& other) { return other.unknowns == part.unknowns; };
        if (!part.unknowns.empty() && std::none_of(parts.begin(), parts.end(), is_the_same))
            parts.push_back(std::move(part));
    }
    return parts;
}

/// Side by side, since much of the work for one is serial.
std::vector<Mode> constants_on(const std::vector<LoosePart>& parts, const System& system,
                               const Scaling& scaling) {
    std::vector<Mode> modes(parts.size());
    for_each_part(std::ssize(parts),
                  [&](Index k) { modes[k] = constant_mode(system, scaling, parts[k].unknowns); });
    return modes;
}

}  // namespace

bool Modes::add(Mode mode) {
    if (!mode.is_null) {
        near_null.push_back(std::move(mode));
        return true;
    }
    const bool is_new = null_space.add(mode);
    is_constant_pressure = is_constant_pressure && !is_new;
    return is_new;
}

Modes obvious_modes(const System& system, const Scaling& scaling) {
    Modes modes(system, scaling);
    if (!has_constant_pressure_null_space(system)) return modes;
    std::vector<int> pressures(system.m());
    std::iota(pressures.begin(), pressures.end(), system.n());
    const Mode constant = constant_mode(system, scaling, pressures);
    modes.is_constant_pressure = constant.is_null && modes.add(constant);
    return modes;
}

Modes find_modes(const System& system, const Scaling& scaling, const FieldStructure& field,
                 std::span<const int> dense) {
    Modes modes(system, scaling);
    modes.null_space.add_unused_unknowns(system);
    if (modes.null_space.dimension() == 0) modes = obvious_modes(system, scaling);
    for (const Vector& x : system.modes) modes.add(supplied_mode(system, scaling, view(x)));
    modes.has_loose_part = !system.modes.empty();
    if (field.character.kind != Character::Kind::mass) {
        const auto bodies = loose_bodies(system, scaling, field.components.labels, most_parts);
        for (Mode& mode : constants_on(bodies, system, scaling)) modes.add(std::move(mode));
        for (const LoosePart& body : bodies)
            modes.has_loose_part |= body.stands_alone || body.pins < barely_embedded;
    }
    auto compartments = without_multipliers(loose_compartments(system, scaling, most_parts), dense);
    const bool is_one_compartment = compartments.size() == 1;
    std::erase_if(compartments, [&](const LoosePart& compartment) {
        return modes.is_constant_pressure && std::ssize(compartment.unknowns) == system.m();
    });
    std::vector<Mode> constants = constants_on(compartments, system, scaling);
    for (std::size_t k = 0; k < compartments.size(); ++k) {
        const LoosePart& compartment = compartments[k];
        Mode& mode = constants[k];
        // Of several compartments, a dense row holds only a sum.
        const bool is_held = !dense.empty() && is_one_compartment && mode.image.norm() > held_by_a_dense_row;
        modes.has_loose_part |= !mode.is_null && !is_held && compartment.softness < too_soft_to_notice &&
                                compartment.pins < looser_than_a_pin;
        modes.add(std::move(mode));
    }
    return modes;
}

}  // namespace saddlebench
