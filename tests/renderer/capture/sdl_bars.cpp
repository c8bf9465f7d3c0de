// Has SDL's renderer draw a grey bar for each argument, in linear light where 1 is SDR white.
#include <SDL3/SDL.h>

#include <cstdlib>

int main(int argc, char** argv) {
    SDL_Init(SDL_INIT_VIDEO);
    const SDL_PropertiesID wanted = SDL_CreateProperties();
    SDL_SetPointerProperty(wanted, SDL_PROP_RENDERER_CREATE_WINDOW_POINTER,
                           SDL_CreateWindow("bars", 64 * (argc - 1), 128, 0));
    SDL_SetStringProperty(wanted, SDL_PROP_RENDERER_CREATE_NAME_STRING, "vulkan");
    SDL_SetNumberProperty(wanted, SDL_PROP_RENDERER_CREATE_OUTPUT_COLORSPACE_NUMBER,
                          SDL_COLORSPACE_SRGB_LINEAR);
    SDL_Renderer* renderer = SDL_CreateRendererWithProperties(wanted);
    if (renderer == nullptr) {
        SDL_Log("%s", SDL_GetError());
        return 1;
    }
    for (SDL_Event event{}; event.type != SDL_EVENT_QUIT; SDL_WaitEvent(&event)) {
        SDL_SetRenderDrawColorFloat(renderer, 1, 1, 1, 1);
        for (int i = 1; i < argc; ++i) {
            SDL_SetRenderColorScale(renderer, std::strtof(argv[i], nullptr));
            const SDL_FRect bar{64 * static_cast<float>(i - 1), 0, 64, 128};
            SDL_RenderFillRect(renderer, &bar);
        }
        SDL_RenderPresent(renderer);
    }
    return 0;
}
