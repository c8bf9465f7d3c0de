// A Wayland program that does what its arguments say, in order. It shares no code with hdrlab.
//
//   OBJECT.REQUEST[=N,N...]  Any request whose arguments are numbers. OBJECT is surface, viewport,
//                            subsurface, xdg, toplevel, or params for the next image description.
//   draw=FOURCC,W,H,COLUMNS,WORD...  Commits a buffer of cells, each filled with one pixel's bits.
//   STEP[=N,N...]            One of those in steps().
//
// It exits with 99 if the compositor disconnects it.
#include <dlfcn.h>
#include <poll.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <unistd.h>
#include <wayland-client.h>

#include <algorithm>
#include <array>
#include <chrono>
#include <csignal>
#include <cstdio>
#include <cstring>
#include <fstream>
#include <functional>
#include <list>
#include <map>
#include <sstream>
#include <string>
#include <vector>

#include "color-management-v1-client.h"
#include "viewporter-client.h"
#include "xdg-shell-client.h"

namespace {

using Values = std::vector<std::string>;

struct Pane {
    wl_surface* surface = nullptr;
    wp_viewport* viewport = nullptr;
    wl_subsurface* subsurface = nullptr;
    xdg_surface* xdg = nullptr;
    xdg_toplevel* toplevel = nullptr;
    wp_color_management_surface_v1* color = nullptr;
    bool isConfigured = false;
};

struct Memory {
    int file = -1;
    uint8_t* bytes = nullptr;
    size_t size = 0;
    wl_buffer* buffer = nullptr;
    bool isBusy = false;
};

wl_display* display = nullptr;
wl_compositor* compositor = nullptr;
wl_subcompositor* subcompositor = nullptr;
wl_shm* shm = nullptr;
xdg_wm_base* shell = nullptr;
wp_viewporter* viewporter = nullptr;
wp_color_manager_v1* colors = nullptr;
wp_image_description_creator_params_v1* params = nullptr;
wp_image_description_v1* description = nullptr;
std::list<Pane> panes;
Pane* pane = nullptr;  // The one that the steps act on.
std::list<Memory> memories;
std::string events;  // One line for each that noteEvents() got.
std::array<int, 2> configuredSize{};
bool isStubborn = false;

int number(const Values& values, size_t index) {
    return static_cast<int>(std::stoll(values.at(index), nullptr, 0));
}

double seconds() {
    return std::chrono::duration<double>(std::chrono::steady_clock::now().time_since_epoch())
        .count();
}

void check(int result) {
    if (result < 0) std::exit(99);
}

void dispatchUntil(const std::function<bool()>& isDone) {
    while (!isDone()) {
        wl_display_flush(display);
        pollfd readable{.fd = wl_display_get_fd(display), .events = POLLIN};
        if (poll(&readable, 1, 10) > 0) check(wl_display_dispatch(display));
    }
}

void listen(void* proxy,
            const std::function<void(const std::string&, const wl_argument*, size_t)>& take) {
    static std::list<std::function<void(const std::string&, const wl_argument*, size_t)>> listeners;
    wl_proxy_add_dispatcher(
        static_cast<wl_proxy*>(proxy),
        [](const void* listener, void*, uint32_t, const wl_message* event, wl_argument* arguments) {
            (*static_cast<const decltype(listeners)::value_type*>(listener))(
                event->name, arguments, std::strlen(event->signature));
            return 0;
        },
        &listeners.emplace_back(take), nullptr);
}

void noteEvents(void* proxy) {
    listen(proxy, [](const std::string& event, const wl_argument* arguments, size_t count) {
        events += event;
        for (size_t i = 0; i < count; ++i) events += ' ' + std::to_string(arguments[i].u);
        events += '\n';
    });
}

void connect() {
    display = wl_display_connect(nullptr);
    if (display == nullptr) std::exit(98);
    wl_registry* registry = wl_display_get_registry(display);
    listen(registry, [registry](const std::string& event, const wl_argument* global, size_t) {
        const auto bind = [&]<typename T>(T*& proxy, const wl_interface& interface,
                                          uint32_t version) {
            if (event == "global" && std::strcmp(global[1].s, interface.name) == 0)
                proxy =
                    static_cast<T*>(wl_registry_bind(registry, global[0].u, &interface, version));
        };
        bind(compositor, wl_compositor_interface, 4);
        bind(subcompositor, wl_subcompositor_interface, 1);
        bind(shm, wl_shm_interface, 1);
        bind(shell, xdg_wm_base_interface, 1);
        bind(viewporter, wp_viewporter_interface, 1);
        if (std::getenv("NO_COLOR_MANAGER") == nullptr)
            bind(colors, wp_color_manager_v1_interface, 1);
    });
    check(wl_display_roundtrip(display));
    listen(shell,
           [](auto&, const wl_argument* serial, size_t) { xdg_wm_base_pong(shell, serial->u); });
    if (colors != nullptr) noteEvents(colors);
}

void addPane() {
    pane = &panes.emplace_back(Pane{wl_compositor_create_surface(compositor)});
    pane->viewport = wp_viewporter_get_viewport(viewporter, pane->surface);
}

void addWindow() {
    addPane();
    pane->xdg = xdg_wm_base_get_xdg_surface(shell, pane->surface);
    pane->toplevel = xdg_surface_get_toplevel(pane->xdg);
    listen(pane->xdg, [window = pane](auto&, const wl_argument* serial, size_t) {
        xdg_surface_ack_configure(window->xdg, serial->u);
        window->isConfigured = true;
    });
    listen(pane->toplevel, [](const std::string& event, const wl_argument* size, size_t) {
        if (event == "configure") configuredSize = {size[0].i, size[1].i};
        if (event == "close" && !isStubborn) std::exit(0);
    });
}

// The pixels get memory only if `isBacked`.
Memory& makeBuffer(const std::string& fourcc, int width, int height, int stride,
                   bool isBacked = true) {
    Memory& memory = memories.emplace_back(Memory{memfd_create("pixels", 0)});
    constexpr int kOffset = 4096;
    memory.size = isBacked ? size_t{1} * stride * height : 0;
    check(ftruncate(memory.file, static_cast<off_t>(kOffset + memory.size)));
    memory.bytes = static_cast<uint8_t*>(
        mmap(nullptr, memory.size, PROT_WRITE, MAP_SHARED, memory.file, kOffset));
    uint32_t format = fourcc == "XR24" ? 1 : 0;
    if (fourcc != "XR24" && fourcc != "AR24") std::memcpy(&format, fourcc.data(), 4);
    wl_shm_pool* pool =
        wl_shm_create_pool(shm, memory.file, static_cast<int>(kOffset + memory.size));
    memory.buffer = wl_shm_pool_create_buffer(pool, kOffset, width, height, stride, format);
    wl_shm_pool_destroy(pool);
    listen(memory.buffer, [&memory](auto&, auto*, size_t) { memory.isBusy = false; });
    return memory;
}

void awaitConfigure() {
    if (pane->xdg == nullptr || pane->isConfigured) return;
    wl_surface_commit(pane->surface);
    dispatchUntil([] { return pane->isConfigured; });
}

void commit(Memory& memory) {
    awaitConfigure();
    memory.isBusy = true;
    wl_surface_attach(pane->surface, memory.buffer, 0, 0);
    wl_surface_damage_buffer(pane->surface, 0, 0, INT32_MAX, INT32_MAX);
    wl_surface_commit(pane->surface);
    wl_display_flush(display);
}

// A size of 0 is the one that the compositor asks for.
void draw(const Values& values) {
    awaitConfigure();
    const std::string& fourcc = values[0];
    const int width = number(values, 1) != 0 ? number(values, 1) : configuredSize[0];
    const int height = number(values, 2) != 0 ? number(values, 2) : configuredSize[1];
    const int columns = number(values, 3);
    const int rows = (static_cast<int>(values.size()) - 4) / columns;
    int bytes = fourcc.ends_with("48") || fourcc.ends_with("4H") ? 8 : 4;
    if (fourcc[1] == 'G') bytes = fourcc.ends_with("16") ? 2 : 3;
    const int stride = (width + 8) * bytes;

    std::vector<uint64_t> cells;
    for (size_t i = 4; i < values.size(); ++i) cells.push_back(std::stoull(values[i], nullptr, 0));
    Memory& memory = makeBuffer(fourcc, width, height, stride);
    for (ptrdiff_t y = 0; y < height; ++y) {
        for (ptrdiff_t x = 0; x < width; ++x)
            std::memcpy(memory.bytes + y * stride + x * bytes,
                        &cells[y * rows / height * columns + x * columns / width], bytes);
    }
    commit(memory);
}

// FRAMES,W,H,BUFFERS,IS_PACED. Each byte of a frame is its number. It prints the frames per second.
void animate(const Values& values) {
    std::vector<Memory*> chain(number(values, 3));
    for (Memory*& memory : chain)
        memory = &makeBuffer("XR24", number(values, 1), number(values, 2), 4 * number(values, 1));
    static bool isDue = true;
    static constexpr wl_callback_listener kListener{[](void*, wl_callback* callback, uint32_t) {
        wl_callback_destroy(callback);
        isDue = true;
    }};
    awaitConfigure();
    const double start = seconds();
    for (int frame = 1; frame <= number(values, 0); ++frame) {
        Memory& memory = *chain[frame % chain.size()];
        dispatchUntil([&] { return isDue && !memory.isBusy; });
        std::memset(memory.bytes, frame % 256, memory.size);
        isDue = number(values, 4) == 0;
        if (!isDue) wl_callback_add_listener(wl_surface_frame(pane->surface), &kListener, nullptr);
        commit(memory);
    }
    std::printf("%.1f frames a second\n", number(values, 0) / (seconds() - start));
}

void use(wp_image_description_v1* made, const Values& intent) {
    description = made;
    check(wl_display_roundtrip(display));
    if (pane->color == nullptr)
        pane->color = wp_color_manager_v1_get_surface(colors, pane->surface);
    wp_color_management_surface_v1_set_image_description(pane->color, made,
                                                         intent.empty() ? 0 : number(intent, 0));
}

wp_image_description_creator_params_v1* creator() {
    if (params == nullptr) params = wp_color_manager_v1_create_parametric_creator(colors);
    return params;
}

wp_image_description_v1* preferred() {
    return wp_color_management_surface_feedback_v1_get_preferred(
        wp_color_manager_v1_get_surface_feedback(colors, pane->surface));
}

void send(const std::string& object, const std::string& request, const Values& values) {
    const std::map<std::string, std::pair<void*, const wl_interface*>> objects{
        {"surface", {pane->surface, &wl_surface_interface}},
        {"viewport", {pane->viewport, &wp_viewport_interface}},
        {"subsurface", {pane->subsurface, &wl_subsurface_interface}},
        {"xdg", {pane->xdg, &xdg_surface_interface}},
        {"toplevel", {pane->toplevel, &xdg_toplevel_interface}},
        {"params",
         {object == "params" ? creator() : nullptr,
          &wp_image_description_creator_params_v1_interface}}};
    const auto [proxy, interface] = objects.at(object);
    std::array<wl_argument, 8> arguments{};
    for (size_t i = 0; i < values.size(); ++i) arguments.at(i).i = number(values, i);
    uint32_t opcode = 0;
    while (request != interface->methods[opcode].name) ++opcode;
    wl_proxy_marshal_array(static_cast<wl_proxy*>(proxy), opcode, arguments.data());
}

std::map<std::string, std::function<void(const Values&)>> steps() {
    return {
        {"draw", draw},
        {"animate", animate},
        // These four choose the surface that later steps act on.
        {"window", [](auto&) { addWindow(); }},
        {"child",
         [](auto&) {
             wl_surface* parent = pane->surface;
             addPane();
             pane->subsurface =
                 wl_subcompositor_get_subsurface(subcompositor, pane->surface, parent);
         }},
        {"first", [](auto&) { pane = &panes.front(); }},
        {"last", [](auto&) { pane = &panes.back(); }},
        {"lower",
         [](auto&) { wl_subsurface_place_below(pane->subsurface, panes.front().surface); }},
        {"opaque",
         [](const Values& v) {
             wl_region* region = wl_compositor_create_region(compositor);
             wl_region_add(region, 0, 0, INT32_MAX, INT32_MAX);
             wl_region_subtract(region, number(v, 0), 0, 9999, 9999);  // From this column on.
             wl_surface_set_opaque_region(pane->surface, region);
         }},

        // Each of these four gives the surface a description. A number is the rendering intent.
        {"describe",
         [](const Values& intent) {
             use(wp_image_description_creator_params_v1_create(creator()), intent);
             params = nullptr;
         }},
        {"scrgb",
         [](auto& intent) { use(wp_color_manager_v1_create_windows_scrgb(colors), intent); }},
        {"preferred", [](auto& intent) { use(preferred(), intent); }},
        {"icc",
         [](auto& intent) {
             auto* icc = wp_color_manager_v1_create_icc_creator(colors);
             wp_image_description_creator_icc_v1_set_icc_file(icc, STDIN_FILENO, 0, 1);
             use(wp_image_description_creator_icc_v1_create(icc), intent);
         }},
        {"second-color-surface",
         [](auto&) { wp_color_manager_v1_get_surface(colors, pane->surface); }},
        {"inspect-own", [](auto&) { wp_image_description_v1_get_information(description); }},
        {"inspect-preferred",
         [](auto&) { noteEvents(wp_image_description_v1_get_information(preferred())); }},
        {"print-events",
         [](auto&) {
             check(wl_display_roundtrip(display));
             std::printf("%s", events.c_str());
         }},
        {"print-server-memory",
         [](auto&) {
             check(wl_display_roundtrip(display));
             long pages = 0;
             std::ifstream("/proc/" + std::to_string(getppid()) + "/statm") >> pages >> pages;
             std::printf("%ld KiB in the server\n", pages * getpagesize() / 1024);
         }},

        {"sync", [](auto&) { check(wl_display_roundtrip(display)); }},
        {"idle", [](auto&) { dispatchUntil([] { return false; }); }},
        // It answers pings, but keeps a core busy for this many seconds.
        {"work",
         [](const Values& v) {
             for (const double end = seconds() + number(v, 0); seconds() < end;) {
                 for (const double pause = seconds() + 0.02; seconds() < pause;) continue;
                 check(wl_display_roundtrip(display));
             }
         }},
        {"hang",
         [](auto&) {
             wl_display_flush(display);
             while (true) pause();
         }},
        {"crash",
         [](auto&) {
             prctl(PR_SET_DUMPABLE, 0);
             std::abort();
         }},
        {"stop-parent", [](auto&) { kill(getppid(), SIGSTOP); }},
        {"stubborn", [](auto&) { isStubborn = std::signal(SIGTERM, SIG_IGN) != SIG_ERR; }},
        {"shrink", [](auto&) { check(ftruncate(memories.back().file, 4096)); }},
        {"recommit", [](auto&) { commit(memories.back()); }},
        // Fills the last buffer with this byte, without waiting to get it back.
        {"scribble",
         [](const Values& v) {
             std::memset(memories.back().bytes, number(v, 0), memories.back().size);
         }},
        {"claim",
         [](const Values& v) {
             commit(makeBuffer(v[0], number(v, 1), number(v, 2), number(v, 3), false));
         }},
        {"load",
         [](const Values& v) { check(dlopen(v[0].c_str(), RTLD_LAZY) != nullptr ? 0 : -1); }},
    };
}

}  // namespace

int main(int argc, char** argv) try {
    std::setvbuf(stdout, nullptr, _IOLBF, 0);
    connect();
    addWindow();
    for (const std::string& word : Values(argv + 1, argv + argc)) {
        const std::string name = word.substr(0, word.find('='));
        std::istringstream list(word.substr(std::min(name.size() + 1, word.size())));
        Values values;
        for (std::string value; std::getline(list, value, ',');) values.push_back(value);
        const size_t dot = name.find('.');
        dot == std::string::npos ? steps().at(name)(values)
                                 : send(name.substr(0, dot), name.substr(dot + 1), values);
    }
    // Like most programs, it does not wait for the compositor to read what it sent.
    wl_display_flush(display);
    return 0;
} catch (const std::exception& error) {
    std::fprintf(stderr, "%s\n", error.what());
    return 2;
}
