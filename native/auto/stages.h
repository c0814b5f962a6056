#pragma once

#include "auto/fitting.h"

// The stages of which plans are made, in the order in which they run.
namespace blockfit {

using Stage = void (*)(Fitting&);

// Proposing: these add candidates, and do nothing once the graph is explained.

// The connected components, which on most graphs are one block.
void proposeComponents(Fitting& fitting);
// A few blocks that the spectrum has counted, refined with soft labels. Where degrees are even, the spectrum
// is sharp and comes first, as it may spare the engine.
void proposeCountedIfEven(Fitting& fitting);
// Assortative blocks from the multilevel engine, and the ladder of their merges.
void proposeCommunities(Fitting& fitting);
// Counts the blocks, if that has not been done.
void proposeCounted(Fitting& fitting);
// Blocks that may link in any pattern, from the leading eigenvectors, and the ladder of their merges.
void proposeRoles(Fitting& fitting);
// With k given: blocks that differ in degree.
void proposeDegreeClasses(Fitting& fitting);
// Soft labels from the strongest candidates, if hard ones are faint.
void proposeSoftened(Fitting& fitting);
// The start labels, with k blocks.
void proposeStart(Fitting& fitting);
// The earlier labels, adapted to the graph as it is now.
void proposeUpdate(Fitting& fitting);

// Choosing: these set `chosen`.

void choose(Fitting& fitting);
// Turns the chosen blocks into the classes of the fixed nodes, and further ones.
void classify(Fitting& fitting);

// Finishing.

// Moves the chosen candidate's nodes to where they are likeliest.
void refine(Fitting& fitting);
// Makes communities connected, and keeps their sizes within the limits, where the request asks for it.
void keepPromises(Fitting& fitting);
// Gives the final labels their confidence.
void weigh(Fitting& fitting);
// Judges the final labels, and builds the levels around them.
void addLevels(Fitting& fitting);

}  // namespace blockfit
