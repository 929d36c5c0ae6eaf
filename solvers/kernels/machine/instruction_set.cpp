#include <saddlebench/solvers/kernels/machine/instruction_set.hpp>

namespace saddlebench {

InstructionSet widest_instruction_set() {
#ifdef __x86_64__
    __builtin_cpu_init();
    if (__builtin_cpu_supports("avx512f") && __builtin_cpu_supports("avx512vl"))
        return InstructionSet::avx512;
    if (__builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma")) return InstructionSet::avx2;
#endif
    return InstructionSet::portable;
}

InstructionSet active_instruction_set = widest_instruction_set();

}  // namespace saddlebench
