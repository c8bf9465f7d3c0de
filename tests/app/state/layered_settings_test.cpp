// The layers of settings, and undo.
#include "app/state/layered_settings.hpp"

#include <random>

#include "tests/support/gpu.hpp"

namespace hdrlab::test {
namespace {

Overrides changes(std::string_view text) {
    return Overrides::parse(text);
}

TEST(Layers, AnEditBeatsAFlagWhichBeatsTheMemoryAndOnlyEditsAreTheUsersOwn) {
    LayeredSettings state(changes("exposure=1 contrast=2"), changes("contrast=3 saturation=0"));
    EXPECT_EQ(state.get(), with({}, "exposure=1 contrast=3 saturation=0"));
    state.edit(changes("saturation=2"));
    EXPECT_EQ(state.get(), with({}, "exposure=1 contrast=3 saturation=2"));
    EXPECT_EQ(state.own(), changes("exposure=1 contrast=2 saturation=2"));
    state.undo();
    EXPECT_EQ(state.get().saturation, 0);
    EXPECT_EQ(state.own(), changes("exposure=1 contrast=2"));
}

TEST(Layers, UndoAndRedoRetraceAnyRunOfEdits) {
    constexpr std::array kEdits{"mode=pq",    "mode=sdr8",   "exposure=1",
                                "exposure=0", "scene=night", "versus=tonemap=agx",
                                "versus=",    "lut=bleach",  "vsync=off zoom=2",
                                "zoom=auto"};
    std::mt19937 random(1);
    LayeredSettings state(changes("exposure=2"), changes("mode=scrgb zoom=3"));
    std::vector<Settings> history{state.get()};
    while (history.size() < 200) {
        const Overrides edit = changes(kEdits[random() % kEdits.size()]);
        if (edit.appliedTo(state.get()) == state.get()) continue;
        state.edit(edit);
        history.push_back(state.get());
    }
    for (size_t at = history.size() - 1; at > 0; --at) {
        state.undo();
        ASSERT_EQ(state.get(), history[at - 1]) << at;
    }
    EXPECT_FALSE(state.canUndo());
    for (size_t at = 1; at < history.size(); ++at) {
        state.redo();
        ASSERT_EQ(state.get(), history[at]) << at;
    }
    state.undo();
    state.edit(changes("contrast=2"));
    EXPECT_FALSE(state.canRedo());
}

TEST(Layers, OneGestureIsOneStepAndUndoDoesNotTurnTheClockBack) {
    LayeredSettings state;
    for (const char* edit : {"exposure=1", "exposure=2"}) state.edit(changes(edit), {.gesture = 7});
    for (const char* edit : {"exposure=3", "exposure=4"}) state.edit(changes(edit), {.gesture = 8});
    state.impose(changes("time=5"));
    EXPECT_EQ(state.undo(), changes("exposure=2"));
    EXPECT_EQ(state.undo(), changes("exposure=0"));
    EXPECT_EQ(state.get(), with({}, "time=5"));
    EXPECT_FALSE(state.canUndo());
}

TEST(Layers, AGuideKeepsItsEditsToItselfButAPreferenceStays) {
    LayeredSettings state;
    state.edit(changes("exposure=1"));
    state.setGuide(defaultsOf(kPictureGroups));
    EXPECT_EQ(state.get().exposureStops, 0);
    EXPECT_FALSE(state.canUndo()) << "it would change what cannot be seen";
    for (const char* edit : {"contrast=2", "ui-scale=2", "contrast=3"}) state.edit(changes(edit));
    state.undo();
    EXPECT_EQ(state.get().contrast, 2);

    state.setGuide({});
    EXPECT_EQ(state.get(), with({}, "exposure=1 ui-scale=2"));
    EXPECT_EQ(state.undo(), changes("ui-scale=auto"));
    EXPECT_EQ(state.undo(), changes("exposure=0"));
}

TEST(Layers, AnEditThatChangesNothingIsNoStepAndKeepsRedo) {
    LayeredSettings state;
    state.edit(changes("exposure=1"));
    state.undo();
    state.edit(changes("camera-yaw=0"));
    EXPECT_FALSE(state.canUndo());
    EXPECT_EQ(state.redo(), changes("exposure=1"));
}

TEST(Layers, AnEditThatChangesOnlyWhatIsRememberedCanBeUndone) {
    LayeredSettings state(changes("exposure=2"), changes("exposure=0"));
    state.edit(changes("exposure=0"));
    state.undo();
    EXPECT_EQ(state.own(), changes("exposure=2"));
}

TEST(Layers, UndoGoesOnPastAFileThatHasGone) {
    LayeredSettings state({}, changes("image=1.png"));
    for (const char* edit : {"image=2.png", "image=3.png"}) state.edit(changes(edit));
    state.undo();
    state.refuse(changes("image=3.png"));
    EXPECT_EQ(state.undo(), changes("image=1.png"));
}

TEST(Layers, TheRestOfAStepCanStillBeUndoneAfterItsModeIsRefused) {
    LayeredSettings state;
    bool isStored = true;
    state.edit(changes("mode=pq"), {.swapTheRest = [&] { isStored = !isStored; }});
    state.refuse(changes("mode=auto"));
    EXPECT_EQ(state.get(), Settings());
    state.undo();
    EXPECT_FALSE(isStored);
}

TEST(Layers, ARefusedValueThatNoEditSetIsOverriddenForThisRunOnly) {
    LayeredSettings state(changes("quality=high"));
    state.refuse(changes("quality=draft"));
    EXPECT_EQ(state.get().quality, Quality::draft);
    EXPECT_EQ(state.own(), changes("quality=high"));
}

}  // namespace
}  // namespace hdrlab::test
