#include "tools/harness/execution/generation.hpp"

#include <fmt/format.h>
#include <sys/mman.h>

#include <array>
#include <cstdio>
#include <cstring>
#include <limits>

#include <saddlebench/matrices/error.hpp>
#include <saddlebench/matrices/system.hpp>

#include "tools/support/child.hpp"

namespace saddlebench::harness {
namespace {

/// Writes a System as it is in memory, or reads it back: the same walk does both.
class Snapshot {
  public:
    enum class Direction { write, read };

    Snapshot(std::FILE* file, Direction direction) : file_(file), direction_(direction) {}

    void pass(System& system) {
        for (SparseMatrix* block : {&system.A, &system.Bt, &system.C, &system.D}) pass(*block);
        pass_array(system.rhs);
        if (passed(system.solution.has_value()))
            pass_array(system.solution ? *system.solution : system.solution.emplace());
        pass_array(system.layout.order);
        system.layout.negated_row.resize(passed(system.layout.negated_row.size()));
        for (auto negated : system.layout.negated_row) negated = passed<bool>(negated);
        pass_array(system.components);
        pass_array(system.fields);
        system.complex_form = passed(system.complex_form);
        for (std::vector<Vector>* table : {&system.further_rhs, &system.modes, &system.coordinates}) {
            table->resize(passed(table->size()));
            for (Vector& column : *table) pass_array(column);
        }
        pass_texts(system.notes);

        std::vector<std::string> names;
        for (const auto& [name, auxiliary] : system.auxiliary) names.push_back(name);
        pass_texts(names);
        for (const std::string& name : names) {
            AuxiliaryMatrix& auxiliary = system.auxiliary[name];
            auxiliary.field = passed(auxiliary.field);
            auxiliary.is_negated = passed(auxiliary.is_negated);
            auxiliary.is_of_the_problem = passed(auxiliary.is_of_the_problem);
            pass(auxiliary.matrix);
        }
    }

  private:
    template <class T>
    void pass_values(T* values, std::size_t count) {
        if (count == 0) return;
        const std::size_t done = direction_ == Direction::write ? std::fwrite(values, sizeof(T), count, file_)
                                                                : std::fread(values, sizeof(T), count, file_);
        if (done != count) throw std::bad_alloc();
    }

    template <class T>
    T passed(T value) {
        pass_values(&value, 1);
        return value;
    }

    template <class Array>
    void pass_array(Array& array) {
        array.resize(passed(array.size()));
        pass_values(array.data(), array.size());
    }

    void pass_texts(std::vector<std::string>& texts) {
        texts.resize(passed(texts.size()));
        for (std::string& text : texts) pass_array(text);
    }

    void pass(SparseMatrix& M) {
        M.makeCompressed();
        const auto [rows, columns, entries] = passed(std::array{M.rows(), M.cols(), M.nonZeros()});
        if (direction_ == Direction::read) {
            M.resize(rows, columns);
            M.resizeNonZeros(entries);
        }
        pass_values(M.outerIndexPtr(), rows + 1);
        pass_values(M.innerIndexPtr(), entries);
        pass_values(M.valuePtr(), entries);
    }

    std::FILE* file_;
    Direction direction_;
};

}  // namespace

std::shared_ptr<const System> generate_apart(const Source& source, const LoadOptions& options) {
    const auto fail = [&](std::string_view cause) {
        return InputError(fmt::format("{}: {}", to_string(*source.generated()), cause));
    };
    const std::unique_ptr<std::FILE, int (*)(std::FILE*)> file(
        fdopen(memfd_create("system", MFD_CLOEXEC), "w+"), std::fclose);
    if (!file) throw fail(fmt::format("cannot make a file in memory: {}", std::strerror(errno)));

    const auto generate = [&](const SendLine& send) {
        try {
            System system = load(source, options);
            Snapshot(file.get(), Snapshot::Direction::write).pass(system);
            if (std::fflush(file.get()) == 0) return 0;
        } catch (const std::bad_alloc&) {
            send("out of memory");
        } catch (const std::exception& error) {
            send(error.what());
        }
        return 1;
    };
    const ChildResult child = run_in_child(generate, std::numeric_limits<double>::infinity());
    if (!child.lines.empty()) throw fail(child.lines.front());
    if (child.signal != 0 || child.exit_code != 0) throw fail("the generator's process " + child.ending());

    try {
        std::rewind(file.get());
        auto system = std::make_shared<System>();
        Snapshot(file.get(), Snapshot::Direction::read).pass(*system);
        return system;
    } catch (const std::bad_alloc&) {
        throw fail("out of memory");
    }
}

}  // namespace saddlebench::harness
