#include "tests/renderer/output/present/screen_cast.hpp"

#include <fmt/core.h>
#include <pipewire/pipewire.h>
#include <spa/param/video/format-utils.h>
#include <systemd/sd-bus.h>

#include "tests/support/process.hpp"

namespace hdrlab::test {
namespace {

constexpr uint32_t kSmpte2084 = 14;  // SPA_VIDEO_TRANSFER_SMPTE2084, which PipeWire 1.4 lacks.
constexpr const char* kScreenCast = "org.gnome.Mutter.ScreenCast";

// Returns the object path that the method answers with, if it does.
template <typename... Arguments>
std::string callScreenCast(sd_bus* bus, const std::string& path, const std::string& interface,
                           const char* method, const char* signature, Arguments... arguments) {
    sd_bus_message* reply = nullptr;
    if (sd_bus_call_method(bus, kScreenCast, path.c_str(), (kScreenCast + interface).c_str(),
                           method, nullptr, &reply, signature, arguments...) < 0) {
        throw std::runtime_error(fmt::format("Mutter refused {}", method));
    }
    const char* answer = "";
    sd_bus_message_read(reply, "o", &answer);
    std::string result = answer;
    sd_bus_message_unref(reply);
    return result;
}

// Mutter casts in SDR unless it is asked for exactly this. GStreamer cannot ask for it.
const spa_pod* hdrFormat(spa_pod_builder& builder) {
    spa_pod_frame frame{};
    spa_pod_builder_push_object(&builder, &frame, SPA_TYPE_OBJECT_Format, SPA_PARAM_EnumFormat);
    for (const auto& [key, id] : std::initializer_list<std::pair<uint32_t, uint32_t>>{
             {SPA_FORMAT_mediaType, SPA_MEDIA_TYPE_video},
             {SPA_FORMAT_mediaSubtype, SPA_MEDIA_SUBTYPE_raw},
             {SPA_FORMAT_VIDEO_format, SPA_VIDEO_FORMAT_xRGB_210LE},
             {SPA_FORMAT_VIDEO_colorPrimaries, SPA_VIDEO_COLOR_PRIMARIES_BT2020},
             {SPA_FORMAT_VIDEO_transferFunction, kSmpte2084}}) {
        spa_pod_builder_prop(&builder, key, 0);
        spa_pod_builder_id(&builder, id);
    }
    return static_cast<const spa_pod*>(spa_pod_builder_pop(&builder, &frame));
}

// In shared memory, Mutter 50 paints 8-bit BGRA whatever depth was agreed.
void copyCodes(const spa_data& frame, Grid<glm::vec3>& codes) {
    const std::span bytes(static_cast<const uint8_t*>(frame.data), frame.chunk->size);
    for (size_t i = 0; i < std::min(codes.all().size(), bytes.size() / 4); ++i)
        codes.all()[i] = {bytes[4 * i + 2], bytes[4 * i + 1], bytes[4 * i]};
}

}  // namespace

ScreenCast::ScreenCast(const std::filesystem::path& runtime) : runtime_(runtime) {
    pw_init(nullptr, nullptr);
    sd_bus* bus = nullptr;
    sd_bus_new(&bus);
    bus_.reset(bus, sd_bus_flush_close_unref);
    sd_bus_set_address(bus, ("unix:path=" + (runtime / "bus").string()).c_str());
    sd_bus_set_bus_client(bus, 1);
    sd_bus_start(bus);

    const std::string session =
        callScreenCast(bus, "/org/gnome/Mutter/ScreenCast", "", "CreateSession", "a{sv}", 0);
    const std::string stream =
        callScreenCast(bus, session, ".Session", "RecordMonitor", "sa{sv}", "Meta-0", 0);
    sd_bus_match_signal(
        bus, nullptr, nullptr, stream.c_str(), nullptr, "PipeWireStreamAdded",
        [](sd_bus_message* signal, void* node, sd_bus_error*) {
            return sd_bus_message_read(signal, "u", node);
        },
        &node_);
    callScreenCast(bus, session, ".Session", "Start", "");
    if (!waitUntil([&] { return sd_bus_process(bus, nullptr) < 0 || node_ != 0; }) || node_ == 0)
        throw std::runtime_error("Mutter's screen cast did not start");
}

Grid<glm::vec3> ScreenCast::grab(glm::ivec2 size) const {
    const std::shared_ptr<pw_loop> loop(pw_loop_new(nullptr), pw_loop_destroy);
    const pw_stream_events events{};
    const std::shared_ptr<pw_stream> stream(
        pw_stream_new_simple(
            loop.get(), "hdrlab-test",
            pw_properties_new(PW_KEY_REMOTE_NAME, (runtime_ / "pipewire-0").c_str(),
                              PW_KEY_MEDIA_TYPE, "Video", nullptr),
            &events, nullptr),
        pw_stream_destroy);
    std::array<uint8_t, 512> storage{};
    spa_pod_builder builder{};
    spa_pod_builder_init(&builder, storage.data(), storage.size());
    const spa_pod* format = hdrFormat(builder);
    pw_stream_connect(
        stream.get(), PW_DIRECTION_INPUT, node_,
        static_cast<pw_stream_flags>(PW_STREAM_FLAG_AUTOCONNECT | PW_STREAM_FLAG_MAP_BUFFERS),
        &format, 1);

    const pw_buffer* buffer = nullptr;
    pw_loop_enter(loop.get());
    // A stream that brings nothing gives black, and the caller tries another.
    waitUntil(
        [&] {
            pw_loop_iterate(loop.get(), 10);
            return (buffer = pw_stream_dequeue_buffer(stream.get())) != nullptr;
        },
        10);
    Grid<glm::vec3> codes(size);
    // Now and then PipeWire hands over a buffer before its memory has come.
    if (buffer != nullptr && buffer->buffer->datas->data != nullptr)
        copyCodes(*buffer->buffer->datas, codes);
    pw_loop_leave(loop.get());
    return codes;
}

}  // namespace hdrlab::test
