// A MAT-file of version 7.3 is an HDF5 file, in which each variable says its class in an attribute.

#include <hdf5.h>

#include <algorithm>
#include <array>
#include <memory>

#include <saddlebench/matrices/formats/mat/preparation.hpp>
#include <saddlebench/matrices/formats/parsers.hpp>
#include <saddlebench/matrices/support/refuse.hpp>

namespace saddlebench::formats {
namespace {

class Hdf5Handle {
  public:
    explicit Hdf5Handle(hid_t id) : id_(id) {}
    Hdf5Handle(const Hdf5Handle&) = delete;
    Hdf5Handle& operator=(const Hdf5Handle&) = delete;
    ~Hdf5Handle() {
        if (id_ >= 0) H5Idec_ref(id_);
    }
    operator hid_t() const { return id_; }

  private:
    hid_t id_;
};

constexpr const char* class_attribute = "MATLAB_class";

/// Empty where it has none. h5py writes the name in a string of fixed or variable length, in ASCII or UTF-8.
std::string matlab_class(hid_t object) {
    const Hdf5Handle attribute(H5Aopen(object, class_attribute, H5P_DEFAULT));
    const Hdf5Handle space(H5Aget_space(attribute));
    const Hdf5Handle stored(H5Aget_type(attribute));
    if (H5Sget_simple_extent_npoints(space) != 1 || H5Tget_class(stored) != H5T_STRING) return "";
    const Hdf5Handle type(H5Tcopy(H5T_C_S1));
    H5Tset_cset(type, H5Tget_cset(stored));
    if (H5Tis_variable_str(stored) > 0) {
        H5Tset_size(type, H5T_VARIABLE);
        char* name = nullptr;
        const bool is_read = H5Aread(attribute, type, static_cast<void*>(&name)) >= 0;
        const std::unique_ptr<char, herr_t (*)(void*)> owned(name, H5free_memory);
        return is_read && owned ? owned.get() : "";
    }
    std::array<char, 64> name{};
    H5Tset_size(type, name.size());
    return H5Aread(attribute, type, name.data()) >= 0 ? name.data() : "";
}

/// Writes the class again in MATLAB's own kind of string. Of one that is padded with nulls, matio
/// before 1.5.25 loses the last letter.
bool rewrite_class(hid_t object, const std::string& name) {
    if (H5Adelete(object, class_attribute) < 0) return false;
    const Hdf5Handle type(H5Tcopy(H5T_C_S1));
    H5Tset_size(type, name.size());
    const Hdf5Handle space(H5Screate(H5S_SCALAR));
    const Hdf5Handle attribute(H5Acreate(object, class_attribute, type, space, H5P_DEFAULT, H5P_DEFAULT));
    return H5Awrite(attribute, type, name.c_str()) >= 0;
}

bool is_numeric_class(const std::string& name) {
    constexpr std::array classes{"double", "single", "logical", "int8",  "uint8", "int16",
                                 "uint16", "int32",  "uint32",  "int64", "uint64"};
    return std::count(classes.begin(), classes.end(), name) > 0;
}

struct Pruning {
    static constexpr std::size_t most_variables = 100'000;
    const std::string& origin;
    PreparedMatFile prepared = {};
    std::size_t visited = 0;

    void require(bool holds) const {
        if (!holds) refuse(origin, "the MAT-file is damaged or cut short");
    }

    /// Each name, and whether its object is in this file.
    [[nodiscard]] std::vector<std::pair<std::string, bool>> links_in(hid_t group) const {
        std::vector<std::pair<std::string, bool>> links;
        const auto add = [](hid_t, const char* name, const H5L_info_t* link, void* list) noexcept {
            static_cast<decltype(links)*>(list)->emplace_back(name, link->type == H5L_TYPE_HARD);
            return 0;
        };
        require(H5Literate(group, H5_INDEX_NAME, H5_ITER_NATIVE, nullptr, add, &links) >= 0);
        return links;
    }

    /// A numeric field becomes a variable with a name such as "Problem.A". All other links of the root are
    /// removed.
    void prune(hid_t root, hid_t group, const std::string& prefix, int depth) {
        for (const auto& [name, is_here] : links_in(group)) {
            if (++visited > most_variables)
                refuse(origin, "the MAT-file is above the limit of {} variables and fields", most_variables);
            if (depth == 0 && (name == "#refs#" || name == "#subsystem#")) continue;
            const Hdf5Handle object(is_here ? H5Oopen(group, name.c_str(), H5P_DEFAULT) : -1);
            require(!is_here || object >= 0);
            const std::string kind = is_here ? matlab_class(object) : "";
            if (is_numeric_class(kind)) {
                ++prepared.variables;
                require(rewrite_class(object, kind));
                require(depth == 0 ||
                        H5Olink(object, root, (prefix + name).c_str(), H5P_DEFAULT, H5P_DEFAULT) >= 0);
                continue;
            }
            if (kind == "struct" && depth < max_struct_depth && H5Iget_type(object) == H5I_GROUP)
                prune(root, object, prefix + name + ".", depth + 1);
            if (kind == "function_handle") prepared.functions.push_back(prefix + name);
            require(depth > 0 || H5Ldelete(root, name.c_str(), H5P_DEFAULT) >= 0);
        }
    }
};

}  // namespace

PreparedMatFile prepare_version_73(const std::string& copy, const std::string& origin) {
    H5Eset_auto(H5E_DEFAULT, nullptr, nullptr);
    Pruning pruning{origin};
    const Hdf5Handle file(H5Fopen(copy.c_str(), H5F_ACC_RDWR, H5P_DEFAULT));
    pruning.require(file >= 0);
    pruning.prune(file, file, "", 0);
    return std::move(pruning.prepared);
}

}  // namespace saddlebench::formats
