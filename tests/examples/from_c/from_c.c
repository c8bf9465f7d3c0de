// A C program with no window. It draws paper white as PQ, and saves it to the file that it is
// given.
#include <stdio.h>

#include <epoxy/gl.h>
#include <hdrlab/hdrlab.h>

static bool draw_and_save(hdrlab_swapchain* swapchain, hdrlab_output_pass* pass, const char* path) {
    const float white[] = {1, 1, 1};
    GLuint texture = 0;
    glGenTextures(1, &texture);
    glBindTexture(GL_TEXTURE_2D, texture);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA16F, 1, 1, 0, GL_RGB, GL_FLOAT, white);

    hdrlab_output_options options = hdrlab_default_output_options();
    options.tone_mapper = HDRLAB_TONE_MAPPER_NONE;
    options.dither = false;
    hdrlab_backbuffer backbuffer;
    return hdrlab_swapchain_set_mode(swapchain, HDRLAB_MODE_PQ) == HDRLAB_OK &&
           hdrlab_swapchain_begin_frame(swapchain, NULL, &backbuffer) == HDRLAB_OK &&
           hdrlab_output_pass_draw(pass, texture, &options, &backbuffer) == HDRLAB_OK &&
           hdrlab_save_backbuffer(&backbuffer, path, NULL) == HDRLAB_OK;
}

int main(int argc, char** argv) {
    hdrlab_swapchain* swapchain = NULL;
    hdrlab_output_pass* pass = NULL;
    const bool worked =
        hdrlab_swapchain_create_headless((hdrlab_size){4, 2}, NULL, &swapchain) == HDRLAB_OK &&
        hdrlab_output_pass_create(&pass) == HDRLAB_OK &&
        draw_and_save(swapchain, pass, argc > 1 ? argv[1] : NULL);
    if (!worked) fprintf(stderr, "%s\n", hdrlab_error_message());
    hdrlab_output_pass_destroy(pass);
    hdrlab_swapchain_destroy(swapchain);
    return worked ? 0 : 1;
}
