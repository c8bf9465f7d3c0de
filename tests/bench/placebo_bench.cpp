// hdrlab's output pass against libplacebo's, on one GL context: 1080p FP16 through BT.2390 to
// 10-bit PQ. hdrlab's default tone mapper, gt7, runs beside them.
#include <epoxy/egl.h>
#include <fmt/core.h>
#include <libplacebo/opengl.h>
#include <libplacebo/renderer.h>

#include "app/cli/stopwatch.hpp"
#include "app/settings/frame_plan.hpp"
#include "renderer/inspect/gl_debug.hpp"
#include "renderer/inspect/read_signal.hpp"
#include "renderer/renderer.hpp"

namespace hdrlab {
namespace {

constexpr glm::ivec2 kSize{1920, 1080};

pl_frame frameOf(pl_gpu gpu, pl_opengl_wrap_params wrap, pl_color_transfer transfer,
                 float peakNits) {
    wrap.width = kSize.x;
    wrap.height = kSize.y;
    pl_frame frame{.num_planes = 1};
    frame.planes[0] = {
        .texture = pl_opengl_wrap(gpu, &wrap), .components = 3, .component_mapping = {0, 1, 2, 3}};
    frame.repr = pl_color_repr_rgb;
    frame.color.primaries = PL_COLOR_PRIM_BT_2020;
    frame.color.transfer = transfer;
    frame.color.hdr.min_luma = 1e-6f;
    frame.color.hdr.max_luma = peakNits;
    if (frame.planes[0].texture == nullptr)
        throw std::runtime_error("libplacebo cannot use the texture");
    return frame;
}

void compare() {
    Swapchain swapchain = Swapchain::headless({});
    const Settings settings =
        Overrides::parse("tonemap=bt2390 source-peak-nits=4000").appliedTo({});
    const Frame frame =
        planFrame(settings, {}, chooseMode(swapchain.capabilities(), Mode::pq), {kSize});
    SourceStage source;
    const gl::Texture& light = source.texture(frame.a, frame.viewport);
    const gl::Target target(GL_RGB10_A2, kSize);
    OutputPass output;

    pl_opengl_params options{};
#if PL_MAJOR_VER >= 5
    options.get_proc_addr = eglGetProcAddress;
#endif
    options.allow_software = true;
    pl_opengl context = pl_opengl_create(nullptr, &options);
    if (context == nullptr) throw std::runtime_error("libplacebo cannot use this GL");
    pl_renderer renderer = pl_renderer_create(nullptr, context->gpu);
    pl_frame in = frameOf(context->gpu,
                          {.texture = light.name(), .target = GL_TEXTURE_2D, .iformat = GL_RGBA16F},
                          PL_COLOR_TRC_LINEAR, 4000);
    pl_frame out =
        frameOf(context->gpu, {.framebuffer = target.canvas().framebuffer}, PL_COLOR_TRC_PQ, 1000);
    pl_color_map_params map = pl_color_map_default_params;
    map.tone_mapping_function = &pl_tone_map_bt2390;
    pl_render_params fast = pl_render_fast_params;
    fast.color_map_params = &map;

    const auto ours = [&](ToneMapper toneMapper) {
        OutputOptions with = frame.a.setup.options;
        with.toneMapper = toneMapper;
        output.draw(light.name(), with,
                    frame.a.setup.backbuffer(target.canvas().framebuffer, kSize));
    };
    constexpr std::array kNames{"libplacebo", "bt2390", "gt7"};
    const std::vector<std::function<void()>> jobs{
        [&] { pl_render_image(renderer, &in, &out, &fast); }, [&] { ours(ToneMapper::bt2390); },
        [&] { ours(ToneMapper::gt7); }};

    fmt::print("libplacebo's API {} on {}\n", PL_API_VER, gl::rendererName());
    for (size_t job = 0; job < jobs.size(); ++job) {
        // scripts/bench finds each one's shader in a driver's listing by these lines.
        fmt::print(stderr, "drawing with {}\n", kNames.at(job));
        jobs[job]();
        glFinish();
        fmt::print(stderr, "drawn\n");
        // Proof that it did the work: the sheet of paper, and the sun.
        const Signal signal = readSignal(target.canvas(), frame.a.setup);
        fmt::print("{:<12}paper is code {}, the sun {}\n", kNames.at(job),
                   signal.pixels.at(1644, 738).g, signal.pixels.at(1077, 425).g);
    }
    const std::vector<double> times = medianMilliseconds(jobs);
    for (size_t job = 0; job < jobs.size(); ++job) {
        fmt::print("{:<12}{:7.2f} ms, {:.2f} of libplacebo's time\n", kNames.at(job), times[job],
                   times[job] / times[0]);
    }
    pl_tex_destroy(context->gpu, &in.planes[0].texture);
    pl_tex_destroy(context->gpu, &out.planes[0].texture);
    pl_renderer_destroy(&renderer);
    pl_opengl_destroy(&context);
}

}  // namespace
}  // namespace hdrlab

int main() {
    try {
        hdrlab::compare();
        return 0;
    } catch (const std::exception& error) {
        std::fprintf(stderr, "%s\n", error.what());
        return 1;
    }
}
