// The module saddlebench._core. The package beside it checks the arguments and has the documentation.

#include <pybind11/complex.h>
#include <pybind11/stl.h>
#include <pybind11/stl/filesystem.h>

#include <atomic>

#include <saddlebench/matrices/formats/compress.hpp>
#include <saddlebench/matrices/formats/contents.hpp>
#include <saddlebench/matrices/formats/matrix_file.hpp>
#include <saddlebench/matrices/structure/blocks.hpp>
#include <saddlebench/matrices/structure/complex.hpp>
#include <saddlebench/saddlebench.hpp>
#include <saddlebench/solvers/analysis/spectrum.hpp>
#include <saddlebench/solvers/notes.hpp>
#include <saddlebench/solvers/problems/by_formula.hpp>
#include <saddlebench/solvers/registry.hpp>
#include <saddlebench/solvers/settings/tree.hpp>
#include <saddlebench/solvers/solve/several_solves.hpp>
#include <saddlebench/solvers/structure/properties.hpp>

#include "tools/harness/methods/problem_definitions.hpp"
#include "tools/python/arrays.hpp"
#include "tools/python/gil.hpp"
#include "tools/python/objects.hpp"
#include "tools/python/settings.hpp"

namespace saddlebench::python {
namespace {

namespace py = pybind11;
using namespace py::literals;

/// Set from one thread to end another's solve at its next step.
struct Interruption {
    std::atomic<bool> requested = false;
};

/// From the rows of its real part, and those of its imaginary one or None.
ComplexSparse complex_from(const py::handle& parts) {
    const auto [real, imaginary] = parts.cast<std::pair<py::object, py::object>>();
    return {from_scipy(real), imaginary.is_none() ? SparseMatrix() : from_scipy(imaginary)};
}

py::tuple parts_of(ComplexSparse M) {
    const py::object imaginary =
        M.is_real() ? py::object(py::none()) : py::object(to_scipy(std::move(M.imaginary)));
    return py::make_tuple(to_scipy(std::move(M.real)), imaginary);
}

py::tuple join_blocks(const py::dict& given, bool is_symmetric) {
    const auto block = [&](const char* name) {
        return given.contains(name) ? std::optional(complex_from(given[name])) : std::nullopt;
    };
    const GivenBlocks blocks{complex_from(given["A"]), complex_from(given["B"]), block("C"), block("D"),
                             is_symmetric ? BlockForm::symmetric : BlockForm::asymmetric};
    return parts_of(without_gil([&] { return from_blocks(blocks); }));
}

System system_from(const py::dict& given) {
    SparseMatrix K = from_scipy(given["K"]);
    Split split;
    if (py::isinstance<py::int_>(given["split"])) {
        split = SplitAt{given["split"].cast<Index>()};
    } else if (!given["split"].is_none()) {
        split = ConstraintRows{given["split"].cast<std::vector<int>>()};
    }
    const auto fields = given["fields"].cast<std::vector<int>>();
    const bool is_complex = !given["imaginary"].is_none();
    SparseMatrix T = is_complex ? from_scipy(given["imaginary"]) : SparseMatrix();
    System system = without_gil([&] {
        return is_complex ? make_complex_system({std::move(K), std::move(T)}, split, fields)
                          : make_system(std::move(K), split, fields);
    });
    for (const auto& [name, matrix] : given["aux"].cast<py::dict>())
        set_complex_auxiliary(system, name.cast<std::string>(), complex_from(matrix));
    for (const auto& [name, matrix] : given["named"].cast<py::dict>())
        offer_auxiliary(system, name.cast<std::string>(), complex_from(matrix));
    if (!given["components"].is_none()) set_components(system, given["components"].cast<std::vector<int>>());
    const auto columns = [&](const char* key) {
        std::vector<Vector> vectors;
        for (const py::handle column : given[key]) vectors.push_back(from_numpy(column));
        return vectors;
    };
    set_modes(system, columns("modes"));
    if (py::len(given["coordinates"]) > 0) set_coordinates(system, columns("coordinates"));
    if (!given["f"].is_none()) set_rhs(system, from_numpy(given["f"]));
    if (!given["solution"].is_none()) system.solution = from_numpy(given["solution"]);
    return system;
}

/// Whether P is meant to be positive definite, and not to resemble K. One that has signs of its own is that
/// already.
bool suits_minres(const SetupReport& setup) {
    const MethodChoice& preconditioner = setup.settings.preconditioner;
    return preconditioner.name == registry().outer_method("minres").splitting ||
           entry_of(preconditioner).is_identity ||
           (setup.settings.outer.name == "minres" && setup.derivation.negated_rows.empty());
}

/// A Solver with the system that must outlive it.
class OwningSolver {
  public:
    OwningSolver(const py::dict& system, const py::dict& settings)
        : system_(system_from(system)),
          solver_(without_gil([&, wanted = settings_from(settings)] { return Solver(system_, wanted); })),
          suits_minres_(suits_minres(solver_.setup())),
          keeps_definite_(suits_minres_ && without_gil([&] { return is_symmetric(user_matrix(system_)); })) {}

    /// No right-hand side stands for the system's own. Returns the solutions and the record.
    py::tuple solve(const std::vector<py::buffer>& rhs, const std::vector<py::buffer>& guesses,
                    const py::object& callback, const Interruption& interruption) {
        Solver::Controls controls;
        controls.interrupted = [&] { return interruption.requested || python_has_exited(); };
        controls.callback = [&](const Solver::Step& step) {
            if (callback.is_none()) return true;
            const WithGil held;
            const py::cpp_function form([&] { return to_numpy(step.solution()); });
            return call_python(callback, py::make_tuple(step.iteration, step.residual, form)).cast<bool>();
        };
        SeveralSolves solves;
        const bool are_together = rhs.size() > 1 && guesses.empty() && callback.is_none();
        if (are_together) {
            std::vector<Vector> loads;
            loads.reserve(rhs.size());
            for (const py::buffer& f : rhs) loads.push_back(from_numpy(f));
            for (Result& result : without_gil([&] { return solver_.solve_all(loads, controls.interrupted); }))
                solves.add(std::move(result));
        }
        const std::size_t one_by_one = are_together ? 0 : std::max<std::size_t>(rhs.size(), 1);
        for (std::size_t k = 0; k < one_by_one && !interruption.requested; ++k) {
            if (!guesses.empty()) controls.guess = from_numpy(guesses.at(k));
            const Vector f = rhs.empty() ? Vector() : from_numpy(rhs[k]);
            solves.add(without_gil(
                [&] { return rhs.empty() ? solver_.solve_own(controls) : solver_.solve(f, controls); }));
        }
        if (interruption.requested) return py::make_tuple(py::list(), py::dict());
        Result summary = solves.summary();
        set_notes(summary, {with_code(NoteCode::input, system_.notes), notes_of(summary)});
        py::dict record = record_of(summary);
        record["n"] = system_.n();
        record["m"] = system_.m();
        record["right_hand_sides"] = solves.solutions().size();
        py::list solutions;
        for (const Vector& x : solves.solutions()) solutions.append(to_numpy(x));
        return py::make_tuple(solutions, record);
    }

    void update(const py::handle& rows) {
        SparseMatrix K = from_scipy(rows);
        const WithoutGil released;
        const bool keeps_definite = suits_minres_ && is_symmetric(K);
        solver_.update(std::move(K));
        keeps_definite_ = keeps_definite;
    }

    [[nodiscard]] py::object is_constraint() const { return to_numpy(constraint_rows(system_)); }

    /// P⁻¹r, in the order and signs of K.
    py::object precondition(const py::buffer& values) {
        const Vector r = from_numpy(values);
        if (r.size() != system_.size()) throw InputError("the vector must be as long as K has rows");
        return to_numpy(without_gil([&] {
            const Layout& layout = system_.layout;
            const Vector ordered = keeps_definite_ ? layout.solution_from_user(r) : layout.rhs_from_user(r);
            Vector z(ordered.size());
            solver_.precondition(view(ordered), view(z));
            return layout.solution_to_user(z);
        }));
    }

  private:
    System system_;
    Solver solver_;
    bool suits_minres_;
    /// The blocks negate some rows of a symmetric K. A P that followed those signs would be indefinite.
    bool keeps_definite_;
};

/// A complex system comes in its real form, and its auxiliary matrices in their two parts.
py::dict generate(const std::string& name, const py::dict& options, const py::dict& problems) {
    const GeneratorSource chosen = generator_from(name, options, problems);
    const GeneratorEntry& generator = *chosen.generator;
    System system = without_gil([&] { return generator.make(chosen.options); });
    if (system.rhs.size() == 0) use_unit_solution(system);
    std::vector<int> fields(system.fields.size());
    for (std::size_t i = 0; i < fields.size(); ++i)
        fields[system.layout.user_position(static_cast<Index>(i))] = system.fields[i] + 1;
    py::dict auxiliary;
    if (generator.formula.empty()) {
        for (auto& [key, matrix] : system.auxiliary)
            auxiliary[key.c_str()] = parts_of({std::move(matrix.matrix)});
    } else {
        for (auto& [key, matrix] : without_gil([&] { return named_matrices_of(generator, chosen.options); }))
            auxiliary[key.c_str()] = parts_of(std::move(matrix));
    }
    return py::dict("K"_a = to_scipy(without_gil([&] { return user_matrix(system); })),
                    "f"_a = to_numpy(system.rhs),
                    "solution"_a = system.solution ? to_numpy(*system.solution) : py::none(),
                    "is_constraint"_a = to_numpy(constraint_rows(system)), "components"_a = system.components,
                    "fields"_a = fields, "aux"_a = auxiliary, "has_rhs"_a = generator.has_rhs,
                    "is_formula"_a = !generator.formula.empty(),
                    "is_complex"_a = system.complex_form != ComplexForm::none,
                    "numbers"_a = harness::numbers_of(generator, chosen.options));
}

/// The eigenvalues, and the notes which say that they are estimates.
py::tuple eigenvalues(const py::dict& system, const py::dict& settings) {
    const Spectrum found = without_gil(
        [given = system_from(system), wanted = settings_from(settings)] { return spectrum(given, wanted); });
    std::vector<std::string> estimates;
    for (const Note& note : found.notes) {
        if (note.code == NoteCode::estimate) estimates.push_back(note.text);
    }
    return py::make_tuple(found.eigenvalues, estimates);
}

MatrixFile file_from(const std::filesystem::path& path, const std::string& variable) {
    return variable.empty() ? parse_matrix_file(path.native()) : MatrixFile{path, variable};
}

py::tuple matrix_in(const std::filesystem::path& path, const std::string& variable) {
    const MatrixFile file = file_from(path, variable);
    return parts_of(without_gil([&] {
        formats::Entries entries =
            formats::Contents(file.path).matrix(file.variable);  // the text is freed here
        return to_complex_matrix(std::move(entries));
    }));
}

/// The real parts of the columns, and any imaginary ones.
py::tuple vectors_in(const std::filesystem::path& path, const std::string& variable) {
    const MatrixFile file = file_from(path, variable);
    formats::Entries real = without_gil([&] { return formats::Contents(file.path).vector(file.variable); });
    const std::optional<formats::Entries> imaginary = take_imaginary(real);
    const auto arrays = [](const formats::Entries& part) {
        py::list columns;
        for (Vector& column : to_vectors(part)) columns.append(to_numpy(std::move(column)));
        return columns;
    };
    return py::make_tuple(arrays(real), imaginary ? arrays(*imaginary) : py::list());
}

template <class Entries>
py::dict described(const Entries& entries) {
    py::dict all;
    for (const auto& entry : entries) {
        py::dict options;
        for (const OptionSpec& spec : entry.options)
            options[spec.name.c_str()] =
                py::dict("description"_a = spec.description, "default"_a = spec.default_value,
                         "choices"_a = spec.choices);
        all[entry.name.c_str()] = py::dict("description"_a = entry.description, "options"_a = options);
    }
    return all;
}

}  // namespace

PYBIND11_MODULE(_core, module) {
    make_exit_wait_for_work();
    define_array_memory(module);
    module.attr("version") = SADDLEBENCH_VERSION;
    py::register_exception<InputError>(module, "InputError", PyExc_ValueError).doc() =
        "The input is wrong. The message says where and why.";
    py::register_exception<SolverError>(module, "SolverError", PyExc_RuntimeError).doc() =
        "The method cannot be set up, as for a singular factor or for lack of memory.";
    py::class_<Interruption>(module, "Interruption").def(py::init()).def("request", [](Interruption& self) {
        self.requested = true;
    });
    py::class_<OwningSolver>(module, "Solver")
        .def(py::init<const py::dict&, const py::dict&>())
        .def("solve", &OwningSolver::solve)
        .def("is_constraint", &OwningSolver::is_constraint)
        .def("update", &OwningSolver::update)
        .def("precondition", &OwningSolver::precondition);

    register_python_objects();
    module.def("check_definitions", check_definitions);
    module.def("check_problems", check_problems);
    module.def("generate", generate);
    module.def("catalogue", [] {
        return py::dict("generators"_a = described(registry().generators()),
                        "methods"_a = described(registry().outer_methods()),
                        "preconditioners"_a = described(registry().preconditioners()),
                        "backends"_a = described(registry().backends()), "settings"_a = described_settings());
    });
    module.def("spectrum", eigenvalues);
    module.def("join_blocks", join_blocks);
    module.def("read_matrix", matrix_in);
    module.def("read_vectors", vectors_in);
    module.def("set_threads", set_threads, "count"_a, py::call_guard<WithoutGil>(),
               "Sets the number of threads. 0 is the default, one for each processor.");
    module.def("threads", threads, "The number of threads that a solve uses.");
}

}  // namespace saddlebench::python
