// The numbers in a lesson. They come from the pipeline, so a text stays true when a control moves.
#pragma once

#include "renderer/settings/frame.hpp"

namespace hdrlab {

// These throw InputError for a formula that they do not know.

// Replaces each {name arguments} with its number. {{ and }} stand for braces.
std::string withNumbers(std::string_view text, const Side& side);

// From "name arguments". It is rounded as in a text, so a goal agrees with the number on screen.
float valueOfFormula(std::string_view formula, const Side& side);

// Three figures, or a whole number if it is larger.
std::string threeFigures(double value);

}  // namespace hdrlab
