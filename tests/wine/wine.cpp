#include "tests/wine/wine.hpp"

namespace hdrlab::test {
namespace {

// A prefix's server stays tied to the display that it started on.
void resetPrefix() {
    run({"wineserver", "--kill"});
    run({"wineserver", "--wait"});
    for (const auto& user : std::filesystem::directory_iterator(std::getenv("WINEPREFIX") +
                                                                std::string("/drive_c/users")))
        remove_all(user.path() / "AppData/Roaming/hdrlab");
}

}  // namespace

void Wine::SetUp() {
    const char* zip = std::getenv("HDRLAB_WINDOWS_ZIP");
    if (zip == nullptr) GTEST_SKIP() << "run scripts/test --windows";
    runTool({HDRLAB_CMAKE, "-E", "chdir", folder.path(), HDRLAB_CMAKE, "-E", "tar", "xf", zip});
    unpacked = folder / std::filesystem::path(zip).stem();
    // DXVK cannot use Xvfb's RandR.
    server.emplace(24, glm::ivec2(1280, 720), Words{"-extension", "RANDR"});
    environment = server->environment();
    hdrlabProgram = wine(unpacked + "/hdrlab.exe");
    resetPrefix();
    // Otherwise it ends with each command, and the next one can meet it as it goes.
    runTool({"wineserver", "--persistent"});
}

void Wine::TearDown() {
    if (!server) return;
    resetPrefix();
    hdrlabProgram = {builtFile("hdrlab")};
}

void Wine::useDxvk() {
    for (const char* name : {"/dxgi.dll", "/d3d11.dll"})
        std::filesystem::copy_file(std::string("/usr/lib/dxvk/wine64").append(name).append(".so"),
                                   unpacked + name);
    environment = environment + Words{"WINEDLLOVERRIDES=mscoree,mshtml=;winedbg.exe=d;dxgi,d3d11=n",
                                      "DXVK_HDR=1", "DXVK_LOG_LEVEL=none", "DXVK_STATE_CACHE=0"};
    hdrlabProgram = wine(unpacked + "/hdrlab.exe");
}

Json Wine::askLinux(const Words& arguments) {
    return Json::parse(runTool(Words{builtFile("hdrlab")} + arguments + Words{"--json"}));
}

Words Wine::wine(const std::string& program) const {
    return Words{"env"} + environment + Words{"wine", program};
}

}  // namespace hdrlab::test
