#include <saddlebench/matrices/error.hpp>
#include <saddlebench/matrices/sources/source.hpp>
#include <saddlebench/matrices/support/files.hpp>

#include "tests/matrices/fixtures.hpp"
#include "tests/matrices/sources/loopback_server.hpp"
#include "tests/support/real_matrices.hpp"

namespace saddlebench::testing {
namespace {

const CollectionSource tiny{{"Group", "tiny"}};
const CollectionSource ill_stokes{{"Szczerba", "Ill_Stokes"}};
const std::string tiny_path = "/Group/tiny.tar.gz";
const std::string ill_stokes_path = "/Szczerba/Ill_Stokes.tar.gz";

class Collection : public WithFiles {
  protected:
    /// From here on, only this server and the test's own folders are asked.
    void serve(std::map<std::string, std::string> replies) {
        server.emplace(std::move(replies));
        set_variable("SADDLEBENCH_COLLECTION_URL", server->address());
        set_variable("SADDLEBENCH_MATRIX_PATH",
                     (folder / "absent").string() + "::" + (folder / "mine").string());
        set_variable("no_proxy", "127.0.0.1");
        set_variable("SADDLEBENCH_OFFLINE", "0");
    }

    /// The failure must say how to supply the file, and leave nothing in the cache.
    std::string failure(const Source& source, const LoadOptions& options = {}) {
        try {
            load(source, options);
        } catch (const MatrixUnavailable& error) {
            EXPECT_THAT(error.what(),
                        AllOf(HasSubstr("To supply it by hand"), HasSubstr("SADDLEBENCH_MATRIX_PATH")));
            EXPECT_FALSE(std::filesystem::exists(folder / "cache"));
            return error.what();
        }
        return "accepted";
    }

    const std::string archive =
        packed(Packing::tar_gz, {{"tiny/tiny.mtx", K0_text}, {"tiny/tiny_b.mtx", "4\n5\n6\n"}});
    std::optional<LoopbackServer> server;
};

TEST_F(Collection, FollowsARedirectToAnotherServerAndThenUsesTheCache) {
    const LoopbackServer mirror({{"/files/tiny", LoopbackServer::ok(archive)}});
    serve({{tiny_path, LoopbackServer::redirect(mirror.address() + "/files/tiny")}});
    EXPECT_EQ(rows_of(assemble(load(tiny))), K0);
    EXPECT_EQ(values_of(load(Source(CollectionSource{tiny.matrix}, IncludedRhs{})).rhs), (Values{4, 5, 6}));
    EXPECT_EQ(mirror.requests(), 1);
    EXPECT_EQ(read_bytes(folder / "cache/matrices/Group/tiny.tar.gz", 1 << 20), archive);
}

TEST_F(Collection, PrefersTheSearchPath) {
    serve({});
    file(K0_text, "mine/tiny.mtx");
    EXPECT_EQ(rows_of(assemble(load(tiny))), K0);
    EXPECT_EQ(server->requests(), 0);
}

TEST_F(Collection, AsksNobodyWhenOffline) {
    serve({{tiny_path, LoopbackServer::ok(archive)}});
    EXPECT_THAT(failure(tiny, {.offline = true}), HasSubstr("offline"));
    EXPECT_THROW(source_fingerprint(tiny, {.offline = true}), MatrixUnavailable);
    set_variable("SADDLEBENCH_OFFLINE", "1");
    EXPECT_THAT(failure(tiny), HasSubstr("offline"));
    EXPECT_EQ(server->requests(), 0);
}

TEST_F(Collection, KeepsNothingOfABadDownload) {
    const std::string whole = LoopbackServer::ok(archive);
    const std::vector<std::pair<std::string, std::string>> cases{
        {whole.substr(0, whole.size() - 20), "the download failed"},
        {LoopbackServer::ok(archive.substr(0, archive.size() - 20)), "cut short"},
        {LoopbackServer::ok("<!DOCTYPE html><title>Log in</title>"), "the server sent no archive"},
        {LoopbackServer::ok(packed(Packing::tar_gz, {{"../tiny.mtx", K0_text}})), "leads out of the archive"},
        {LoopbackServer::redirect("/elsewhere"), "404"},
        {LoopbackServer::redirect("/elsewhere"), "/elsewhere: the download failed"},
        {LoopbackServer::redirect(tiny_path), "redirects"},
        {LoopbackServer::redirect("file://" + file(archive).string()), "the download failed"}};
    for (const auto& [reply, cause] : cases) {
        serve({{tiny_path, reply}});
        EXPECT_THAT(failure(tiny), HasSubstr(cause));
    }
}

TEST_F(Collection, RefusesOtherEntriesThanThePinnedOnes) {
    serve({{ill_stokes_path, LoopbackServer::ok(archive)}});
    EXPECT_THAT(failure(ill_stokes), HasSubstr("tar.gz: its entries are not the pinned ones"));
    file(K0_text, "mine/Ill_Stokes.mtx");
    EXPECT_THAT(failure(ill_stokes), HasSubstr("Ill_Stokes.mtx: its entries are not the pinned ones"));
}

TEST_F(Collection, ReplacesADamagedCopyInTheCache) {
    serve({{tiny_path, LoopbackServer::ok(archive)}});
    const auto cached = file(archive.substr(0, 30), "cache/matrices/Group/tiny.tar.gz");
    EXPECT_THAT(load(tiny).notes, Contains(HasSubstr("passed over")));
    EXPECT_EQ(read_bytes(cached, 1 << 20), archive);
}

TEST_F(Collection, GoesOnWithoutACacheToWriteTo) {
    serve({{tiny_path, LoopbackServer::ok(archive)}});
    file("not a folder", "cache");
    EXPECT_THAT(load(tiny).notes, Contains(HasSubstr("not cached")));
}

TEST_F(Collection, DownloadsTheRealIllStokesButNotWithOneDigitChanged) {
    const auto path = real_matrix("Ill_Stokes.mtx");
    SKIP_UNLESS(!path.empty(), "Ill_Stokes.mtx");
    std::string text = read_bytes(path, 1 << 30);
    const auto serve_text = [&] {
        serve({{ill_stokes_path,
                LoopbackServer::ok(packed(Packing::tar, {{"Ill_Stokes/Ill_Stokes.mtx", text}}))}});
    };
    const std::size_t digit = text.find_last_of("0123456789");
    text[digit] ^= 1;
    serve_text();
    EXPECT_THAT(failure(ill_stokes), HasSubstr("not the pinned ones"));
    text[digit] ^= 1;
    serve_text();
    EXPECT_EQ(load(ill_stokes).n(), 15672);
}

}  // namespace
}  // namespace saddlebench::testing
