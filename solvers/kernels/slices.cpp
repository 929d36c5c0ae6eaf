#include <saddlebench/solvers/kernels/slices.hpp>

#include <array>
#include <bit>
#include <limits>

#include <saddlebench/solvers/kernels/pack.hpp>

namespace saddlebench {
namespace {

/// Up to eight consecutive rows of a matrix.
struct RowGroup {
    const RowsView* M = nullptr;
    Index first = 0;
    int count = 0;

    [[nodiscard]] int start(int lane) const { return M->start[first + std::min(lane, count)]; }
    [[nodiscard]] int length(int lane) const { return start(lane + 1) - start(lane); }
    [[nodiscard]] int entries() const { return start(lanes) - start(0); }
    [[nodiscard]] int base() const { return entries() > 0 ? M->column[start(0)] : 0; }

    /// The farthest that a column lies from `base`.
    [[nodiscard]] int reach() const {
        int farthest = 0;
        for (int k = start(0), end = start(lanes), origin = base(); k < end; ++k)
            farthest = std::max(farthest, std::abs(M->column[k] - origin));
        return farthest;
    }

    [[nodiscard]] std::uint64_t hash() const {
        std::uint64_t sum = entries();
        for (int k = start(0), end = start(lanes), origin = base(); k < end; ++k) {
            sum = std::rotl(sum, 5) ^ (std::bit_cast<std::uint64_t>(M->value[k]) + (M->column[k] - origin));
        }
        return (sum ^ sum >> 32) * 0x9e3779b97f4a7c15;
    }

    [[nodiscard]] bool is_shifted_copy_of(const RowGroup& other) const {
        if (count != other.count || entries() != other.entries()) return false;
        int differences = 0;
        for (int lane = 0; lane < count; ++lane) differences |= length(lane) ^ other.length(lane);
        const int* mine = M->column + start(0);
        const int* theirs = M->column + other.start(0);
        for (int k = 0, end = entries(), shift = base() - other.base(); k < end; ++k) {
            differences |= (mine[k] - theirs[k]) ^ shift;
        }
        return differences == 0 &&
               (entries() == 0 ||
                std::memcmp(M->value + start(0), M->value + other.start(0), entries() * sizeof(double)) == 0);
    }
};

class SliceEncoder {
  public:
    SliceEncoder(Slices& out, const RowsView& M, double factor) : out_(out), M_(M), factor_(factor) {}

    void add(const RowGroup& rows) {
        // On a grid, nearly every slice repeats the one before it.
        if (last_ != nullptr && reuse(*last_, rows)) return;
        Known& known = known_[rows.hash() >> 56];
        last_ = &known;
        if (reuse(known, rows)) return;
        known = {rows, encode(rows)};
        out_.slices.push_back(known.slice);
    }

    void finish() {
        out_.slices.shrink_to_fit();
        out_.offsets.shrink_to_fit();
        out_.near_offsets.shrink_to_fit();
        out_.values = Buffer<double>(std::ssize(values_));
        std::copy(values_.begin(), values_.end(), out_.values.begin());
    }

  private:
    struct Known {
        RowGroup rows;
        Slice slice{};
    };

    bool reuse(const Known& known, const RowGroup& rows) {
        if (!rows.is_shifted_copy_of(known.rows)) return false;
        Slice slice = known.slice;
        slice.base = rows.base();
        if (slice.form == Slice::Form::diagonals && slice.width > 0) {
            const int* offsets = &out_.offsets[slice.offsets];
            if (!loads_stay_inside(slice.base + offsets[0], slice.base + offsets[slice.width - 1]))
                return false;
        }
        Slice& previous = out_.slices.back();
        const bool same_pattern = previous.values == slice.values && previous.width == slice.width;
        if (same_pattern && previous.repeats == 1) previous.stride = slice.base - previous.base;
        if (same_pattern && slice.base == previous.base + Index{previous.repeats} * previous.stride) {
            ++previous.repeats;
        } else {
            out_.slices.push_back(slice);
        }
        return true;
    }

    [[nodiscard]] bool loads_stay_inside(Index first, Index last) const {
        return first >= 0 && last + lanes <= M_.columns;
    }

    /// Collects the column at which each diagonal meets the first row. False if there are more than `most`.
    bool find_diagonals(const RowGroup& rows, int most) {
        diagonals_.clear();
        for (int lane = 0; lane < rows.count; ++lane) {
            for (int k = rows.start(lane); k < rows.start(lane + 1); ++k) {
                const int diagonal = M_.column[k] - lane;
                const auto at = std::lower_bound(diagonals_.begin(), diagonals_.end(), diagonal);
                if (at == diagonals_.end() || *at != diagonal) diagonals_.insert(at, diagonal);
                if (std::ssize(diagonals_) > most) return false;
            }
        }
        return diagonals_.empty() || loads_stay_inside(diagonals_.front(), diagonals_.back());
    }

    Slice encode(const RowGroup& rows) {
        int longest = 0;
        for (int lane = 0; lane < rows.count; ++lane) longest = std::max(longest, rows.length(lane));
        Slice slice{.form = Slice::Form::diagonals,
                    .width = longest,
                    .base = rows.base(),
                    .values = static_cast<int>(values_.size())};
        // A gather costs about four loads of a whole pack; twice the padding is as much as memory bears.
        if (longest < 256 && find_diagonals(rows, 2 * longest)) {
            encode_diagonals(rows, slice);
        } else if (rows.reach() <= std::numeric_limits<std::int16_t>::max()) {
            slice.form = Slice::Form::near;
            encode_gathered(rows, slice, out_.near_offsets);
        } else {
            slice.form = Slice::Form::far;
            encode_gathered(rows, slice, out_.offsets);
        }
        return slice;
    }

    void encode_diagonals(const RowGroup& rows, Slice& slice) {
        slice.width = static_cast<int>(diagonals_.size());
        slice.offsets = static_cast<int>(out_.offsets.size());
        for (const int diagonal : diagonals_) out_.offsets.push_back(diagonal - slice.base);
        values_.resize(slice.values + Index{slice.width} * lanes);
        for (int lane = 0; lane < rows.count; ++lane) {
            for (int k = rows.start(lane), pack = 0; k < rows.start(lane + 1); ++k) {
                while (diagonals_[pack] != M_.column[k] - lane) ++pack;
                values_[slice.values + pack * lanes + lane] = factor_ * M_.value[k];
            }
        }
    }

    template <class Offset>
    void encode_gathered(const RowGroup& rows, Slice& slice, std::vector<Offset>& offsets) {
        slice.offsets = static_cast<int>(offsets.size());
        offsets.resize(slice.offsets + Index{slice.width} * lanes);
        values_.resize(slice.values + Index{slice.width} * lanes);
        for (int lane = 0; lane < rows.count; ++lane) {
            for (int k = rows.start(lane), at = lane; k < rows.start(lane + 1); ++k, at += lanes) {
                offsets[slice.offsets + at] = static_cast<Offset>(M_.column[k] - slice.base);
                values_[slice.values + at] = factor_ * M_.value[k];
            }
        }
    }

    Slices& out_;
    const RowsView& M_;
    double factor_;
    std::array<Known, 256> known_;
    const Known* last_ = nullptr;
    std::vector<int> diagonals_;
    std::vector<double> values_;
};

}  // namespace

Slices::Slices(const RowsView& M, double factor, Index begin, Index end) {
    SliceEncoder encoder(*this, M, factor);
    for_each_pack(begin, end, [&](Index first, int count) { encoder.add({&M, first, count}); });
    encoder.finish();
}

}  // namespace saddlebench
