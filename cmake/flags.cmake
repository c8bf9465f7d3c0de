# The options and compiler flags of hdrlab's own builds.

option(HDRLAB_TESTS "Build the tests" OFF)
option(HDRLAB_WERROR "Treat compiler warnings as errors" OFF)
option(HDRLAB_SANITIZE "Build with ASan and UBSan" OFF)
option(HDRLAB_FUZZ "Build the libFuzzer targets; needs Clang" OFF)

# Parsing the same headers again for each small file would be most of the build's time.
option(CMAKE_UNITY_BUILD "Compile several files at a time; turn it off while editing" ON)
set(CMAKE_UNITY_BUILD_BATCH_SIZE 12)

if(NOT CMAKE_BUILD_TYPE)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "" FORCE)
endif()
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_CXX_SCAN_FOR_MODULES OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_COMPILE_WARNING_AS_ERROR ${HDRLAB_WERROR})

if(MSVC)
    add_compile_options(/utf-8 /bigobj)
else()
    set(CMAKE_CXX_FLAGS_RELEASE "-O2 -DNDEBUG")
    # Leaving fields out of a designated initialiser is how option structs are meant to be used.
    add_compile_options("$<$<COMPILE_LANGUAGE:C,CXX>:-Wall;-Wextra;-Wpedantic;-Wshadow;-Wconversion;-Wno-sign-conversion;-Wno-missing-field-initializers>")
    # The checkout's path in __FILE__ would keep ccache from sharing compiles between checkouts.
    add_compile_options("$<$<COMPILE_LANGUAGE:CXX>:-fmacro-prefix-map=${PROJECT_SOURCE_DIR}/=>")
endif()
if(EMSCRIPTEN)
    # For std::jthread, which the page never starts.
    add_compile_options(-fexperimental-library)
endif()
if(MINGW)
    add_compile_options($<$<COMPILE_LANGUAGE:CXX>:-Wa,-mbig-obj>)
endif()
if(CMAKE_CXX_COMPILER_ID STREQUAL GNU AND CMAKE_CXX_COMPILER_VERSION VERSION_GREATER_EQUAL 13)
    # It takes every lookup that is given a temporary key to return a reference to that key.
    add_compile_options($<$<COMPILE_LANGUAGE:CXX>:-Wno-dangling-reference>)
endif()

if(HDRLAB_SANITIZE)
    set(CMAKE_CXX_FLAGS_RELEASE "-O1 -g1 -D_GLIBCXX_ASSERTIONS")
    set(sanitizers -fsanitize=address,undefined,float-cast-overflow -fno-sanitize-recover=all)
    add_compile_options(${sanitizers} $<$<BOOL:${HDRLAB_FUZZ}>:-fsanitize=fuzzer-no-link>)
    add_link_options(${sanitizers})
endif()
