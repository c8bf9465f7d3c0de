#include "tests/web/site.hpp"

#include <regex>

#include <fmt/core.h>

#include "renderer/support/system.hpp"

namespace hdrlab::test {
namespace {

constexpr int kPhoneDensity = 2;
constexpr const char* kHasFailed = "document.getElementById('reload')?.hidden === false";

}  // namespace

std::string siteFolder() {
    return environmentVariable("HDRLAB_SITE");
}

Site::Site(Device device, glm::ivec2 size) : device_(device) {
    // A plain static host: it sends no special header.
    std::filesystem::create_directories(folder_ / "host/some");
    std::filesystem::create_directory_symlink(siteFolder(), folder_ / "host/some/folder");
    server_.emplace(Words{"python3", "-u", "-m", "http.server", "--bind", "127.0.0.1",
                          "--directory", folder_ / "host", "0"});
    const bool isServing = waitUntil([&] {
        const std::string said = server_->soFar().out;
        std::smatch port;
        if (std::regex_search(said, port, std::regex("port (\\d+) ")))
            address_ = fmt::format("http://127.0.0.1:{}/some/folder/", port.str(1));
        return !address_.empty();
    });
    if (!isServing) throw std::runtime_error("the server did not start: " + server_->soFar().err);

    Words flags{"--use-angle=swiftshader", "--enable-unsafe-swiftshader"};
    if (device == Device::hdrMonitor) {
        display_.emplace(24, size);
        // A window of exactly the screen's size is made a pixel smaller.
        browser_.emplace(flags + Words{"--enable-unsafe-webgpu", "--enable-features=Vulkan",
                                       "--use-vulkan=swiftshader", "--force-color-profile=hdr10",
                                       "--kiosk", "--test-type", "--window-position=0,0",
                                       fmt::format("--window-size={},{}", size.x + 1, size.y + 1)},
                         display_->environment());
    } else {
        browser_.emplace(flags + Words{"--headless"});
        const bool isPhone = device == Device::phone;
        browser_->emulate(isPhone ? glm::ivec2(360, 700) : size, isPhone);
    }
    browser_->call("Page.enable");
    browser_->call("Page.setInterceptFileChooserDialog", {{"enabled", true}});
    browser_->call("Browser.setDownloadBehavior",
                   {{"behavior", "allow"}, {"downloadPath", folder_ / "downloads"}});
    browser_->call("Browser.grantPermissions",
                   {{"permissions", {"clipboardReadWrite", "clipboardSanitizedWrite"}}});
    inject(R"(hdrlabEnvironment = {HDRLAB_TRACE: '/dev/stdout'};
              console.log = (line) => globalThis.trace = JSON.parse(line);)");
}

void Site::inject(const std::string& script) {
    browser_->call("Page.addScriptToEvaluateOnNewDocument", {{"source", script}});
}

void Site::go(const std::string& query) {
    browser_->evaluate("globalThis.isOld = true");
    browser_->call("Page.navigate", {{"url", address_ + "?" + query}});
    browser_->waitFor("!globalThis.isOld");
}

void Site::open(const std::string& query) {
    go(query);
    waitFor("globalThis.trace?.idle");
}

void Site::waitFor(const std::string& condition) {
    browser_->waitFor(fmt::format("({}) || {}", condition, kHasFailed));
    if (browser_->evaluate(kHasFailed) == true) throw std::runtime_error(waitForFailure());
}

std::string Site::waitForFailure() {
    browser_->waitFor(kHasFailed);
    return browser_->evaluate("document.getElementById('cover').innerText");
}

Json Site::settle() {
    const int fences = browser_->evaluate("trace.fences");
    press("F9");
    waitFor(fmt::format("trace.fences != {} && trace.idle", fences));
    Json trace = browser_->evaluate("trace");
    EXPECT_EQ(trace["gl_errors"], 0);
    return trace;
}

glm::dvec2 Site::pointOn(const std::string& control, double across) {
    const Json box = settle()["controls"][control];
    if (box.is_null()) throw std::runtime_error(control + " is not in view");
    const glm::dvec2 pixel(std::lerp(box[0].get<double>(), box[2].get<double>(), across),
                           (box[1].get<double>() + box[3].get<double>()) / 2);
    return pixel / (device_ == Device::phone ? kPhoneDensity : 1.0);
}

void Site::drag(glm::dvec2 from, glm::dvec2 to) {
    device_ == Device::phone ? browser_->touch({{from, to}}) : browser_->drag(from, to);
}

void Site::use(const std::string& control, double across) {
    const glm::dvec2 point = pointOn(control, across);
    drag(point, point);
}

void Site::press(const std::string& code) {
    for (const char* type : {"keyDown", "keyUp"})
        browser_->call("Input.dispatchKeyEvent", {{"type", type}, {"code", code}, {"key", code}});
}

void Site::drop(const Words& files) {
    const Json data{{"items", Json::array()}, {"files", files}, {"dragOperationsMask", 1}};
    for (const char* type : {"dragEnter", "dragOver", "drop"})
        browser_->call("Input.dispatchDragEvent",
                       {{"type", type}, {"x", 200}, {"y", 100}, {"data", data}});
}

void Site::pick(const std::string& control, const Words& files) {
    browser_->evaluate(R"(globalThis.isPicking = false;
        document.getElementById('picker').onclick = () => isPicking = navigator.userActivation.isActive; 0)");
    use(control);
    waitFor("isPicking");
    const Json input =
        browser_->call("Runtime.evaluate", {{"expression", "document.getElementById('picker')"}});
    browser_->call("DOM.setFileInputFiles",
                   {{"files", files}, {"objectId", input["result"]["objectId"]}});
}

std::string Site::waitForDownload(const std::string& ending) {
    std::string found;
    const bool hasArrived = waitUntil([&] {
        std::error_code notYet;
        for (const auto& file :
             std::filesystem::directory_iterator(folder_ / "downloads", notYet)) {
            if (file.path().string().ends_with(ending) && file.file_size(notYet) > 0)
                found = file.path();
        }
        return !found.empty();
    });
    if (!hasArrived) throw std::runtime_error("no " + ending + " was downloaded: " + notices());
    return found;
}

std::string Site::clipboard() {
    settle();
    return browser_->evaluate("navigator.clipboard.readText()");
}

}  // namespace hdrlab::test
