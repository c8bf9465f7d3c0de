/// \file
/// The whole library for C99, and for any language that can call C. Each name here is the snake
/// case of one in the C++ headers, which explain it and say what may block. This file gives only
/// what differs.
///
///     hdrlab_swapchain* swapchain = NULL;
///     hdrlab_output_pass* output = NULL;
///     if (hdrlab_swapchain_create(&window, size, NULL, &swapchain) != HDRLAB_OK ||
///         hdrlab_output_pass_create(&output) != HDRLAB_OK) {
///         die(hdrlab_error_message());
///     }
///     hdrlab_output_options options = hdrlab_default_output_options();
///
///     while (running) {
///         hdrlab_backbuffer backbuffer;
///         hdrlab_swapchain_begin_frame(swapchain, &size, &backbuffer);
///         hdrlab_output_pass_draw(output, draw_my_scene(size), &options, &backbuffer);
///         hdrlab_swapchain_present(swapchain, true);
///     }
///
/// Two structs must start from their hdrlab_default_ function. Start every other struct that you
/// fill in from zeros, as an initialiser does. Later releases put their new fields in the space
/// named `reserved`, so your program keeps working with them, even without being compiled again.
#ifndef HDRLAB_HDRLAB_H
#define HDRLAB_HDRLAB_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#define HDRLAB_INT : int  // As in C, an enum can then hold a number that is not in its list.
#else
#define HDRLAB_INT
#endif
// NOLINTBEGIN(modernize-use-using)

// Errors: see error.hpp.

/// Each function that returns this may fail as its C++ form does. A null pointer is an invalid
/// argument unless a comment allows it. After a failure, nothing has been written for you.
typedef enum HDRLAB_INT {
    HDRLAB_OK,
    HDRLAB_INVALID_ARGUMENT,
    HDRLAB_DISPLAY_ERROR,
    HDRLAB_DISPLAY_LOST,
    HDRLAB_CONTEXT_LOST,
    HDRLAB_FILE_ERROR,
    HDRLAB_SYSTEM_ERROR  ///< Anything else, such as no memory.
} hdrlab_result;

/// The cause of this thread's latest failure. It is never null, and holds until the next failure.
const char* hdrlab_error_message(void);

// Colour: see color.hpp.

typedef struct hdrlab_chromaticity {
    double x, y;
} hdrlab_chromaticity;

typedef struct hdrlab_primaries {
    hdrlab_chromaticity red, green, blue, white;
} hdrlab_primaries;

typedef enum HDRLAB_INT { HDRLAB_GAMUT_REC709, HDRLAB_GAMUT_P3, HDRLAB_GAMUT_REC2020 } hdrlab_gamut;

/// All zeros for a number that is no gamut.
hdrlab_primaries hdrlab_primaries_of(hdrlab_gamut gamut);

typedef struct hdrlab_color_space {
    hdrlab_primaries primaries;
    float nits_of_one;  ///< 0 if 1.0 is paper white.
} hdrlab_color_space;

// The backbuffer: see backbuffer.hpp.

typedef enum HDRLAB_INT {
    HDRLAB_MODE_SDR8,
    HDRLAB_MODE_SDR10,
    HDRLAB_MODE_SCRGB,
    HDRLAB_MODE_PQ,
    /// Only for hdrlab_swapchain_set_mode(): the best mode that works, following the display.
    HDRLAB_MODE_AUTOMATIC = -1
} hdrlab_mode;

typedef struct hdrlab_mode_info {
    const char* name;
    const char* title;
    const char* format;
    int bits;
    bool hdr;
    uint64_t reserved[2];
} hdrlab_mode_info;

/// For a number that is no mode, the texts are empty.
hdrlab_mode_info hdrlab_info_of(hdrlab_mode mode);

typedef enum HDRLAB_INT {
    HDRLAB_SDR_TRANSFER_SRGB,
    HDRLAB_SDR_TRANSFER_GAMMA22
} hdrlab_sdr_transfer;

typedef struct hdrlab_size {
    int width, height;
} hdrlab_size;

typedef struct hdrlab_backbuffer {
    unsigned framebuffer;
    hdrlab_size size;
    hdrlab_mode mode;
    hdrlab_sdr_transfer sdr_transfer;
    float paper_white_nits;  ///< 0 means 203.
    float peak_nits;         ///< 0 means 1000.
    float signal_per_nit;    ///< 0 means 1.
    uint64_t reserved[4];
} hdrlab_backbuffer;

// The output pass: see output_pass.hpp and tone_mapper.hpp. It is in hdrlab::output_pass, and so is
// everything above.

typedef enum HDRLAB_INT {
    HDRLAB_TONE_MAPPER_NONE,
    HDRLAB_TONE_MAPPER_BT2390,
    HDRLAB_TONE_MAPPER_GT7,
    HDRLAB_TONE_MAPPER_HEJL,
    HDRLAB_TONE_MAPPER_REINHARD,
    HDRLAB_TONE_MAPPER_HABLE,
    HDRLAB_TONE_MAPPER_ACES_FIT,
    HDRLAB_TONE_MAPPER_AGX,
    HDRLAB_TONE_MAPPER_PBR_NEUTRAL,
    HDRLAB_TONE_MAPPER_ACES2,
    HDRLAB_TONE_MAPPER_BT2446A
} hdrlab_tone_mapper;

typedef enum HDRLAB_INT {
    HDRLAB_LUT_SPACE_LOG_C,
    HDRLAB_LUT_SPACE_PQ,
    HDRLAB_LUT_SPACE_SRGB
} hdrlab_lut_space;

typedef enum HDRLAB_INT {
    HDRLAB_GAMUT_MAP_CLIP,
    HDRLAB_GAMUT_MAP_HUE,
    HDRLAB_GAMUT_MAP_PERCEPTUAL
} hdrlab_gamut_map;

typedef enum HDRLAB_INT { HDRLAB_EXPANSION_NONE, HDRLAB_EXPANSION_BT2446A } hdrlab_expansion;

typedef enum HDRLAB_INT {
    HDRLAB_SOURCE_TRANSFER_LINEAR,
    HDRLAB_SOURCE_TRANSFER_SRGB,
    HDRLAB_SOURCE_TRANSFER_GAMMA22
} hdrlab_source_transfer;

typedef enum HDRLAB_INT {
    HDRLAB_TONE_MODE_CHANNEL,
    HDRLAB_TONE_MODE_LUMINANCE,
    HDRLAB_TONE_MODE_MAX_RGB
} hdrlab_tone_mode;

typedef enum HDRLAB_INT { HDRLAB_TONE_SCALE_ANCHORED, HDRLAB_TONE_SCALE_STRETCH } hdrlab_tone_scale;

typedef enum HDRLAB_INT { HDRLAB_UI_BLEND_SRGB10, HDRLAB_UI_BLEND_LINEAR } hdrlab_ui_blend;

typedef struct hdrlab_rect {
    int x, y, width, height;
} hdrlab_rect;

typedef struct hdrlab_lut_table {
    int size;
    float min[3];
    float max[3];  ///< If it and the min are all zeros, the range is 0 to 1.
} hdrlab_lut_table;

typedef struct hdrlab_lut hdrlab_lut;

/// Either table may be null. It copies `rows`, which has three floats for each of `row_count`.
hdrlab_result hdrlab_lut_create(const hdrlab_lut_table* curve, const hdrlab_lut_table* cube,
                                const float* rows, size_t row_count, hdrlab_lut** lut);
/// Like every _destroy function, it takes null.
void hdrlab_lut_destroy(hdrlab_lut* lut);

typedef struct hdrlab_output_options {
    bool started_from_defaults;  ///< Without it the options are refused, as zeros would be wrong.
    hdrlab_color_space source;
    float exposure_stops;
    float contrast;
    float saturation;
    float gamma;
    const hdrlab_lut* lut;
    hdrlab_lut_space lut_space;
    hdrlab_gamut gamut;
    hdrlab_gamut_map gamut_map;
    hdrlab_tone_mapper tone_mapper;
    hdrlab_tone_mode tone_mode;
    hdrlab_tone_scale tone_scale;
    float source_peak_nits;
    unsigned ui_texture;
    float ui_nits;  ///< 0 for paper white.
    hdrlab_ui_blend ui_blend;
    bool dither;
    bool has_scissor;
    hdrlab_rect scissor;
    bool speedups;
    hdrlab_expansion expansion;
    hdrlab_source_transfer source_transfer;
    bool restores_gl_state;
    uint64_t reserved[16];
} hdrlab_output_options;

hdrlab_output_options hdrlab_default_output_options(void);

typedef struct hdrlab_output_pass hdrlab_output_pass;

hdrlab_result hdrlab_output_pass_create(hdrlab_output_pass** pass);
void hdrlab_output_pass_destroy(hdrlab_output_pass* pass);
/// In these two, null options are the defaults.
hdrlab_result hdrlab_output_pass_draw(hdrlab_output_pass* pass, unsigned source,
                                      const hdrlab_output_options* options,
                                      const hdrlab_backbuffer* backbuffer);
hdrlab_result hdrlab_output_pass_prepare(hdrlab_output_pass* pass, unsigned source,
                                         const hdrlab_output_options* options,
                                         const hdrlab_backbuffer* backbuffer);

// The display: see display.hpp.

typedef enum HDRLAB_INT {
    HDRLAB_ORIGIN_FALLBACK,
    HDRLAB_ORIGIN_WINDOW_SYSTEM,
    HDRLAB_ORIGIN_EDID,
    HDRLAB_ORIGIN_COMPOSITOR,
    HDRLAB_ORIGIN_DXGI,
    HDRLAB_ORIGIN_SDR_WHITE_LEVEL
} hdrlab_origin;

typedef struct hdrlab_reported {
    float value;
    hdrlab_origin origin;
} hdrlab_reported;

typedef struct hdrlab_display_info {
    const char* connector;
    const char* model;
    const char* serial;
    hdrlab_primaries primaries;
    hdrlab_origin primaries_origin;
    int bits;
    hdrlab_origin bits_origin;
    hdrlab_reported min_nits;
    hdrlab_reported peak_nits;
    hdrlab_reported full_frame_nits;
    hdrlab_reported reference_white_nits;
    bool hdr;
    uint64_t built_in;  ///< 0 or 1.
    uint64_t reserved[7];
} hdrlab_display_info;

typedef struct hdrlab_mode_support {
    bool native;
    bool confirmed;
    const char* reason;
    const char* remedy;
    const char* route;
    bool reads_back;
    uint64_t reserved[2];
} hdrlab_mode_support;

/// Its texts are never null, and hold until you next call the swap chain.
typedef struct hdrlab_display_capabilities {
    const char* platform;
    hdrlab_display_info display;
    hdrlab_mode_support modes[8];  ///< By hdrlab_mode. The spare ones are not native.
    const char* desktop;
    /// What the C++ functions of these names return.
    hdrlab_mode mode, best_mode, best_sdr_mode;
    const char* tag;
    uint64_t reserved[8];
} hdrlab_display_capabilities;

// The swap chain: see swapchain.hpp. It is in hdrlab::swapchain, and in hdrlab.pc.

typedef enum HDRLAB_INT {
    HDRLAB_FRAME_ROUTE_AUTOMATIC,
    HDRLAB_FRAME_ROUTE_INTEROP,
    HDRLAB_FRAME_ROUTE_READ_BACK
} hdrlab_frame_route;

typedef struct hdrlab_context_options {
    int gl_major, gl_minor;
    bool compatibility_profile;
    bool debug;
    hdrlab_frame_route route;
    uint64_t reserved[4];
} hdrlab_context_options;

typedef struct hdrlab_native_window {
    void* wayland_display;
    void* wayland_surface;
    void* x11_display;
    unsigned long x11_window;
    void* hwnd;
    void (*wake)(void* wake_data);
    void* wake_data;
    uint64_t reserved[8];
} hdrlab_native_window;

typedef struct hdrlab_light_levels {
    float max_cll, max_fall;
} hdrlab_light_levels;

typedef struct hdrlab_frame_metadata {
    bool started_from_defaults;
    hdrlab_sdr_transfer sdr_transfer;
    hdrlab_gamut gamut;
    float peak_nits;  ///< 0 for the display's.
    bool sends_metadata;
    hdrlab_light_levels levels;  ///< Zeros for none.
    float brightest_nits;        ///< 0 for the peak.
    uint64_t reserved[8];
} hdrlab_frame_metadata;

hdrlab_frame_metadata hdrlab_default_frame_metadata(void);

typedef struct hdrlab_swapchain hdrlab_swapchain;
struct GLFWwindow;

/// In these three, null options are the defaults.
hdrlab_result hdrlab_swapchain_create(const hdrlab_native_window* window, hdrlab_size size,
                                      const hdrlab_context_options* options,
                                      hdrlab_swapchain** swapchain);
hdrlab_result hdrlab_swapchain_create_headless(hdrlab_size size,
                                               const hdrlab_context_options* options,
                                               hdrlab_swapchain** swapchain);
/// This one is in hdrlab::output, and in hdrlab-glfw.pc.
hdrlab_result hdrlab_swapchain_create_glfw(struct GLFWwindow* window,
                                           const hdrlab_context_options* options,
                                           hdrlab_swapchain** swapchain);
void hdrlab_swapchain_destroy(hdrlab_swapchain* swapchain);

bool hdrlab_supports_wayland(void);
typedef void (*hdrlab_proc)(void);
hdrlab_proc hdrlab_gl_function(const char* name);
void* hdrlab_gl_proc_address(const char* name);

hdrlab_result hdrlab_swapchain_capabilities(hdrlab_swapchain* swapchain,
                                            hdrlab_display_capabilities* capabilities);
hdrlab_result hdrlab_swapchain_set_mode(hdrlab_swapchain* swapchain, hdrlab_mode mode);
hdrlab_result hdrlab_swapchain_set_metadata(hdrlab_swapchain* swapchain,
                                            const hdrlab_frame_metadata* metadata);
/// A null size is like beginFrame() with none.
hdrlab_result hdrlab_swapchain_begin_frame(hdrlab_swapchain* swapchain, const hdrlab_size* size,
                                           hdrlab_backbuffer* backbuffer);
hdrlab_result hdrlab_swapchain_present(hdrlab_swapchain* swapchain, bool vsync);
hdrlab_result hdrlab_swapchain_poll(hdrlab_swapchain* swapchain, bool* needs_frame);

typedef struct hdrlab_shared_context hdrlab_shared_context;

hdrlab_result hdrlab_shared_context_create(hdrlab_swapchain* swapchain,
                                           hdrlab_shared_context** context);
void hdrlab_shared_context_destroy(hdrlab_shared_context* context);
hdrlab_result hdrlab_shared_context_make_current(hdrlab_shared_context* context);
hdrlab_result hdrlab_shared_context_release(hdrlab_shared_context* context);

// Saving a frame: see save.hpp. It is in hdrlab::save, and in hdrlab-save.pc.

/// Paths are UTF-8. Unless `saved` is null, it gets the file's path with its extension, which holds
/// until this thread saves again.
hdrlab_result hdrlab_save_backbuffer(const hdrlab_backbuffer* backbuffer, const char* path,
                                     const char** saved);

// NOLINTEND(modernize-use-using)
#ifdef __cplusplus
}
#endif

#endif
