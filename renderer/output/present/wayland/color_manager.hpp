// wp_color_manager_v1: telling the compositor what a surface's pixels mean.
#pragma once

#include "color-management-v1-client.h"
#include "renderer/output/present/image_description.hpp"
#include "renderer/output/present/wayland/connection.hpp"

namespace hdrlab::wayland {

// A description that the compositor has been asked about. It may be used once it is ready.
class Request {
public:
    // Takes it over.
    Request(Connection& connection, wp_image_description_v1* description);
    Request(const Request&) = delete;
    Request& operator=(const Request&) = delete;

    bool isAnswered() const { return ready_ || failure_; }
    // For one that nobody waits for: its answer then ends a wait for window events.
    void wakeWindow() const { Connection::wakeWindowFor(description_.get()); }
    // Waits for the answer. Throws DisplayError unless it is ready.
    wp_image_description_v1* whenReady();

private:
    Connection& connection_;
    Owned<wp_image_description_v1> description_;
    bool ready_ = false;
    std::optional<std::string> failure_;
};

// An image description that the compositor has accepted.
struct ReadyDescription {
    ImageDescription description;
    std::shared_ptr<Request> request;  // Null for none.
};

class ColorManager {
public:
    ColorManager(Connection& connection, wl_surface* surface);

    const ColorFeatures& features() const { return features_; }
    // Null if the compositor has none.
    wp_color_manager_v1* handle() const { return manager_.get(); }

    // Waits for the compositor. Throws DisplayError if it refuses.
    ReadyDescription prepare(const ImageDescription& description);
    // Does not wait. Null for Kind::none.
    std::shared_ptr<Request> request(const ImageDescription& description);

    // A description applies at the surface's next commit, so call this just before the commit that
    // carries a buffer in its encoding.
    void attach(const ReadyDescription& ready);

private:
    wp_image_description_v1* create(const ImageDescription& description) const;

    Connection& connection_;
    Owned<wp_color_manager_v1> manager_;
    Owned<wp_color_management_surface_v1> surface_{nullptr, wp_color_management_surface_v1_destroy};
    ColorFeatures features_;
    std::shared_ptr<Request> attached_;
};

}  // namespace hdrlab::wayland
