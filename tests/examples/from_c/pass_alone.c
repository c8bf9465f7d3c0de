// A C program that has only the output pass. It has no context, so it succeeds by being told that.
#include <stdio.h>

#include <hdrlab/hdrlab.h>

int main(void) {
    const hdrlab_backbuffer backbuffer = {.size = {1, 1}};
    hdrlab_output_pass* pass = NULL;
    hdrlab_output_pass_create(&pass);
    const hdrlab_result result = hdrlab_output_pass_draw(pass, 1, NULL, &backbuffer);
    puts(hdrlab_error_message());
    hdrlab_output_pass_destroy(pass);
    return result == HDRLAB_DISPLAY_ERROR ? 0 : 1;
}
