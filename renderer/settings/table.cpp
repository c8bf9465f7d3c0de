#include "renderer/settings/table.hpp"

#include <algorithm>

#include "renderer/settings/table_rows.hpp"
#include "renderer/support/embedded.hpp"

namespace hdrlab {
namespace {

// These say what is being looked at, and not how the picture is made.
bool isFleeting(const Setting& row) {
    return row.section == Section::image || row.section == Section::compare ||
           row.section == Section::measure || row.section == Section::learn || row.name == "time" ||
           row.name.starts_with("camera-") || row.name.starts_with("all-");
}

}  // namespace

SettingsTable settingsTable() {
    static const std::vector<Setting> table = [] {
        std::vector<Setting> all;
        for (const auto part : {rows::color, rows::source, rows::output, rows::tools}) {
            for (Setting& row : part()) {
                row.keep = isFleeting(row) ? Keep::inScreenshots : Keep::always;
                all.push_back(std::move(row));
            }
        }
        return all;
    }();
    return table;
}

std::vector<std::string> shippedLookNames() {
    return embeddedNames("assets/looks/");
}

bool isShippedLook(const std::string& name) {
    return std::ranges::count(shippedLookNames(), name) != 0;
}

void copyLasting(const Settings& from, Settings& to) {
    for (const Setting& row : settingsTable()) {
        if (row.keep == Keep::always) row.parse(to, row.text(from));
    }
}

}  // namespace hdrlab
