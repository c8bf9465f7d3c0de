# hdrlab::save. The program links it too, so these writers are compiled once.

hdrlab_component(save hdrlab-save "Saves an hdrlab backbuffer as a tagged PNG or EXR"
    read_pixels.cpp save.cpp ../image/signal.cpp ../image/transfer.cpp ../image/writers/exr.cpp
    ../image/writers/png.cpp ../image/writers/png_pixels.cpp ../support/large_vector.cpp ../support/parallel.cpp
    ON output_pass
    MODULES OpenEXR libdeflate zlib)
hdrlab_vectorise(hdrlab_save)
