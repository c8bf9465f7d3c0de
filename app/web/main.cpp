// hdrlab as a page. The link takes the place of the command line, and page.js calls each step.
#include <emscripten/emscripten.h>
#include <emscripten/val.h>

#include "app/settings/link.hpp"
#include "app/window/window_run.hpp"
#include "renderer/support/system.hpp"

namespace hdrlab {
namespace {

class Page {
public:
    explicit Page(Link link)
        : saved_(notices_),
          window_({.flags = link.flags, .lesson = link.lesson, .presents = link.presents},
                  withCalm(link.overrides), saved_, notices_) {
        for (std::string& complaint : link.complaints) notices_.warn(std::move(complaint));
    }

    std::optional<double> step() { return window_.step(0); }

private:
    // The scene stands still for those who have asked their system for less motion.
    static Overrides withCalm(const Overrides& given) {
        const auto query =
            emscripten::val::global("matchMedia")(std::string("(prefers-reduced-motion)"));
        return query["matches"].as<bool>() ? given + Overrides{{&Settings::animate, false}} : given;
    }

    ui::Notices notices_;
    SavedSettings saved_;
    WindowRun window_;
};

}  // namespace
}  // namespace hdrlab

// Returns the seconds until the next step is due, or -1 if only an event can make it due.
extern "C" EMSCRIPTEN_KEEPALIVE double step() {
    using namespace hdrlab;
    try {
        static Page page(
            parseLink(emscripten::val::global("location")["search"].call<std::string>("slice", 1)));
        return page.step().value_or(-1);
    } catch (const std::bad_alloc&) {
        showError("there is not enough memory");
    } catch (const std::exception& error) {
        showError(error.what());
    }
    return -1;
}
