// wp_color_manager_v1: telling the compositor what a surface's pixels mean.
#pragma once

#include "color-management-v1-client.h"
#include "renderer/output/present/surface_tag.hpp"
#include "renderer/output/present/wayland/connection.hpp"

namespace hdrlab::wayland {

using Description = Owned<wp_image_description_v1>;

// Takes over a new description, and waits until it may be used. Throws DisplayError if it failed.
Description whenReady(Connection& connection, wp_image_description_v1* description);

class ColorManager {
public:
    ColorManager(Connection& connection, wl_surface* surface);

    const ColorFeatures& features() const { return features_; }
    // Null if the compositor has none.
    wp_color_manager_v1* handle() const { return manager_.get(); }

    // Gets a tag ready for the next frame. If the compositor refuses it, throws DisplayError and
    // keeps the one before.
    void prepare(const SurfaceTag& tag);
    const SurfaceTag& tag() const { return tag_; }

    // The tag applies at the surface's next commit, so call this just before the commit that
    // carries the first buffer in the new encoding.
    void attachTag();

private:
    wp_image_description_v1* create(const SurfaceTag& tag) const;

    Connection& connection_;
    Owned<wp_color_manager_v1> manager_;
    Owned<wp_color_management_surface_v1> surface_{nullptr, wp_color_management_surface_v1_destroy};
    ColorFeatures features_;
    SurfaceTag tag_;
    Description description_{nullptr, wp_image_description_v1_destroy};
    bool attached_ = true;
};

}  // namespace hdrlab::wayland
