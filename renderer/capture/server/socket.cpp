#include "renderer/capture/server/socket.hpp"

#include <sys/ioctl.h>
#include <sys/socket.h>
#include <sys/un.h>

#include <array>
#include <cstring>

#include <fmt/core.h>

#include "renderer/support/error.hpp"
#include "renderer/support/system.hpp"

namespace hdrlab::capture {
namespace {

constexpr int kSocketFlags = SOCK_CLOEXEC | SOCK_NONBLOCK;

std::filesystem::path makePrivateFolder() {
    // A socket's whole path has to fit in 108 bytes.
    constexpr size_t kLongestParent = 80;
    for (const std::string& parent : {environmentVariable("TMPDIR"), std::string("/tmp")}) {
        std::string name = parent + "/hdrlab-XXXXXX";
        if (parent.starts_with('/') && parent.size() <= kLongestParent &&
            mkdtemp(name.data()) != nullptr)
            return name;
    }
    throw DisplayError(
        fmt::format("cannot make a folder in /tmp for the display: {}", std::strerror(errno)));
}

// Passes on some bytes, and the files that came with them. False if the connection is over: the
// sender has hung up, or the receiver has long stopped reading.
bool forward(int from, int to) {
    constexpr size_t kMostFiles = 253;  // Linux's limit for one message.
    std::array<char, 4096> bytes{};
    alignas(cmsghdr) std::array<char, CMSG_SPACE(kMostFiles * sizeof(int))> control{};
    iovec part{bytes.data(), bytes.size()};
    msghdr message{.msg_iov = &part,
                   .msg_iovlen = 1,
                   .msg_control = control.data(),
                   .msg_controllen = control.size()};
    const ssize_t count = recvmsg(from, &message, MSG_CMSG_CLOEXEC);
    if (count <= 0) return count < 0 && errno == EAGAIN;

    part.iov_len = count;
    const ssize_t sent = sendmsg(to, &message, MSG_NOSIGNAL);
    // A receiver that has gone may still have left something to be read.
    const bool goesOn = sent == count || (sent < 0 && errno == EPIPE);
    if (const cmsghdr* header = CMSG_FIRSTHDR(&message)) {
        const auto* files = reinterpret_cast<const int*>(CMSG_DATA(header));
        for (size_t i = 0; i < (header->cmsg_len - CMSG_LEN(0)) / sizeof(int); ++i) close(files[i]);
    }
    return goesOn;
}

}  // namespace

struct Socket::Relay {
    Relay(Socket& socket, int accepted, int ours) : owner(socket), outer(accepted), inner(ours) {}

    void close() {
        owner.relays_.remove_if([this](const Relay& each) { return &each == this; });
    }

    Socket& owner;
    Descriptor outer;  // To the program.
    Descriptor inner;  // To libwayland.
    int theirs = -1;   // Its own end of that.
    const wl_client* client = nullptr;
    Source requests{nullptr, nullptr};
    Source events{nullptr, nullptr};
};

Socket::Socket(wl_display* display)
    : display_(display),
      folder_(makePrivateFolder()),
      listener_(socket(AF_UNIX, SOCK_STREAM | kSocketFlags, 0)),
      source_(nullptr, nullptr) {
    sockaddr_un address{.sun_family = AF_UNIX};
    path().string().copy(address.sun_path, sizeof address.sun_path - 1);
    if (bind(listener_.number(), reinterpret_cast<sockaddr*>(&address), sizeof address) != 0 ||
        listen(listener_.number(), SOMAXCONN) != 0) {
        const std::string cause = std::strerror(errno);
        std::filesystem::remove_all(folder_);
        throw DisplayError(fmt::format("cannot listen at {}: {}", path().string(), cause));
    }
    source_ = watch(
        listener_.number(),
        [](int, uint32_t, void* self) {
            static_cast<Socket*>(self)->accept();
            return 0;
        },
        this);
}

Socket::~Socket() {
    std::error_code ignored;
    std::filesystem::remove_all(folder_, ignored);
}

Socket::Source Socket::watch(int file, wl_event_loop_fd_func_t onReadable, void* data) {
    return {wl_event_loop_add_fd(wl_display_get_event_loop(display_), file, WL_EVENT_READABLE,
                                 onReadable, data),
            wl_event_source_remove};
}

void Socket::accept() {
    const int accepted = accept4(listener_.number(), nullptr, nullptr, kSocketFlags);
    if (accepted < 0) return;
    wasUsed_ = true;
    std::array<int, 2> pair{-1, -1};
    socketpair(AF_UNIX, SOCK_STREAM | kSocketFlags, 0, pair.data());
    Relay& relay = relays_.emplace_front(*this, accepted, pair[0]);
    relay.theirs = pair[1];
    relay.client = wl_client_create(display_, relay.theirs);
    if (relay.client == nullptr) return relay.close();

    const auto onRequests = [](int, uint32_t, void* data) {
        Relay& self = *static_cast<Relay*>(data);
        int unread = 0;
        ioctl(self.theirs, FIONREAD, &unread);
        if (unread == 0 && !forward(self.outer.number(), self.inner.number())) self.close();
        return 0;
    };
    const auto onEvents = [](int, uint32_t, void* data) {
        Relay& self = *static_cast<Relay*>(data);
        if (!forward(self.inner.number(), self.outer.number())) self.close();
        return 0;
    };
    relay.requests = watch(accepted, onRequests, &relay);
    relay.events = watch(pair[0], onEvents, &relay);
}

pid_t Socket::processOf(const wl_client* client) const {
    for (const Relay& relay : relays_) {
        ucred peer{};
        socklen_t size = sizeof peer;
        if (relay.client == client &&
            getsockopt(relay.outer.number(), SOL_SOCKET, SO_PEERCRED, &peer, &size) == 0)
            return peer.pid;
    }
    return 0;
}

}  // namespace hdrlab::capture
