#include "app/cli/compare/reports.hpp"

#include <algorithm>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "renderer/support/embedded.hpp"
#include "renderer/support/text.hpp"

namespace hdrlab {
namespace {

using Outcome = Comparison::Outcome;

// Makes any bytes safe as text or as an attribute, in both XML and HTML.
std::string escaped(std::string_view text) {
    std::string safe;
    for (const char c : validUtf8(text)) {
        if (std::string_view("<>&\"'").find(c) != std::string_view::npos) {
            safe += fmt::format("&#{};", static_cast<int>(c));
        } else if (c >= 0 && c < ' ' && c != '\n') {
            safe += kReplacementCharacter;
        } else {
            safe += c;
        }
    }
    return safe;
}

std::string dataUrl(const Bytes& png) {
    constexpr std::string_view kDigits =
        "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    std::string url = "data:image/png;base64,";
    for (size_t i = 0; i < png.size(); i += 3) {
        const size_t count = std::min<size_t>(3, png.size() - i);
        uint32_t group = 0;
        for (size_t k = 0; k < count; ++k) group |= uint32_t{png[i + k]} << (16 - 8 * k);
        for (size_t k = 0; k < 4; ++k)
            url += k <= count ? kDigits[(group >> (18 - 6 * k)) & 63] : '=';
    }
    return url;
}

std::string detailsOf(const Comparison& comparison) {
    return escaped(fmt::format("{}", fmt::join(comparison.details(), "\n")));
}

std::string htmlSection(const Comparison& c) {
    std::string html = fmt::format(
        "<section><h2><span class=\"{0}\">{0}</span> {1}</h2>\n<p>{2}</p>\n<pre>A: {3}\nB: "
        "{4}\n{5}</pre>\n",
        c.passed() ? "pass" : "fail", escaped(c.name), escaped(c.message), escaped(c.pathA),
        escaped(c.pathB), detailsOf(c));
    html += "<div class=\"pictures\">";
    if (!c.previewA.empty()) {
        html += fmt::format(
            R"(<figure><div class="wipe"><img alt="B" src="{}"><img class="a" alt="A" src="{}">)"
            R"(<input type="range" min="0" max="100" step="0.5" value="50" aria-label="Wipe between A and B"></div>)"
            "<figcaption>A on the left and B on the right, both fitted to SDR. Drag to "
            "wipe.</figcaption></figure>",
            dataUrl(c.previewB), dataUrl(c.previewA));
    }
    if (!c.heatMap.empty())
        html +=
            fmt::format(R"(<figure><img alt="Heat map" src="{}"></figure>)", dataUrl(c.heatMap));
    return html + "</div></section>\n";
}

}  // namespace

std::string junitReport(const std::vector<Comparison>& comparisons) {
    std::string xml = fmt::format(
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites>\n"
        "<testsuite name=\"hdrlab compare\" tests=\"{}\" failures=\"{}\" errors=\"{}\">\n",
        comparisons.size(), std::ranges::count(comparisons, Outcome::failed, &Comparison::outcome),
        std::ranges::count(comparisons, Outcome::unreadable, &Comparison::outcome));
    for (const Comparison& c : comparisons) {
        xml += fmt::format(R"(<testcase classname="hdrlab" name="{}">)", escaped(c.name));
        if (!c.passed()) {
            xml += fmt::format(R"(<{0} message="{1}">{2}</{0}>)",
                               c.outcome == Outcome::failed ? "failure" : "error",
                               escaped(c.message), detailsOf(c));
        }
        xml += "</testcase>\n";
    }
    return xml + "</testsuite>\n</testsuites>\n";
}

std::string htmlReport(const std::vector<Comparison>& comparisons) {
    std::string body =
        fmt::format("<h1>hdrlab compare: {} of {} passed</h1>\n",
                    std::ranges::count(comparisons, true, &Comparison::passed), comparisons.size());
    for (const bool passed : {false, true}) {
        for (const Comparison& comparison : comparisons) {
            if (comparison.passed() == passed) body += htmlSection(comparison);
        }
    }
    constexpr std::string_view kPlace = "<!-- comparisons -->";
    std::string page(embeddedFile("assets/report.html"));
    return page.replace(page.find(kPlace), kPlace.size(), body);
}

}  // namespace hdrlab
