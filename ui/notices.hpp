// Short messages in the picture's lower right corner.
#pragma once

#include <chrono>
#include <optional>
#include <string>
#include <vector>

#include <glm/vec2.hpp>
#include <glm/vec4.hpp>

namespace hdrlab::ui {

class Notices {
public:
    // Goes away by itself.
    void inform(std::string text);
    // Stays until it is clicked, and goes to standard error too.
    void warn(std::string text);

    // For one that no longer holds.
    void withdraw(const std::string& text);

    // `busy`, if not empty, is shown with them: something that is under way. They stay left of
    // and above `corner`, where the cards and a caption start.
    // Returns their box, if there are any.
    std::optional<glm::vec4> draw(std::string_view busy, glm::vec2 corner);

    // Drops those whose time is up. True if there were any.
    bool expire();
    bool anyWillExpire() const;
    std::vector<std::string> texts() const;

private:
    using Clock = std::chrono::steady_clock;
    struct Notice {
        std::string text;
        bool isError;
        Clock::time_point posted;
    };

    void post(std::string text, bool isError);

    std::vector<Notice> notices_;
};

}  // namespace hdrlab::ui
