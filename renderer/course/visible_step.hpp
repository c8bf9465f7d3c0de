// Steps in luminance, each as a share of the level that it starts from.
#pragma once

namespace hdrlab {

// The smallest that people can see in a perfectly smooth picture. It is the "Barten ramp" of Report
// ITU-R BT.2246, which PQ was designed to follow.
float visibleStepAt(float nits);

// From one code to the next, for a signal that ends at 10,000 nits.
float pqStepAt(float nits, float bits);
float gamma22StepAt(float nits, float bits);

}  // namespace hdrlab
