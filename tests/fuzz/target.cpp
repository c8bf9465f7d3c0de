// libFuzzer's entry point. It is built once for each parser, which HDRLAB_PARSER names.
#include "tests/fuzz/parsers.hpp"

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
    try {
        hdrlab::fuzz::HDRLAB_PARSER({data, size});
    } catch (const hdrlab::InputError&) {
        return 0;  // A clear refusal is a right answer.
    }
    return 0;
}
