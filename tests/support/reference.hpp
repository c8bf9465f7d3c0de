// The pipeline of docs/pipeline.md in double precision. It shares no code with the program, so that
// the two can check each other.
#pragma once

#include <glm/mat3x3.hpp>
#include <glm/vec3.hpp>

#include "renderer/settings/settings.hpp"

namespace hdrlab::reference {

using Rgb = glm::dvec3;

double pq(double nits);
double nitsOfPq(double signal);
double srgb(double light);
double lightOfSrgb(double signal);
double logC(double light);
double lightOfLogC(double signal);
glm::dmat3 matrix(Gamut to, Gamut from);
double deltaE(Rgb rec2020NitsA, Rgb rec2020NitsB);

// Takes linear Rec.2020 in units of 100 nits.
Rgb gt7(Rgb x, double peak);

// From scene Rec.709 to Rec.2020 nits. The settings must have no `auto` in them.
Rgb displayNits(Rgb scene, const Settings& settings);

// From a backbuffer's codes or scRGB values to Rec.2020 nits. SDR is taken as sRGB.
Rgb decode(Rgb value, Mode mode, double sdrWhiteNits = 203);

}  // namespace hdrlab::reference
