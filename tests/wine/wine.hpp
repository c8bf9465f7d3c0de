// The Windows build under Wine. `scripts/test --windows` makes the build and a prefix, and turns
// these on.
#pragma once

#include <gtest/gtest.h>

#include "tests/support/desktop.hpp"

namespace hdrlab::test {

// While it lives, hdrlabCommand() starts the hdrlab.exe of the zip.
class Wine : public testing::Test {
protected:
    void SetUp() override;
    void TearDown() override;

    // Takes DXVK in place of Wine's own Direct3D, with a pretend HDR monitor.
    void useDxvk();
    // Runs the Linux program.
    static Json askLinux(const Words& arguments);
    Words wine(const std::string& program) const;

    TempFolder folder;
    std::string unpacked;  // The zip's folder.
    std::optional<XServer> server;
    Words environment;
    static inline const std::string kWindowsBuild = sourceFile("build/windows/");
};

}  // namespace hdrlab::test
