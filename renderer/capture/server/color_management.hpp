// The compositor's side of wp_color_manager_v1. It notes a breach of the protocol and carries on.
#pragma once

#include "renderer/capture/rules.hpp"
#include "renderer/capture/server/wire.hpp"

namespace hdrlab::capture {

// A pointer to one is the state of a wl_output.
struct Output {
    std::string name;
    Statements description;
};

class ColorManagement {
public:
    // `preferred` gives the output that the windows are on.
    ColorManagement(Wire& wire, const Desktop& desktop, std::function<const Output&()> preferred);

    bool wasBound() const { return wasBound_; }
    const std::vector<Finding>& breaches() const { return rules_.breaches(); }
    // Tells a wp_color_management_surface_feedback_v1 to ask for the preferred description.
    void announcePreference(const Handle& feedback);

private:
    void onManagerRequest(const Request& request);
    void onCreatorRequest(const Request& request);
    void onColorSurfaceRequest(const Request& request);
    void onDescriptionRequest(const Request& request);
    void makeReady(const Handle& description, const Statements& statements, bool isOutputs);
    int64_t identityOf(const Statements& output);

    Rules rules_;
    std::function<const Output&()> preferred_;
    bool wasBound_ = false;
    std::vector<Handle> colorSurfaces_;
    std::map<Statements, int64_t> outputIdentities_;
    int64_t lastIdentity_ = 0;
};

}  // namespace hdrlab::capture
