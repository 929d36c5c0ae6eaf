#include <algorithm>
#include <memory>

#include <saddlebench/matrices/formats/compress.hpp>
#include <saddlebench/matrices/make_system.hpp>
#include <saddlebench/matrices/sources/collection.hpp>
#include <saddlebench/matrices/sources/load_matrix.hpp>
#include <saddlebench/matrices/sources/mat_system.hpp>
#include <saddlebench/matrices/sources/parts.hpp>
#include <saddlebench/matrices/sources/right_hand_side.hpp>
#include <saddlebench/matrices/sources/source.hpp>
#include <saddlebench/matrices/structure/blocks.hpp>
#include <saddlebench/matrices/structure/saddle_form.hpp>
#include <saddlebench/matrices/support/random.hpp>
#include <saddlebench/matrices/support/refuse.hpp>

namespace saddlebench {
namespace {

using formats::Contents;
using formats::Entries;

ComplexColumns drawn(RandomRhs rhs, Index rows, ComplexForm form) {
    RandomNumbers random(rhs.seed);
    const auto column = [&] {
        Vector f(rows);
        for (double& entry : view(f)) entry = random.normal();
        return std::vector{f};
    };
    ComplexColumns f{column()};
    if (form == ComplexForm::stacked) f.imaginary = column();
    return f;
}

/// Reads the files of one source, and gathers their notes. It can stop at the matrix, or go on to the system.
class Loader {
  public:
    enum class Goal { matrix, system };

    Loader(const Source& source, const LoadOptions& options, Goal goal)
        : options_(options), source_(source), goal_(goal), rhs_(source.rhs) {
        std::visit([&](const auto& each) { read(each); }, source.matrix);
        if (source.form == BlockForm::symmetric && !lacks_C_)
            refuse(origin_, "`form` symmetric applies only to the blocks A and B without a C");
    }

    System system() && {
        const std::vector<int> fields = read_fields(source_.fields);
        if (blocks_ && !fields.empty()) blaming(origin_, [&] { set_fields(*blocks_, fields); });
        System system = blocks_ ? std::move(*blocks_) : split_whole(fields);
        system.notes.insert(system.notes.begin(), notes_.begin(), notes_.end());
        if (std::vector<Vector> f = read_rhs(system.size(), system.complex_form, system.notes); !f.empty()) {
            set_rhs(system, std::move(f.front()));
            system.further_rhs.assign(std::move_iterator(f.begin() + 1), std::move_iterator(f.end()));
        } else if (!source_.solution && !keeps_generated_rhs()) {
            note_unit_solution(system);
        }
        if (source_.solution)
            read_solution(*source_.solution, !std::holds_alternative<UnitSolution>(source_.rhs), system);
        for (const auto& [name, file] : source_.auxiliary) read_auxiliary(name, file, system);
        return system;
    }

    WholeMatrix matrix() && {
        if (blocks_) whole_.real = user_matrix(*blocks_);
        ComplexForm form = blocks_            ? blocks_->complex_form
                           : whole_.is_real() ? ComplexForm::none
                                              : ComplexForm::stacked;
        std::vector<formats::NamedEntries> carried = read_carried();
        SparseMatrix K = whole_.is_real() ? std::move(whole_.real) : real_form(whole_);
        std::vector<Vector> f = read_rhs(K.rows(), form, notes_);
        if (keeps_generated_rhs()) f = {std::move(blocks_->rhs)};
        return {std::move(K), std::move(f), std::move(notes_), form, std::move(carried)};
    }

  private:
    void read(const GeneratorSource& source) {
        origin_ = to_string(source);
        blocks_ = source.generator->make(source.options);
        if (keeps_generated_rhs()) return;
        if (source.generator->has_rhs || blocks_->rhs.size() == 0) use_unit_solution(*blocks_);
    }

    void note_unit_solution(System& system) const {
        if (system.complex_form == ComplexForm::stacked) {
            system.notes.emplace_back("no right-hand side was given, so the solution is 1 + i in each entry");
        } else if (source_.generated() == nullptr) {
            system.notes.emplace_back(
                "no right-hand side was given, so f = K·1 and the solution is all ones");
        } else if (source_.generated()->generator->has_rhs) {
            system.notes.emplace_back(
                "f = K·1, and not the problem's own right-hand side, which `rhs` included takes");
        }
    }

    [[nodiscard]] bool keeps_generated_rhs() const {
        const GeneratorSource* generated = source_.generated();
        return generated != nullptr && generated->generator->has_rhs &&
               std::holds_alternative<IncludedRhs>(source_.rhs);
    }

    void read(const FileSource& source) {
        origin_ = to_string(source.file);
        split_ = source.split;
        auto contents = std::make_shared<const Contents>(source.file.path);
        if (source.file.variable.empty() && contents->has_blocks()) {
            rhs_.seek_with_blocks(contents, source.file.path);
            return read_named_blocks(*contents);
        }
        rhs_.seek_with_matrix(*contents, source.file.path);
        Entries entries = goal_ == Goal::system ? read_fitting(*contents, source.file.variable, "K")
                                                : contents->matrix(source.file.variable);
        contents.reset();  // frees the text before the matrix is built
        whole_ = matrix_of(std::move(entries));
    }

    void read(const BlockSource& source) {
        const auto block = [&](const std::optional<MatrixFile>& file,
                               const std::string& name) -> std::optional<ComplexSparse> {
            if (!file) return std::nullopt;
            origin_ += fmt::format("{}{} = {}", origin_.empty() ? "" : ", ", name, to_string(*file));
            const auto contents = std::make_shared<const Contents>(file->path);
            if (name == "A") rhs_.seek_with_blocks(contents, file->path);
            Entries entries =
                read_fitting(*contents, file->variable, name, name == "D" ? std::nullopt : rows_of_given_A_);
            if (name == "A") rows_of_given_A_ = entries.rows;
            return matrix_of(std::move(entries));
        };
        join_blocks(
            {*block(source.A, "A"), *block(source.B, "B"), block(source.C, "C"), block(source.D, "D")});
    }

    void read(const CollectionSource& source) {
        origin_ = to_string(source.matrix);
        split_ = source.split;
        CollectionMatrix matrix = fetch(source.matrix, options_);
        notes_ = std::move(matrix.notes);
        rhs_.seek_with_matrix(matrix.contents, matrix.path);
        whole_ = std::move(matrix.K);
    }

    void read_named_blocks(const Contents& contents) {
        if (!std::holds_alternative<AutomaticSplit>(split_)) {
            refuse(origin_,
                   "this file holds the blocks A and B, which need no split; for one matrix, write "
                   "FILE:VARIABLE");
        }
        const auto block = [&](const char* name) -> std::optional<ComplexSparse> {
            if (!contents.has(name)) return std::nullopt;
            return matrix_of(contents.matrix(name, name, expectation_of(name)));
        };
        const bool is_symmetric = source_.form == BlockForm::symmetric;
        notes_.push_back(fmt::format("{}: its variables are taken as the blocks of K = [A Bᵀ; {}]", origin_,
                                     is_symmetric ? "B -D" : "-C D"));
        join_blocks({*block("A"), *block("B"), block("C"), block("D")});
    }

    void join_blocks(GivenBlocks given) {
        const Index n = rows_of_given_A_.emplace(given.A.real.rows());
        lacks_C_ = !given.C;
        given.form = source_.form.value_or(BlockForm::asymmetric);
        if (lacks_C_ && !source_.form)
            notes_.push_back(
                fmt::format("no C was given, so C = B and K = [A Bᵀ; -B {}]", given.D ? "D" : "0"));
        if (!given.is_real()) {
            if (!given.B.is_real())
                notes_.emplace_back("B is complex, and Bᵀ is its transpose without conjugation");
            whole_ = blaming(origin_, [&] { return from_blocks(given); });
            split_ = SplitAt{n};
            return;
        }
        const auto with = [&](auto C_or_form) {
            return make_system(std::move(given.A.real), std::move(given.B.real), std::move(C_or_form),
                               given.D ? std::move(given.D->real) : SparseMatrix());
        };
        blocks_ =
            blaming(origin_, [&] { return given.C ? with(std::move(given.C->real)) : with(given.form); });
    }

    /// The two forms have the same solution only where g = 0.
    void require_form_for(const ComplexColumns& f) const {
        if (!lacks_C_ || source_.form) return;
        const auto has_g = [&](const Vector& rhs) {
            return !rhs.tail(rhs.size() - *rows_of_given_A_).isZero(0);
        };
        if (std::ranges::none_of(f.real, has_g) && std::ranges::none_of(f.imaginary, has_g)) return;
        refuse(origin_,
               "there is no C, and g is not zero, so the sign of the second block row matters; give `form` "
               "symmetric for K = [A Bᵀ; B -D], or `form` asymmetric for K = [A Bᵀ; -B D]");
    }

    Split read_split() {
        if (const auto* at = std::get_if<SplitAt>(&split_)) return *at;
        if (const auto* indices = std::get_if<IndexFile>(&split_))
            return read_constraint_rows(indices->file, whole_.real.rows(), notes_);
        return AutomaticSplit{};
    }

    /// Counted from 1. Empty where they are left to be found.
    std::vector<int> stated_constraints() {
        const Split split = read_split();
        if (!blocks_ && std::holds_alternative<AutomaticSplit>(split)) return {};
        std::vector<std::string> ignored;
        const std::vector<bool> is_constraint =
            blocks_ ? constraint_rows(*blocks_)
                    : blaming(origin_, [&] { return find_constraints(whole_.real, split, ignored); });
        std::vector<int> rows;
        for (int row = 0; row < std::ssize(is_constraint); ++row) {
            if (is_constraint[row]) rows.push_back(row + 1);
        }
        return rows;
    }

    /// What the source names replaces what a generator has made.
    std::vector<formats::NamedEntries> read_carried() {
        auto carried = blocks_ ? carried_by(*blocks_) : std::vector<formats::NamedEntries>();
        std::erase_if(carried, [&](const formats::NamedEntries& made) {
            return made.name == "fields" ? source_.fields.has_value() : source_.auxiliary.contains(made.name);
        });
        for (const auto& [name, file] : source_.auxiliary) carried.push_back(auxiliary_as_given(name, file));
        if (source_.fields) carried.push_back(named_numbers("fields", read_fields(source_.fields)));
        if (const std::vector<int> rows = stated_constraints(); !rows.empty())
            carried.push_back(named_numbers("constraints", rows));
        return carried;
    }

    System split_whole(const std::vector<int>& fields) {
        const Split split = read_split();
        return blaming(origin_, [&] {
            return whole_.is_real() ? make_system(std::move(whole_.real), split, fields)
                                    : make_complex_system(whole_, split, fields);
        });
    }

    ComplexSparse matrix_of(Entries entries) {
        notes_.insert(notes_.end(), entries.notes.begin(), entries.notes.end());
        return to_complex_matrix(std::move(entries));
    }

    /// Those of the real system of this size. Empty where the source names none.
    std::vector<Vector> read_rhs(Index size, ComplexForm& form, std::vector<std::string>& notes) {
        if (keeps_generated_rhs()) return {};
        const Index rows = form == ComplexForm::stacked ? size / 2 : size;
        const auto* random = std::get_if<RandomRhs>(&source_.rhs);
        ComplexColumns f = random != nullptr ? drawn(*random, rows, form)
                                             : std::move(rhs_).read({rows, rows_of_given_A_}, origin_, notes);
        require_form_for(f);
        if (form == ComplexForm::none && !f.imaginary.empty()) {
            form = ComplexForm::in_turns;
            notes.emplace_back("K is real and f is complex, so its two parts are two right-hand sides");
        }
        return real_right_hand_sides(std::move(f), form);
    }

    LoadOptions options_;
    const Source& source_;
    Goal goal_;
    RhsReader rhs_;
    std::string origin_;
    std::vector<std::string> notes_;
    ComplexSparse whole_;
    SplitSource split_;
    std::optional<System> blocks_;  ///< instead of `whole_`, where the source gives the blocks
    std::optional<Index> rows_of_given_A_;
    bool lacks_C_ = false;  ///< the source gives blocks, and no C among them
};

}  // namespace

System load(const Source& source, const LoadOptions& options) {
    return Loader(source, options, Loader::Goal::system).system();
}

WholeMatrix load_matrix(const Source& source, const LoadOptions& options) {
    return Loader(source, options, Loader::Goal::matrix).matrix();
}

}  // namespace saddlebench
