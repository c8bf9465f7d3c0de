// What a meter should find: as a caption, and as the rows that --patches writes. No GL.
#pragma once

#include "app/state/patch_player.hpp"
#include "renderer/settings/frame.hpp"
#include "renderer/settings/mode_choice.hpp"

namespace hdrlab {

// What stands between a meter pattern and the screen.
struct MeterConditions {
    const DisplayCapabilities& capabilities;
    const ModeChoice& choice;
    bool isFullscreen = false;
    Backbuffer surface;  // The latest one.
};

// `player` may be null.
std::vector<std::string> meterCaptionOf(const Settings& settings, const MeterConditions& conditions,
                                        const PatchPlayer* player);

// A window pattern, as it was read back.
struct SentPatch {
    glm::vec3 values{};                   // Codes, or scRGB values.
    std::optional<glm::vec3> background;  // Empty if the patch covers it.
};

class PatchLog {
public:
    explicit PatchLog(csv::Dialect dialect) : dialect_(dialect) {}

    // The CSV to add for this frame: the header first, and nothing if it would repeat the last row.
    std::string textFor(const PatchPlayer& player, const Settings& settings, const SentPatch& sent,
                        const MeterConditions& conditions,
                        PatchPlayer::Clock::time_point now = PatchPlayer::Clock::now());

private:
    csv::Dialect dialect_;
    std::vector<std::string> lastRow_;  // Without its time.
    PatchPlayer::Clock::time_point start_;
};

}  // namespace hdrlab
