// saveBackbuffer(), and what the program's readers find in its files.
#include <hdrlab/hdrlab.h>
#include <hdrlab/save.hpp>

#include "renderer/image/light.hpp"
#include "renderer/image/read.hpp"
#include "tests/support/files.hpp"
#include "tests/support/plain_gl.hpp"

namespace hdrlab::test {
namespace {

class LibrarySave : public LibraryTest {
protected:
    // The top row is paper white, and the bottom row half of it.
    Backbuffer frameIn(Mode mode, float signalPerNit = 1) {
        swapchain.setMode(mode);
        Backbuffer backbuffer = swapchain.beginFrame({1, 2});
        backbuffer.signalPerNit = signalPerNit;
        output.draw(textureOf({glm::vec3(0.5f), glm::vec3(1)}, Size{1, 2}), kUntouched, backbuffer);
        return backbuffer;
    }

    size_t fileCount() const {
        return std::distance(std::filesystem::directory_iterator(folder.path()), {});
    }

    TempFolder folder;
};

TEST_F(LibrarySave, EachModesFileSaysItsOwnLightWhateverTheCompositorWants) {
    swapchain.setMetadata({.sdrTransfer = SdrTransfer::gamma22});
    for (const Mode mode : kModes) {
        for (const float signalPerNit : {1.0f, 0.4f}) {
            const auto path = saveBackbuffer(frameIn(mode, signalPerNit), folder / "frame.1");
            EXPECT_EQ(path.filename(), mode == Mode::scrgb ? "frame.1.exr" : "frame.1.png");
            const Image image = readImage(path);
            EXPECT_EQ(image.notes(), std::vector<std::string>{}) << "nothing is left to guess";
            EXPECT_NEAR(NitsOf(image.space)(image.pixels.at(0, 0)).g, 203, 2) << infoOf(mode).name;
            EXPECT_NEAR(NitsOf(image.space)(image.pixels.at(0, 1)).g, 101.5, 1)
                << infoOf(mode).name;
        }
    }
    EXPECT_EQ(fileCount(), 2U);
}

TEST_F(LibrarySave, GlStateNeitherChangesTheFileNorIsChanged) {
    const Backbuffer backbuffer = frameIn(Mode::pq);
    const std::string plain = readText(saveBackbuffer(backbuffer, folder / "a.PNG").string());
    glPixelStorei(GL_PACK_SKIP_ROWS, 5);
    glViewport(1, 2, 3, 4);
    EXPECT_EQ(readText(saveBackbuffer(backbuffer, folder / "b.png").string()), plain);
    std::array<GLint, 5> state{};
    glGetIntegerv(GL_VIEWPORT, &state[0]);
    glGetIntegerv(GL_PACK_SKIP_ROWS, &state[4]);
    EXPECT_EQ(state, (std::array{1, 2, 3, 4, 5}));
}

TEST_F(LibrarySave, ItReadsTheAttachmentThatWasDrawnTo) {
    const Backbuffer backbuffer = frameIn(Mode::scrgb);
    const GLuint second = textureOf({glm::vec3(2), glm::vec3(2)}, Size{1, 2});
    glBindFramebuffer(GL_FRAMEBUFFER, backbuffer.framebuffer);
    glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT1, GL_TEXTURE_2D, second, 0);
    glDrawBuffer(GL_COLOR_ATTACHMENT1);
    for (const GLint read : {GL_COLOR_ATTACHMENT0, GL_NONE}) {
        glReadBuffer(read);
        const Image image = readImage(saveBackbuffer(backbuffer, folder / "a"));
        EXPECT_NEAR(NitsOf(image.space)(image.pixels.at(0, 0)).g, 2 * 80, 0.1);
        GLint after = 0;
        glGetIntegerv(GL_READ_BUFFER, &after);
        EXPECT_EQ(after, read);
    }
    glDrawBuffer(GL_NONE);
    EXPECT_CONTAINS(messageOf([&] { saveBackbuffer(backbuffer, folder / "a"); }), "glDrawBuffer");
}

TEST_F(LibrarySave, FromCThePathIsUtf8AndComesBackWithItsExtension) {
    const hdrlab_backbuffer backbuffer{
        .framebuffer = frameIn(Mode::scrgb).framebuffer, .size = {1, 2}, .mode = HDRLAB_MODE_SCRGB};
    const char* saved = nullptr;
    ASSERT_EQ(hdrlab_save_backbuffer(&backbuffer, (folder / "Ωé").c_str(), &saved), HDRLAB_OK);
    EXPECT_EQ(saved, folder / "Ωé.exr");
    EXPECT_TRUE(std::filesystem::exists(std::filesystem::path(folder.path()) / u8"Ωé.exr"));
}

TEST_F(LibrarySave, AReadOnlyFileIsNotReplaced) {
    namespace fs = std::filesystem;
    const std::string golden = folder / "golden.png";
    writeText(golden, "old");
    fs::permissions(golden, fs::perms::owner_read);
    EXPECT_CONTAINS(messageOf([&] { saveBackbuffer(frameIn(Mode::pq), golden); }),
                    "golden.png: cannot write: it is read-only");
    EXPECT_EQ(readText(golden), "old");
    fs::permissions(golden, fs::perms::owner_all);  // Or Windows would not delete it.
}

TEST_F(LibrarySave, AnOlderFileKeepsItsLinkAndItsPermissions) {
    namespace fs = std::filesystem;
    constexpr fs::perms kPrivate = fs::perms::owner_read | fs::perms::owner_write;
    const std::string golden = folder / "golden.png";
    writeText(golden, "old");
    fs::permissions(golden, kPrivate);
    std::error_code error;
    fs::create_symlink("golden.png", folder / "link.png", error);
    if (error == std::errc::function_not_supported) GTEST_SKIP() << "MinGW makes no links";
    saveBackbuffer(frameIn(Mode::pq), folder / "link");
    EXPECT_TRUE(fs::is_symlink(folder / "link.png"));
    EXPECT_CONTAINS(readText(golden), "cICP");
    EXPECT_EQ(fs::status(golden).permissions(), kPrivate);
}

TEST_F(LibrarySave, AFailureNamesItsCauseAndLeavesNoFile) {
    Backbuffer backbuffer = frameIn(Mode::scrgb);
    const auto messageFor = [&](const std::string& name) {
        return messageOf([&] { saveBackbuffer(backbuffer, folder / name); });
    };
    EXPECT_CONTAINS(messageFor("a.png"), "scRGB is saved as .exr");
    EXPECT_CONTAINS(messageFor("no/a"), "a.exr: cannot write: No such file");
    std::filesystem::create_directory(folder / "taken.exr");
    EXPECT_THROW(saveBackbuffer(backbuffer, folder / "taken"), FileError);
    const hdrlab_backbuffer inC{.framebuffer = backbuffer.framebuffer, .size = {1, 2}};
    EXPECT_EQ(hdrlab_save_backbuffer(&inC, (folder / "no/a").c_str(), nullptr), HDRLAB_FILE_ERROR);
    for (const Size size : {Size{2, 2}, {1, 3}}) {
        backbuffer.size = size;
        EXPECT_CONTAINS(messageFor("a"), "the framebuffer is smaller");
    }

    GLuint samples = 0;
    glGenRenderbuffers(1, &samples);
    glBindRenderbuffer(GL_RENDERBUFFER, samples);
    glRenderbufferStorageMultisample(GL_RENDERBUFFER, 4, GL_RGBA16F, 1, 2);
    glGenFramebuffers(1, &backbuffer.framebuffer);
    glBindFramebuffer(GL_FRAMEBUFFER, backbuffer.framebuffer);
    glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, samples);
    EXPECT_CONTAINS(messageFor("a"), "multisampled");
    backbuffer.size = {};
    EXPECT_CONTAINS(messageFor("a"), "no pixels");
    EXPECT_EQ(fileCount(), 1U);
}

}  // namespace
}  // namespace hdrlab::test
