#pragma once

// Eight numbers at a time, on the compiler's vector types. Only kernels include this.

#include <algorithm>
#include <cstring>
#include <type_traits>
#include <utility>

#include <saddlebench/matrices/span.hpp>
#include <saddlebench/solvers/kernels/machine/instruction_set.hpp>

namespace saddlebench {

constexpr int lanes = 8;

/// How many lanes of a pack lie inside the array: `Full`, or an int at the array's end.
using Full = std::integral_constant<int, lanes>;

template <class Real, int RegisterBytes>
struct Pack {
    static constexpr int width = std::min<int>(lanes, RegisterBytes / sizeof(Real));
    static constexpr int registers = lanes / width;
    using Register [[gnu::vector_size(width * sizeof(Real))]] = Real;

    Register part[registers] = {};

    static Pack load(const Real* from, Full = {}) {
        Pack pack;
        for (Index i = 0; i < registers; ++i) std::memcpy(&pack.part[i], from + i * width, sizeof(Register));
        return pack;
    }
    static Pack load(const Real* from, int count) {
        Real padded[lanes] = {};
        std::copy_n(from, count, padded);
        return load(padded);
    }
    /// From single precision.
    static Pack load(const float* from, Full = {}) requires(!std::is_same_v<Real, float>) {
        Pack pack;
        [&]<int... lane>(std::integer_sequence<int, lane...>) {
            for (int i = 0; i < registers; ++i) pack.part[i] = Register{from[i * width + lane]...};
        }
        (std::make_integer_sequence<int, width>{});
        return pack;
    }
    static Pack load(const float* from, int count) requires(!std::is_same_v<Real, float>) {
        float padded[lanes] = {};
        std::copy_n(from, count, padded);
        return load(padded);
    }
    template <class Offset>
    static Pack gather(const Real* from, const Offset* at) {
        Pack pack;
        [&]<int... lane>(std::integer_sequence<int, lane...>) {
            for (int i = 0; i < registers; ++i) pack.part[i] = Register{from[at[i * width + lane]]...};
        }
        (std::make_integer_sequence<int, width>{});
        return pack;
    }
    void store(Real* to, Full = {}) const {
        for (Index i = 0; i < registers; ++i) std::memcpy(to + i * width, &part[i], sizeof(Register));
    }
    void store(Real* to, int count) const {
        Real padded[lanes];
        store(padded);
        std::copy_n(padded, count, to);
    }
    [[nodiscard]] Real sum() const {
        Real x[lanes];
        store(x);
        return ((x[0] + x[4]) + (x[2] + x[6])) + ((x[1] + x[5]) + (x[3] + x[7]));
    }

    Pack& operator+=(const Pack& b) { return *this = *this + b; }
    friend Pack operator+(const Pack& a, const Pack& b) {
        Pack c;
        for (int i = 0; i < registers; ++i) c.part[i] = a.part[i] + b.part[i];
        return c;
    }
    friend Pack operator-(const Pack& a, const Pack& b) {
        Pack c;
        for (int i = 0; i < registers; ++i) c.part[i] = a.part[i] - b.part[i];
        return c;
    }
    friend Pack operator*(const Pack& a, const Pack& b) {
        Pack c;
        for (int i = 0; i < registers; ++i) c.part[i] = a.part[i] * b.part[i];
        return c;
    }
    friend Pack operator*(Real a, const Pack& b) {
        Pack c;
        for (int i = 0; i < registers; ++i) c.part[i] = a * b.part[i];
        return c;
    }
};

/// step(i, count) for each pack of [begin, end).
template <class Step>
void for_each_pack(Index begin, Index end, const Step& step) {
    for (; begin + lanes <= end; begin += lanes) step(begin, Full{});
    if (begin < end) step(begin, static_cast<int>(end - begin));
}

#ifdef __x86_64__
template <class Real, class Kernel>
[[gnu::target("avx512f,avx512vl,fma"), gnu::flatten]] auto with_avx512(Kernel kernel) {
    return kernel(Pack<Real, 64>{});
}
template <class Real, class Kernel>
[[gnu::target("avx2,fma"), gnu::flatten]] auto with_avx2(Kernel kernel) {
    return kernel(Pack<Real, 32>{});
}
#endif

/// kernel(zero pack), compiled once for each instruction set and chosen at run time.
/// A kernel captures by value, so that the compiler knows its stores leave the captures alone.
template <class Real, class Kernel>
[[gnu::flatten]] auto vectorised(Kernel kernel) {
#ifdef __x86_64__
    if (active_instruction_set == InstructionSet::avx512) return with_avx512<Real>(kernel);
    if (active_instruction_set == InstructionSet::avx2) return with_avx2<Real>(kernel);
#endif
    return kernel(Pack<Real, 16>{});
}

}  // namespace saddlebench
