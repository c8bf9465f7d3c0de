// Comparisons as the JUnit XML that CI servers show.
#include <fmt/core.h>

#include "app/cli/compare/markup.hpp"
#include "app/cli/compare/reports.hpp"

namespace hdrlab {

std::string junitReport(const Results& results) {
    using Outcome = Comparison::Outcome;
    const size_t errors = results.count(Outcome::unreadable);
    std::string xml = fmt::format(
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites>\n"
        "<testsuite name=\"hdrlab compare\" tests=\"{}\" failures=\"{}\" errors=\"{}\" "
        "skipped=\"{}\">\n",
        results.pairs.size() + results.skipped.size(),
        results.pairs.size() - results.count(Outcome::passed) - errors, errors,
        results.skipped.size());
    const auto addCase = [&](const std::string& name, const std::string& body) {
        xml += fmt::format("<testcase classname=\"hdrlab\" name=\"{}\">{}</testcase>\n",
                           escaped(name), body);
    };
    for (const Comparison& c : results.pairs) {
        std::string body;
        if (!c.passed()) {
            body = fmt::format(R"(<{0} message="{1}">{2}</{0}>)",
                               c.outcome == Outcome::unreadable ? "error" : "failure",
                               escaped(c.message), escapedLines(c.details()));
        }
        if (!c.warnings.empty())
            body += fmt::format("<system-err>{}</system-err>", escapedLines(c.warnings));
        addCase(c.name, body);
    }
    for (const auto& [name, reason] : results.skipped)
        addCase(name, fmt::format(R"(<skipped message="{}"/>)", escaped(reason)));
    return xml + "</testsuite>\n</testsuites>\n";
}

}  // namespace hdrlab
