// The functions of <hdrlab/hdrlab.h> that need no swap chain.
#include <cstring>

#include "renderer/output/c/result.hpp"
#include "renderer/output/c/structs.hpp"
#include "renderer/output/color/pipeline.hpp"

struct hdrlab_output_pass {
    hdrlab::OutputPass pass;
};

namespace hdrlab::c {
extern "C" {

hdrlab_primaries hdrlab_primaries_of(hdrlab_gamut gamut) {
    if (static_cast<size_t>(gamut) >= kGamuts.size()) return {};
    return toC(primariesOf(Gamut{gamut}));
}

hdrlab_mode_info hdrlab_info_of(hdrlab_mode mode) {
    if (static_cast<size_t>(mode) >= kModes.size()) return {"", "", ""};
    const ModeInfo info = infoOf(Mode{mode});
    return {info.name.data(), info.title.data(), info.format.data(), info.bits, info.hdr};
}

hdrlab_result hdrlab_lut_create(const hdrlab_lut_table* curve, const hdrlab_lut_table* cube,
                                const float* rows, size_t row_count, hdrlab_lut** lut) {
    return create(lut, [&] {
        auto made =
            std::make_shared<Lut>(Lut{fromC(curve), fromC(cube), std::vector<Rgb>(row_count)});
        pipelineFor({.lut = made}, {});  // It throws if the rows do not fit the sizes.
        std::memcpy(made->rows.data(), &given(rows, "rows"), row_count * sizeof(Rgb));
        return made;
    });
}

void hdrlab_lut_destroy(hdrlab_lut* lut) {
    delete lut;
}

hdrlab_result hdrlab_output_pass_create(hdrlab_output_pass** pass) {
    return create(pass, [] { return OutputPass(); });
}

void hdrlab_output_pass_destroy(hdrlab_output_pass* pass) {
    delete pass;
}

hdrlab_result hdrlab_output_pass_draw(hdrlab_output_pass* pass, unsigned source,
                                      const hdrlab_output_options* options,
                                      const hdrlab_backbuffer* backbuffer) {
    return attempt([&] {
        given(pass, "pass")
            .pass.draw(source, fromC(options), fromC(given(backbuffer, "backbuffer")));
    });
}

hdrlab_result hdrlab_output_pass_prepare(hdrlab_output_pass* pass, unsigned source,
                                         const hdrlab_output_options* options,
                                         const hdrlab_backbuffer* backbuffer) {
    return attempt([&] {
        given(pass, "pass")
            .pass.prepare(source, fromC(options), fromC(given(backbuffer, "backbuffer")));
    });
}

}  // extern "C"
}  // namespace hdrlab::c
