#include <algorithm>
#include <cstring>

#include <ImfChannelList.h>
#include <ImfFrameBuffer.h>
#include <ImfIO.h>
#include <ImfOutputFile.h>
#include <ImfStandardAttributes.h>

#include "renderer/image/write.hpp"
#include "renderer/output/color/math.hpp"

namespace hdrlab {
namespace {

class BytesOut : public Imf::OStream {
public:
    explicit BytesOut(Bytes& bytes) : Imf::OStream("EXR"), bytes_(bytes) {}

    void write(const char* data, int count) override {
        const auto size = static_cast<size_t>(count);
        bytes_.resize(std::max(bytes_.size(), position_ + size));
        std::memcpy(bytes_.data() + position_, data, size);
        position_ += size;
    }
    uint64_t tellp() override { return position_; }
    void seekp(uint64_t position) override { position_ = static_cast<size_t>(position); }

private:
    Bytes& bytes_;
    size_t position_ = 0;
};

Imath::V2f point(Chromaticity c) {
    return {static_cast<float>(c.x), static_cast<float>(c.y)};
}

}  // namespace

Bytes encodeExr(const Signal& signal) {
    Imf::Header header(signal.pixels.width(), signal.pixels.height(), signal.pixelAspect);
    Imf::addChromaticities(header, {point(kRec709.red), point(kRec709.green), point(kRec709.blue),
                                    point(kRec709.white)});
    Imf::addWhiteLuminance(header, glsl::kScrgbNits);

    if (!signal.settings.empty())
        header.insert(kSettingsKey, Imf::StringAttribute(signal.settings));
    if (!signal.capture.empty()) header.insert(kCaptureKey, Imf::StringAttribute(signal.capture));

    Imf::FrameBuffer frame;
    const auto& first = signal.pixels.at(0, 0);
    for (const auto& [name, start] : {std::pair{"R", &first.r}, {"G", &first.g}, {"B", &first.b}}) {
        header.channels().insert(name, Imf::Channel(Imf::HALF));
        frame.insert(name, Imf::Slice::Make(Imf::HALF, start, header.dataWindow(), sizeof(first),
                                            signal.pixels.row(0).size_bytes()));
    }

    Bytes bytes;
    BytesOut stream(bytes);
    {
        // Closing the file writes its table of rows.
        Imf::OutputFile file(stream, header);
        file.setFrameBuffer(frame);
        file.writePixels(signal.pixels.height());
    }
    return bytes;
}

}  // namespace hdrlab
