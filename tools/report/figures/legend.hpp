#pragma once

#include <string>
#include <vector>

#include "tools/report/figures/figure.hpp"
#include "tools/report/figures/gnuplot_text.hpp"

namespace saddlebench::report {

/// A figure's entries in lines across the top of its sheet. They must outlive it.
class Legend {
  public:
    Legend(const std::vector<Curve>& entries, double sheet_width);

    [[nodiscard]] double height() const;
    [[nodiscard]] std::string commands(Size sheet) const;

  private:
    const std::vector<Curve>& entries_;
    double entry_width_ = 0;
    std::size_t across_ = 1;
    std::size_t lines_ = 0;
};

}  // namespace saddlebench::report
