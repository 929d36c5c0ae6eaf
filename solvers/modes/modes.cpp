#include <saddlebench/solvers/modes/modes.hpp>

#include <numeric>

#include <saddlebench/solvers/modes/loose_parts.hpp>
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

}  // namespace

bool Modes::add(Mode mode) {
    if (!mode.is_null) {
        slow.push_back(std::move(mode));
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

Modes find_modes(const System& system, const Scaling& scaling, const FieldStructure& field) {
    Modes modes = obvious_modes(system, scaling);
    for (const Vector& x : system.modes) modes.add(supplied_mode(system, scaling, view(x)));
    modes.has_loose_part = !system.modes.empty();
    if (field.character.kind != Character::Kind::mass) {
        for (const LoosePart& body : loose_bodies(system, scaling, field.components.labels, most_parts)) {
            modes.add(constant_mode(system, scaling, body.unknowns));
            modes.has_loose_part |= body.stands_alone || body.pins < barely_embedded;
        }
    }
    for (const LoosePart& compartment : loose_compartments(system, scaling, most_parts)) {
        if (modes.is_constant_pressure && std::ssize(compartment.unknowns) == system.m()) continue;
        Mode mode = constant_mode(system, scaling, compartment.unknowns);
        modes.has_loose_part |= !mode.is_null && compartment.softness < too_soft_to_notice &&
                                compartment.pins < looser_than_a_pin;
        modes.add(std::move(mode));
    }
    return modes;
}

}  // namespace saddlebench
