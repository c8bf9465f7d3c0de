// Which packages the scripts install, on pretend systems.
#include <gtest/gtest.h>

#include "tests/support/process.hpp"

namespace hdrlab::test {
namespace {

class Packages : public testing::Test {
protected:
    void SetUp() override {
        SKIP_WITHOUT("dpkg");
        for (const std::string name : {"bash", "dpkg", "sed"})
            tool(name, "PATH=/usr/bin:/bin exec " + name + " \"$@\"");
        tool("env",
             "exec /usr/bin/env \"$@\"");  // With this PATH, so that it finds the pretend apt.
        tool("sudo", "exec \"$@\"");
    }

    void tool(const std::string& name, const std::string& script) {
        writeText(bin / name, "#!/bin/sh\n" + script + "\n");
        std::filesystem::permissions(bin / name, std::filesystem::perms::owner_all);
    }

    // Nothing is installed, and apt knows versions only once it has its lists.
    void aptOffers(const std::string& glfw, const std::string& protocols) {
        tool("dpkg-query", "exit 1");
        tool("apt-get", "echo apt-get \"$@\"; : >\"$PATH/lists\"");
        tool("apt-cache", "[ -e \"$PATH/lists\" ] && case $2 in libglfw3-dev) echo '  Candidate: " +
                              glfw + "';; wayland-protocols) echo '  Candidate: " + protocols +
                              "';; *) echo '  Candidate: (none)';; esac");
    }

    std::string install() const {
        const Outcome outcome =
            run({"/bin/bash", "-euo", "pipefail", "-c", "source \"$0\"; install_build_packages",
                 sourceFile("scripts/lib/packages.sh")},
                {"PATH=" + bin.path()});
        EXPECT_EQ(outcome.status, 0) << outcome.err;
        return outcome.err;
    }

    TempFolder bin;
};

TEST_F(Packages, AnyAptSystemGetsWaylandIfItsVersionsAreNewEnough) {
    aptOffers("3.4-3ubuntu1", "1.41-1");
    const std::string log = install();
    EXPECT_CONTAINS(log, "--no-install-recommends g++ cmake");
    EXPECT_CONTAINS(log, "--no-install-recommends libwayland-dev wayland-protocols\n");

    // As on Ubuntu 24.04. Its GLFW is too old for the window, but `capture` does not use that.
    aptOffers("3.3.10-1", "1.45-1~ubuntu0.24.04");
    EXPECT_CONTAINS(install(), "--no-install-recommends libwayland-dev wayland-protocols\n");
    aptOffers("3.4-2", "1.38-1");
    EXPECT_FALSE(contains(install(), "wayland"));
}

TEST_F(Packages, DnfAndPacmanOnlyGetACommandThatIsMarkedUntried) {
    for (const std::string manager : {"pacman", "dnf"}) {
        tool(manager, "exit 1");
        EXPECT_CONTAINS(install(), "untried: sudo " + manager);
    }
}

}  // namespace
}  // namespace hdrlab::test
