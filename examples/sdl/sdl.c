// HDR in an SDL 3 program, in C. It shows eight grey bars, and the fourth is paper white.
#include <stdio.h>
#include <stdlib.h>

#include <SDL3/SDL.h>
#include <epoxy/gl.h>
#include <hdrlab/hdrlab.h>

static void check(hdrlab_result result) {
    if (result == HDRLAB_OK) return;
    fprintf(stderr, "%s\n", hdrlab_error_message());
    exit(1);
}

// SDL has the handles of the window system that it is on, and gives null for the others.
static hdrlab_native_window handles_of(SDL_Window* window) {
    const SDL_PropertiesID all = SDL_GetWindowProperties(window);
    return (hdrlab_native_window){
        .wayland_display = SDL_GetPointerProperty(all, SDL_PROP_WINDOW_WAYLAND_DISPLAY_POINTER, 0),
        .wayland_surface = SDL_GetPointerProperty(all, SDL_PROP_WINDOW_WAYLAND_SURFACE_POINTER, 0),
        .x11_display = SDL_GetPointerProperty(all, SDL_PROP_WINDOW_X11_DISPLAY_POINTER, 0),
        .x11_window = (uint32_t)SDL_GetNumberProperty(all, SDL_PROP_WINDOW_X11_WINDOW_NUMBER, 0),
        .hwnd = SDL_GetPointerProperty(all, SDL_PROP_WINDOW_WIN32_HWND_POINTER, 0)};
}

// Stands for your renderer. It draws linear Rec.709 into a float texture, where 1.0 is paper white.
static GLuint draw_scene(hdrlab_size size) {
    static GLuint texture, depth, framebuffer;
    static hdrlab_size made;
    if (texture == 0) {
        glGenTextures(1, &texture);
        glGenRenderbuffers(1, &depth);
        glGenFramebuffers(1, &framebuffer);
    }
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    if (size.width != made.width || size.height != made.height) {
        made = size;
        glBindTexture(GL_TEXTURE_2D, texture);
        glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA16F, made.width, made.height, 0, GL_RGBA, GL_FLOAT,
                     0);
        glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, texture, 0);
        // The window has no depth buffer, so a 3D scene needs its own.
        glBindRenderbuffer(GL_RENDERBUFFER, depth);
        glRenderbufferStorage(GL_RENDERBUFFER, GL_DEPTH_COMPONENT24, made.width, made.height);
        glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_DEPTH_ATTACHMENT, GL_RENDERBUFFER, depth);
    }
    glEnable(GL_SCISSOR_TEST);
    for (int bar = 0; bar < 8; ++bar) {
        const float light = (float)(1 << bar) / 8;  // From 1/8 to 16.
        glScissor(bar * size.width / 8, 0, size.width, size.height);
        glClearColor(light, light, light, 1);
        glClear(GL_COLOR_BUFFER_BIT);
    }
    glDisable(GL_SCISSOR_TEST);
    return texture;
}

int main(void) {
    // Real HDR needs Wayland on Linux, and SDL would take X11 on some Wayland desktops.
    if (hdrlab_supports_wayland()) SDL_SetHint(SDL_HINT_VIDEO_DRIVER, "wayland,x11");
    // There is no SDL_WINDOW_OPENGL, as the swap chain makes the context.
    const SDL_WindowFlags flags = SDL_WINDOW_RESIZABLE | SDL_WINDOW_HIGH_PIXEL_DENSITY;
    SDL_Window* window = SDL_Init(SDL_INIT_VIDEO) ? SDL_CreateWindow("sdl", 960, 540, flags) : NULL;
    if (window == NULL) {
        fprintf(stderr, "%s\n", SDL_GetError());
        return 1;
    }

    const hdrlab_native_window handles = handles_of(window);
    hdrlab_size size;
    SDL_GetWindowSizeInPixels(window, &size.width, &size.height);
    hdrlab_swapchain* swapchain = NULL;
    hdrlab_output_pass* output = NULL;
    check(hdrlab_swapchain_create(&handles, size, NULL, &swapchain));
    check(hdrlab_output_pass_create(&output));
    hdrlab_output_options options = hdrlab_default_output_options();
    options.tone_mapper = HDRLAB_TONE_MAPPER_GT7;

    for (bool is_open = true; is_open;) {
        hdrlab_backbuffer backbuffer;
        SDL_GetWindowSizeInPixels(window, &size.width, &size.height);
        check(hdrlab_swapchain_begin_frame(swapchain, &size, &backbuffer));
        check(hdrlab_output_pass_draw(output, draw_scene(backbuffer.size), &options, &backbuffer));
        check(hdrlab_swapchain_present(swapchain, true));

        for (SDL_Event event; SDL_PollEvent(&event);) {
            const bool is_escape = event.type == SDL_EVENT_KEY_DOWN && event.key.key == SDLK_ESCAPE;
            if (event.type == SDL_EVENT_QUIT || is_escape) is_open = false;
        }
    }

    hdrlab_output_pass_destroy(output);
    hdrlab_swapchain_destroy(swapchain);  // Before its window.
    SDL_Quit();
    return 0;
}
