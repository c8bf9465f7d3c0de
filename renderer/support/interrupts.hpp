// Finishing a short job before Ctrl+C, or a request to end, takes effect.
#pragma once

namespace hdrlab {

// While one of these lives, on any thread, an interrupt waits. It ends the program afterwards.
class InterruptsDeferred {
public:
    InterruptsDeferred();
    InterruptsDeferred(const InterruptsDeferred&) = delete;
    InterruptsDeferred& operator=(const InterruptsDeferred&) = delete;
    ~InterruptsDeferred();

    // A longer job looks at this, and cuts itself short.
    static bool isOneWaiting();
};

}  // namespace hdrlab
