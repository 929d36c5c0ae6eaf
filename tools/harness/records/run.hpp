#pragma once

#include <optional>
#include <string>
#include <vector>

#include "tools/harness/records/expectation.hpp"
#include "tools/harness/records/record.hpp"
#include "tools/support/node.hpp"

namespace saddlebench::harness {

/// What an experiment file says about the whole.
struct Description {
    std::string name;  ///< of its folder: letters, digits, '-', '_' and '.'
    std::string title;
    std::string text;  ///< `description:`
    Kind kind = Kind::solve;
    std::vector<std::string> sweep;  ///< the keys that are not the same in all cells
    Node report;                     ///< the `report:` key, which tools/report reads; null if absent
    Tolerance published_tolerance = {2, 0.03};
    Tolerance baseline_tolerance = {0, 0};
    std::vector<std::string> quantities = {};  ///< their names
    std::string average = {};                  ///< the key over whose values a table shows means, if any
};

/// Where the records came from. It names no user, host or absolute path.
struct Provenance {
    std::string version;
    std::string commit;
    std::string compiler;
    Keys libraries;  ///< name to version
    Keys plugins;    ///< file name to fingerprint
    std::string processor;
    int threads = 1;
    Keys matrices;  ///< the `problem` key to its fingerprint
};

/// One cell of a run, with all that is known about it.
struct Row {
    Keys keys;
    std::string command;
    std::optional<Record> record;  ///< none if the cell has not run: outside the filter, or a missing shard
    std::optional<Expected> published;
    std::optional<Expected> baseline;
    Verdict against_published;
    Verdict against_baseline;
    Keys inputs = {};    ///< as a record's, from the last run that could read the cell's files
    bool stale = false;  ///< its stored record is of other files, and is left out
};

/// One experiment with its results: all that tables, figures and the page are made from.
struct Run {
    Description description;
    Provenance provenance;
    std::vector<Row> rows;  ///< every cell of the experiment, in the order of its file
};

}  // namespace saddlebench::harness
