#include <gtest/gtest.h>

#include "app/settings/shell_command.hpp"
#include "renderer/support/system.hpp"

int main(int argc, char** argv) {
    const std::vector<std::string> arguments = hdrlab::unescaped(hdrlab::startProcess(argc, argv));
    // For the test of quoting, which has cmd start this program.
    if (!arguments.empty() && arguments.front() == "--echo") {
        for (const std::string& argument : arguments) std::printf("%s\n", argument.c_str());
        return 0;
    }
    testing::InitGoogleTest(&argc, argv);
    return RUN_ALL_TESTS();
}
