#include <saddlebench/solvers/petsc/worker/units.hpp>

#include <cmath>

#include <saddlebench/solvers/modes/rounding.hpp>
#include <saddlebench/solvers/petsc/algebra.hpp>
#include <saddlebench/solvers/petsc/rows.hpp>

namespace saddlebench::petsc {
namespace {

/// This rank's entries of a vector.
class Entries {
  public:
    explicit Entries(Vec x) : x_(x) { ok(VecGetArrayRead(x, &values_)); }
    Entries(const Entries&) = delete;
    ~Entries() { VecRestoreArrayRead(x_, &values_); }

    double operator[](PetscInt i) const { return values_[i]; }

  private:
    Vec x_;
    const double* values_ = nullptr;
};

/// Where one of the two blocks lies among this rank's entries.
Range local_range(const DistributedSystem& system, int field) {
    std::array<PetscInt, 2> sizes{};
    for (const int k : {0, 1}) ok(ISGetLocalSize(system.fields[k], &sizes[k]));
    return field == 0 ? Range{0, sizes[0]} : Range{sizes[0], sizes[0] + sizes[1]};
}

template <class Value>
double sum_over_ranks(Range range, const Value& value) {
    double sum = 0;
    for (PetscInt i = range.begin; i < range.end; ++i) sum += value(i);
    return reduce(sum, MPI_SUM, PETSC_COMM_WORLD);
}

/// The norms of value(block, i) in the two blocks.
template <class Value>
std::array<double, 2> block_norms(const DistributedSystem& system, const Value& value) {
    const auto of = [&](int block) {
        return std::sqrt(sum_over_ranks(local_range(system, block),
                                        [&](PetscInt i) { return std::pow(value(block, i), 2); }));
    };
    return {of(0), of(1)};
}

double both(std::array<double, 2> norms) {
    return std::hypot(norms[0], norms[1]);
}

int field_at(const DistributedSystem& system, int block, PetscInt i) {
    return system.named_fields.empty() ? block : system.named_fields[i];
}

/// The same in each field.
template <class Value>
PerField<double> field_norms(const DistributedSystem& system, const Value& value) {
    PerField<double> norms{};
    for (int field = 0; field < system.field_count; ++field) {
        norms[field] = both(block_norms(system, [&](int block, PetscInt i) {
            return field_at(system, block, i) == field ? value(block, i) : 0;
        }));
    }
    return norms;
}

/// xᵢ = value(i, xᵢ) over a range of this rank's entries.
template <class Value>
void transform(Vec x, Range range, const Value& value) {
    double* entries = nullptr;
    ok(VecGetArray(x, &entries));
    for (PetscInt i = range.begin; i < range.end; ++i) entries[i] = value(i, entries[i]);
    ok(VecRestoreArray(x, &entries));
}

/// The sums of |mᵢⱼ|ᵖ in this rank's rows of M, with its columns multiplied by `factors` if those are given.
std::vector<double> row_sums(Mat M, Vec factors, int p) {
    Owned<Mat> scaled;
    if (factors != nullptr) {
        ok(MatDuplicate(M, MAT_COPY_VALUES, scaled.out()));
        ok(MatDiagonalScale(scaled, nullptr, factors));
    }
    const Range rows = own_rows(M);
    std::vector<double> sums(rows.size());
    for_each_entry(factors != nullptr ? scaled.get() : M, [&](PetscInt row, PetscInt, double value) {
        sums[row - rows.begin] += p == 1 ? std::abs(value) : value * value;
    });
    return sums;
}

double usable(double factor) {
    return std::isnormal(factor) ? factor : 1;
}

}  // namespace

Owned<Mat> Units::block(int row, int column) const {
    Owned<Mat> part;
    ok(MatCreateSubMatrix(system_.K, system_.fields[row], system_.fields[column], MAT_INITIAL_MATRIX,
                          part.out()));
    return part;
}

void Units::find_scaling() {
    if (system_.row_scale != nullptr) return;
    const Range first = local_range(system_, 0);
    const Range second = local_range(system_, 1);
    system_.row_scale = output_vector(system_.K);
    system_.column_scale = input_vector(system_.K);
    ok(MatGetDiagonal(system_.K, system_.row_scale));
    transform(system_.row_scale, first,
              [](PetscInt, double a) { return usable(1 / std::sqrt(std::abs(a))); });
    ok(VecCopy(system_.row_scale, system_.column_scale));

    const Owned<Mat> Bt = block(0, 1);
    const Owned<Vec> of_A = output_vector(Bt);
    ok(VecISCopy(system_.row_scale, system_.fields[0], SCATTER_REVERSE, of_A));
    Owned<Mat> B;
    ok(MatTranspose(Bt, MAT_INITIAL_MATRIX, B.out()));
    const std::vector<double> bb = row_sums(B, of_A, 2);
    const std::vector<double> cc = row_sums(block(1, 0), of_A, 2);
    for (const auto& [factors, power] :
         {std::pair{system_.row_scale.get(), 0.25}, {system_.column_scale.get(), -0.25}}) {
        transform(factors, second, [&, power = power](PetscInt i, double d) {
            const PetscInt k = i - second.begin;
            return usable(usable(std::pow(bb[k] / cc[k], power)) /
                          std::sqrt(std::abs(d) + std::sqrt(bb[k] * cc[k])));
        });
    }
}

void Units::equilibrate() {
    find_scaling();
    ok(MatDiagonalScale(system_.K, system_.row_scale, system_.column_scale));
    ok(VecPointwiseMult(system_.rhs, system_.rhs, system_.row_scale));
    if (system_.solution != nullptr)
        ok(VecPointwiseDivide(system_.solution, system_.solution, system_.column_scale));
    if (system_.Mp != nullptr) {
        Vec rows = nullptr;
        Vec columns = nullptr;
        ok(VecGetSubVector(system_.row_scale, system_.fields[1], &rows));
        ok(VecGetSubVector(system_.column_scale, system_.fields[1], &columns));
        ok(MatDiagonalScale(system_.Mp, rows, columns));
        ok(VecRestoreSubVector(system_.row_scale, system_.fields[1], &rows));
        ok(VecRestoreSubVector(system_.column_scale, system_.fields[1], &columns));
    }
    scaled_ = true;
}

void Units::to_given_units(Vec x) const {
    if (scaled_) ok(VecPointwiseMult(x, x, system_.column_scale));
}

Owned<Vec> Units::given_constant() const {
    Owned<Vec> constant = input_vector(system_.K);
    ok(VecCopy(system_.column_scale, constant));
    ok(VecReciprocal(constant));
    return constant;
}

double Units::constant_pressure(Vec x) const {
    if (!system_.has_constant_pressure) return 0;
    const Range second = local_range(system_, 1);
    const Entries values(x);
    const Entries q(scaled_ ? system_.column_scale.get() : x);
    return sum_over_ranks(second, [&](PetscInt i) { return values[i] * (scaled_ ? q[i] : 1); }) /
           sum_over_ranks(second, [](PetscInt) { return 1.0; });
}

void Units::remove_constant_pressure(Vec x) const {
    const double constant = constant_pressure(x);
    const Entries q(scaled_ ? system_.column_scale.get() : system_.rhs.get());
    transform(x, local_range(system_, 1),
              [&](PetscInt i, double p) { return p - constant / (scaled_ ? q[i] : 1); });
}

FieldNorms Units::norms(Vec x) {
    find_scaling();
    const double constant = constant_pressure(x);
    const Entries values(x);
    const Entries q(system_.column_scale);
    const auto given = [&](int block, PetscInt i) {
        return values[i] * (scaled_ ? q[i] : 1) - block * constant;
    };
    return {field_norms(system_, given),
            field_norms(system_, [&](int block, PetscInt i) { return given(block, i) / q[i]; }),
            system_.field_count};
}

std::array<double, 2> Units::given_norms(Vec r) const {
    const Entries values(r);
    const Entries R(scaled_ ? system_.row_scale.get() : r);
    return block_norms(system_, [&](int, PetscInt i) { return values[i] / (scaled_ ? R[i] : 1); });
}

std::vector<double> Units::absolute_product(Vec x) const {
    std::vector<double> product(local_range(system_, 1).end);
    for (const int column : {0, 1}) {
        for (const int row : {0, 1}) {
            const Owned<Mat> part = block(row, column);
            const Owned<Vec> factors = input_vector(part);
            ok(VecISCopy(x, system_.fields[column], SCATTER_REVERSE, factors));
            const std::vector<double> sums = row_sums(part, factors, 1);
            for (std::size_t i = 0, first = local_range(system_, row).begin; i < sums.size(); ++i)
                product[first + i] += sums[i];
        }
    }
    return product;
}

bool Units::is_null_vector(Vec x) {
    find_scaling();
    const Range all{0, local_range(system_, 1).end};
    const Owned<Vec> z = input_vector(system_.K);
    const Owned<Vec> level = input_vector(system_.K);  // the largest entry of z, in the units of each
    ok(VecCopy(x, z));
    remove_constant_pressure(z);
    ok(scaled_ ? VecSet(level, 1) : VecCopy(system_.column_scale, level));
    const Owned<Vec> image = output_vector(system_.K);
    ok(VecPointwiseDivide(image, z, level));
    ok(VecScale(level, norm(image, NORM_INFINITY)));
    const auto cancels_to = [&](double share) {
        ok(MatMult(system_.K, z, image));
        const std::vector<double> sizes = absolute_product(level);
        const Entries left(image);
        return sum_over_ranks(all,
                              [&](PetscInt i) { return std::abs(left[i]) > share * sizes[i] ? 1 : 0; }) == 0;
    };
    if (!cancels_to(assembly_rounding)) return false;
    transform(z, all, [of = Entries(level)](PetscInt i, double entry) {
        return std::abs(entry) > file_rounding * of[i] ? entry : 0;
    });
    transform(level, all, [of = Entries(z)](PetscInt i, double entry) { return of[i] != 0 ? entry : 0; });
    return cancels_to(rough_cancellation);
}

ResidualCheck Units::check(Vec x, Vec r, PerField<bool> zero) {
    const FieldNorms size = norms(x);
    // For each row, Σ |kᵢⱼ| times the norm of j's field, as in the native engine.
    const Owned<Vec> sizes = input_vector(system_.K);
    ok(VecCopy(system_.column_scale, sizes));
    for (const int block : {0, 1}) {
        transform(sizes, local_range(system_, block), [&](PetscInt i, double q) {
            const int field = field_at(system_, block, i);
            return (zero[field] ? q * size.beside(field) : size.given[field]) / (scaled_ ? q : 1);
        });
    }
    const std::vector<double> reach = absolute_product(sizes);
    const Entries residual(r);
    const Entries f(system_.rhs);
    const Entries R(system_.row_scale);
    const auto scaled_norms = [&](const Entries& v) {
        return block_norms(system_, [&](int, PetscInt i) { return v[i] * (scaled_ ? 1 : R[i]); });
    };
    const std::array<double, 2> r_norms = scaled_norms(residual);
    if (both(r_norms) == 0) return {};
    const double f_norm = both(scaled_norms(f));
    const auto share_of_row = [&](int, PetscInt i) {
        return residual[i] == 0 ? 0 : residual[i] / std::max(reach[i], std::abs(residual[i]));
    };
    return {.given = both(given_norms(r)) / both(given_norms(system_.rhs)),
            .scaled = both(r_norms) / f_norm,
            .backward = both(r_norms) / (together(size.scaled) + f_norm),
            .least_error = std::min(1.0, both(block_norms(system_, share_of_row)))};
}

}  // namespace saddlebench::petsc
