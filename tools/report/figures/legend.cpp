#include "tools/report/figures/legend.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace saddlebench::report {
namespace {

constexpr double legend_line = 18;
constexpr std::size_t longest_entry = 44;

}  // namespace

Legend::Legend(const std::vector<Curve>& entries, double sheet_width) : entries_(entries) {
    std::size_t longest = 0;
    for (const Curve& entry : entries) longest = std::max(longest, letters_in(entry.label));
    entry_width_ = 62 + character_width * static_cast<double>(std::min(longest, longest_entry));
    across_ = std::clamp<std::size_t>(static_cast<std::size_t>(sheet_width / entry_width_), 1,
                                      std::max<std::size_t>(entries.size(), 1));
    lines_ = (entries.size() + across_ - 1) / across_;
    if (lines_ > 0) across_ = (entries.size() + lines_ - 1) / lines_;
}

double Legend::height() const {
    return lines_ == 0 ? 0 : 12 + legend_line * static_cast<double>(lines_);
}

std::string Legend::commands(Size sheet) const {
    if (entries_.empty()) return "";
    std::string out = fmt::format(
        "unset label; unset arrow; unset object; unset logscale; unset tics; unset border\n"
        "set xrange [0:{}]; set yrange [{}:0]\n"
        "set lmargin at screen 0; set rmargin at screen 1; set tmargin at screen 1; set bmargin at "
        "screen 0\n",
        sheet.width, sheet.height);
    const double left = (sheet.width - entry_width_ * static_cast<double>(across_)) / 2 + 10;
    for (std::size_t i = 0; i < entries_.size(); ++i) {
        const Curve& entry = entries_[i];
        const std::size_t column = i / lines_;
        const double x = left + entry_width_ * static_cast<double>(column);
        const double y = 16 + legend_line * static_cast<double>(i % lines_);
        if (entry.drawing != Drawing::points)
            out += fmt::format("set arrow from {0:.1f}, {2} to {1:.1f}, {2} nohead {3}\n", x, x + 36, y,
                               stroke_of(entry.style));
        if (entry.drawing != Drawing::plain_line)
            out +=
                fmt::format("set label '' at {:.1f}, {} point {} front\n", x + 18, y, marker_of(entry.style));
        out +=
            fmt::format("set label {} at {:.1f}, {} left\n", label_of(entry.label, longest_entry), x + 42, y);
    }
    return out + "plot -1\n";
}

}  // namespace saddlebench::report
