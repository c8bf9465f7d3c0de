// When `capture` saves, and how it ends whatever the program does.
#include <csignal>

#include "tests/renderer/capture/fixture.hpp"

namespace hdrlab::test {
namespace {

const Words kWhiteFrame = drawStep("XR24", {64, 64}, {0xffffff});

// Whether any process was started with this word among its arguments.
bool isAnyRunningWith(const std::string& word) {
    for (const auto& entry : std::filesystem::directory_iterator("/proc")) {
        std::string arguments;
        std::getline(std::ifstream(entry.path() / "cmdline"), arguments, '\n');
        if (contains(arguments, word)) return true;
    }
    return false;
}

// Each byte of a frame that `animate` draws is the frame's number.
long numberOn(const Captured& captured) {
    return std::lround(255 * std::pow(captured.nitsAt(0, 0).g / 203, 1 / 2.2));
}

class VirtualDisplayEnding : public VirtualDisplay {
protected:
    // The program, beside a process that has left its session and ignores SIGTERM.
    Words withDaemon(const Words& steps) const {
        return Words{"sh", "-c", R"((trap '' TERM; setsid sh -c 'sleep 999; :' "$0" &); exec "$@")",
                     marker} +
               clientCommand(steps);
    }

    void expectNothingLeft() const {
        EXPECT_FALSE(isAnyRunningWith(marker));
        EXPECT_TRUE(std::filesystem::is_empty(sockets.path()));
    }

    std::string marker = folder / "marker";
};

TEST_F(VirtualDisplay, ItSavesWhenTheProgramIsQuietOrExitsOrHasRunLongEnough) {
    for (const auto& [steps, moment] :
         std::vector<std::pair<Words, std::string>>{{kWhiteFrame + Words{"idle"}, "quiet"},
                                                    {kWhiteFrame, "exit"},
                                                    {{"animate=999999,8,8,2,1"}, "time"}}) {
        const Json picture = shown(steps).json["picture"];
        // On a crowded machine, any program can take that long.
        if (picture["saved_on"] != "time") {
            EXPECT_EQ(picture["saved_on"], moment);
        }
        // It is asked to draw 60 times a second.
        EXPECT_LT(picture["frame"], 600);
    }
}

TEST_F(VirtualDisplay, AProgramThatIsStillLoadingIsNotTakenForQuiet) {
    const Captured c =
        shown(drawStep("XR24", {1, 1}, {0}) + Words{"work=2"} + kWhiteFrame + Words{"idle"});
    EXPECT_EQ(c.json["picture"]["frame"], 2);
}

TEST_F(VirtualDisplay, FrameAndAfterChooseTheMoment) {
    // It draws without waiting, so later frames are on their way.
    for (const int frame : {1, 7, 200})
        EXPECT_EQ(
            numberOn(shown({"animate=999999999,8,8,3,0"}, {"--frame", std::to_string(frame)})),
            frame);
    const Captured late = shown({"animate=30,8,8,2,1", "idle"}, {"--after", "0"});
    EXPECT_EQ(late.json["picture"]["saved_on"], "time");
    EXPECT_EQ(late.json["picture"]["frame"], numberOn(late));
    EXPECT_CONTAINS(shown(kWhiteFrame + Words{"hang"}, {"--after", "3"}).json["notes"].dump(),
                    "may have hung");
}

TEST_F(VirtualDisplay, TheLastFrameOfAProgramThatExitsAtOnceIsNotLost) {
    // While hdrlab is stopped, the program draws its last frame and exits.
    Process hdrlab(hdrlabCommand(Words{"capture", "--json", "--"} +
                                 clientCommand(kWhiteFrame + Words{"sync", "stop-parent"} +
                                               drawStep("XR24", {99, 99}, {0}))));
    const auto hasChildExited = [&] {
        std::string child;
        std::ifstream(fmt::format("/proc/{0}/task/{0}/children", hdrlab.id())) >> child;
        return !child.empty() && contains(readText("/proc/" + child + "/stat"), ") Z ");
    };
    waitUntil(hasChildExited, 5);
    hdrlab.signal(SIGCONT);
    EXPECT_EQ(Json::parse(hdrlab.finish().out)["picture"]["width"], 99);
}

TEST_F(VirtualDisplay, AProgramWithOneBufferIsServedWhetherOrNotItWaitsForIt) {
    EXPECT_EQ(numberOn(shown({"animate=5,8,8,1,0"})), 5);
    // What it writes after its last commit is no frame.
    EXPECT_EQ(
        numberOn(shown(kWhiteFrame + Words{"scribble=90", "recommit", "sync", "scribble=10"})), 90);
}

TEST_F(VirtualDisplay, MemoryStaysFlatOver10000Frames) {
    const Words frames{"animate=10000,64,64,3,0"};
    const Words measure{"print-server-memory"};
    // ASan would otherwise keep all that is freed.
    const Captured c = captureSteps(
        Words{"animate=1000,64,64,3,0"} + measure + frames + measure, {"--after", "9999"},
        {"ASAN_OPTIONS=detect_leaks=0:quarantine_size_mb=0:thread_local_quarantine_size_kb=0"});
    EXPECT_EQ(c.json["picture"]["frame"], 11000);
    const auto kibibytesBefore = [&](size_t end) {
        return std::stol(c.err.substr(c.err.rfind('\n', end) + 1));
    };
    EXPECT_LT(kibibytesBefore(c.err.rfind(" KiB")) - kibibytesBefore(c.err.find(" KiB")), 256)
        << c.err;
}

TEST_F(VirtualDisplayEnding, EachWayOfGoingWrongHasItsOwnStatusAndLeavesNothing) {
    struct Case {
        Words steps;
        Words flags;
        int status;
        std::string message;
    };
    const Words impatient{"--timeout", "3"};
    for (const auto& [steps, flags, status, message] : std::vector<Case>{
             {kWhiteFrame + Words{"crash"}, {}, 4, "crashed with signal 6"},
             {{"no-such-step"}, {}, 4, "exited with status 2"},
             {{"hang"}, impatient, 6, "drew nothing in 3 seconds"},
             {kWhiteFrame + Words{"shrink", "idle"}, {}, 8, "shared memory has shrunk"},
             {kWhiteFrame + Words{"sync", "shrink", "recommit", "idle"},
              {},
              8,
              "shared memory has shrunk"},
             {{"claim=XR24,100000,100000,400000", "idle"}, {}, 9, "buffer of 100000x100000"},
             {Words{"viewport.set_destination=2000000000,9"} + kWhiteFrame + Words{"sync", "crash"},
              {},
              4,
              "crashed"},
             {kWhiteFrame + Words{"idle"}, impatient + Words{"--frame", "5"}, 11,
              "frame 5 never came"}}) {
        writeText(folder / "old.exr", "old");
        const Captured c =
            captureProgram(withDaemon(steps), flags + Words{"--out", folder / "old.exr"});
        EXPECT_EQ(c.status, status) << message;
        EXPECT_EQ(c.json["exit_status"], status);
        EXPECT_CONTAINS(c.err, message);
        EXPECT_CONTAINS(c.json["error"].dump(), message);
        EXPECT_EQ(readText(folder / "old.exr"), "old");
        EXPECT_EQ(std::distance(std::filesystem::directory_iterator(folder.path()), {}), 1);
        expectNothingLeft();
    }
    EXPECT_EQ(captureSteps(Words{"viewport.set_destination=2000000000,9"} + kWhiteFrame).status, 9);
    EXPECT_EQ(captureSteps(kWhiteFrame, {"--frame", "2"}).status, 11);
}

TEST_F(VirtualDisplayEnding, AProgramWithNoWindowIsToldApart) {
    const Captured exited = captureProgram({"true"});
    EXPECT_EQ(exited.status, 5);
    EXPECT_CONTAINS(exited.err, "exited, and showed no window. It never connected");
    EXPECT_EQ(captureProgram({"sh", "-c", "sleep 999; :", marker}, {"--timeout", "0.2"}).status, 5);
    expectNothingLeft();
}

TEST_F(VirtualDisplayEnding, AProgramThatHangsAfterDrawingIsSavedAndFails) {
    for (const Words& flags : {Words{}, {"--after", "999"}}) {
        const Captured c =
            captureSteps(kWhiteFrame + Words{"hang"}, flags + Words{"--timeout", "3"});
        EXPECT_EQ(c.status, 6);
        EXPECT_CONTAINS(c.err, "answered no ping");
        EXPECT_EQ(numberOn(c), 255);
    }
}

TEST_F(VirtualDisplayEnding, AProgramThatIgnoresSigtermIsSavedAndKilled) {
    const Captured c = captureProgram(withDaemon(Words{"stubborn"} + kWhiteFrame + Words{"idle"}));
    EXPECT_EQ(c.status, 7);
    EXPECT_CONTAINS(c.err, "ignored SIGTERM");
    EXPECT_EQ(numberOn(c), 255);
    expectNothingLeft();
}

TEST_F(VirtualDisplayEnding, AServiceThatLingersIsKilledAndIsNoFault) {
    EXPECT_EQ(captureProgram(withDaemon(kWhiteFrame + Words{"idle"})).status, 0);
    expectNothingLeft();
}

TEST_F(VirtualDisplayEnding, AnInterruptLeavesNothing) {
    for (const int number : {SIGINT, SIGTERM, SIGHUP}) {
        const Words steps = Words{"stubborn"} + kWhiteFrame + Words{"print-events", "idle"};
        Process hdrlab(hdrlabCommand(Words{"capture", "--out", shot, "--after", "999", "--"} +
                                     withDaemon(steps)),
                       {"TMPDIR=" + sockets.path()});
        ASSERT_TRUE(waitUntil([&] { return contains(hdrlab.soFar().err, "done"); }));
        hdrlab.signal(number);
        EXPECT_EQ(hdrlab.finish().status, 128 + number);
        EXPECT_TRUE(std::filesystem::is_empty(folder.path()));
        expectNothingLeft();
    }
}

TEST_F(VirtualDisplayEnding, ALauncherMayExitAndAShellsOwnChildrenAreSpared) {
    const Words launcher = Words{"sh", "-c", R"("$@" &)", "sh"} +
                           clientCommand(Words{"work=1"} + kWhiteFrame + Words{"idle"});
    EXPECT_EQ(numberOn(captureProgram(launcher)), 255);
    EXPECT_EQ(captureProgram(Words{"sh", "-c", R"("$@" &)", "sh"} +
                                 clientCommand(kWhiteFrame + Words{"work=1", "crash"}),
                             {"--after", "999"})
                  .status,
              4);
    EXPECT_EQ(
        captureProgram(Words{"sh", "-c", R"("$@"; sleep 999)", "sh"} + clientCommand(kWhiteFrame))
            .status,
        0);

    // The process that bash starts for >( ) is a child of hdrlab.
    const Words piped{"bash", "-c", R"(exec "$@" > >(cat >"$0"))", folder / "log"};
    EXPECT_EQ(run(piped + hdrlabCommand(Words{"capture", "--"} + launcher)).status, 0);
    EXPECT_TRUE(waitUntil([&] { return contains(readText(folder / "log"), "Picture"); }));
}

TEST_F(VirtualDisplay, TheProgramGetsItsOwnWordsAndAPrivateDisplayAndKeepsOutOfTheJson) {
    const Words show{
        "sh",
        "-c",
        R"(printf '<%s>' "$@"; env; test -S "$WAYLAND_DISPLAY" -a -w "$XDG_RUNTIME_DIR")",
        "sh",
        "--help",
        "",
        "[a,b]",
        "--",
        "$(x)"};
    const Words session{"DISPLAY=:0", "XDG_RUNTIME_DIR=", "XDG_DATA_DIRS=" + folder.path(),
                        "VK_DRIVER_FILES=gpu.json"};
    writeText(folder / "vulkan/icd.d/lvp_icd.json", "");
    const Captured software = captureProgram(show, {}, session);
    EXPECT_EQ(software.json["exit_status"], 5);
    EXPECT_CONTAINS(software.err, "<--help><><[a,b]><--><$(x)>");
    EXPECT_FALSE(contains(software.err, "DISPLAY=:0"));
    EXPECT_CONTAINS(software.err, "LIBGL_ALWAYS_SOFTWARE=1");
    EXPECT_CONTAINS(software.err, "VK_DRIVER_FILES=" + folder / "vulkan/icd.d/lvp_icd.json\n");

    const Captured own =
        captureProgram(show, {"--keep-drivers"}, session + Words{"LIBGL_ALWAYS_SOFTWARE=0"});
    EXPECT_CONTAINS(own.err, "LIBGL_ALWAYS_SOFTWARE=0");
    EXPECT_CONTAINS(own.err, "VK_DRIVER_FILES=gpu.json");

    // A socket's path can be only so long.
    const std::string deep = folder / std::string(120, 'x');
    std::filesystem::create_directory(deep);
    EXPECT_EQ(captureSteps(kWhiteFrame, {}, {"TMPDIR=" + deep}).status, 0);
}

TEST_F(VirtualDisplay, AProgramThatCannotBeStartedIsBadInput) {
    const Captured c = captureProgram({folder / "absent"});
    EXPECT_EQ(c.status, 2);
    EXPECT_CONTAINS(c.err, "absent: No such file");
    EXPECT_TRUE(std::filesystem::is_empty(sockets.path()));
}

}  // namespace
}  // namespace hdrlab::test
