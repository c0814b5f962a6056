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
// The earlier labels as they are, where their evidence is needed to tell how to read the edges.
void proposeEarlier(Fitting& fitting);

// For an idle thread, with a Fitting of its own: these fill the head start of the stages above.
bool countsFirst(const Fitting& fitting);
void prepareCommunities(Fitting& fitting);
void prepareRoles(Fitting& fitting);

// Keeps the features that the edges follow, where the labels are given and need no search.
void admitFeatures(Fitting& fitting);

// Choosing: these set `chosen`.

void choose(Fitting& fitting);
// Keeps the features that the edges follow, and chooses among the blocks that they suggest if those are
// better than any that the edges gave.
void consultFeatures(Fitting& fitting);
// Turns the chosen blocks into the classes of the fixed nodes, and further ones.
void classify(Fitting& fitting);
// Chooses the start labels, with a block for each class of fixed nodes.
void pinStart(Fitting& fitting);

// Finishing. Every move and merge from here on is bound by the pins, the limits and connectedness.

// Lets each layer count in the links by how clearly it shows the blocks.
void weighLayers(Fitting& fitting);
// In an update, moves pins to the earlier community that their class names, if the search has found it apart.
void anchorPins(Fitting& fitting);
// Chooses the earlier labels, adapted where the graph has changed.
void follow(Fitting& fitting);
// Moves the chosen candidate's nodes to where they are likeliest.
void refine(Fitting& fitting);
// Divides, merges and connects the blocks that do not meet the request.
void constrain(Fitting& fitting);
// Gives the final labels their confidence.
void weigh(Fitting& fitting);
// Goes back to the earlier labels, adapted, unless the chosen ones are clearly better.
void preferEarlier(Fitting& fitting);
// Judges the final labels, and builds the levels around them.
void addLevels(Fitting& fitting);

}  // namespace blockfit
