#pragma once

#include "tools/report/figures/figure.hpp"
#include "tools/report/layout/layout.hpp"
#include "tools/report/tables/table.hpp"

namespace saddlebench::report {

/// All that is shown of one experiment. Tables and figures are in the order of the layout's.
struct Chapter {
    const harness::Run* run = nullptr;
    Rows rows = {};
    Layout layout = {};
    std::vector<Table> tables = {};
    std::vector<Figure> figures = {};
    std::vector<Finding> findings = {};
    /// Of each table. These and the figures typeset the layout's mathematics; all else has it spelt out.
    std::vector<std::string> latex = {};
    harness::Description description = {};
    std::vector<std::string> verdicts = {};  ///< of the standings. They stand before the description
};

/// The run must outlive its chapter.
Chapter compose(const harness::Run& run);

/// Every field of every cell: those that tell the cells apart, and then the others by name.
std::string all_cells_csv(const Chapter& chapter);

}  // namespace saddlebench::report
