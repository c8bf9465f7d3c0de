// A lesson, as the files in assets/lessons/ describe it.
#pragma once

#include "renderer/settings/table.hpp"

namespace hdrlab {

struct Lesson {
    struct Step {
        Overrides settings;   // Changes from the defaults: "scene=night scope=waveform".
        std::string control;  // The setting to point at.
        std::string text;
        bool pictured = false;  // Whether the guide in docs/ has a picture of it.
    };

    std::string name;
    std::string title;
    std::vector<Step> steps;
};

// Every step starts from the defaults, in PQ and standing still, and keeps the other preferences.
// An SDR display simulates it.
Overrides layerOfStep(const Lesson::Step& step, bool displayIsHdr);

// Replaces each {name arguments} with a number from the pipeline, so that the text stays true when
// a control moves. Throws std::logic_error for a name that it does not know.
std::string withNumbers(std::string_view text, const PipelineSetup& setup);

}  // namespace hdrlab
