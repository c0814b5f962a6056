#pragma once

#include "auto/fitting.h"

// The stages of which plans are made, in the order in which they run.
namespace blockfit {

using Stage = void (*)(Fitting&);

// Proposing: these add candidates. The searches among them are skipped once `isExplained` is set, which means
// that the model fits a candidate.

// The connected components, which on most graphs are one block.
void proposeComponents(Fitting& fitting);
// Counts a few blocks by the eigenvalues, and refines them with soft labels (a probability for each block).
// It runs only where degrees are even. The count is reliable there, and may make the multilevel search
// unnecessary.
void proposeCountedIfEven(Fitting& fitting);
// Communities from the multilevel search, and coarser ones from merging them step by step.
void proposeCommunities(Fitting& fitting);
// Counts the blocks, if that has not been done.
void proposeCounted(Fitting& fitting);
// Blocks that may link in any pattern, from the leading eigenvectors, and coarser ones from merging them.
void proposeRoles(Fitting& fitting);
// With k given: blocks that differ in degree.
void proposeDegreeClasses(Fitting& fitting);
// Soft labels from the candidate with most evidence, if k is given or that evidence is weak.
void proposeSoftened(Fitting& fitting);
// The start labels, with k blocks.
void proposeStart(Fitting& fitting);
// The earlier labels as they are, where their evidence is needed to tell how to read the edges.
void proposeEarlier(Fitting& fitting);

// An idle thread calls these with a Fitting of its own, to compute ahead what the stages above will need (see
// HeadStart). countsFirst() tells whether the eigenvalues are counted before the multilevel search.
bool countsFirst(const Fitting& fitting);
void prepareCommunities(Fitting& fitting);
void prepareRoles(Fitting& fitting);

// Keeps the features that are related to the edges, for a fit that starts from given labels and has no
// search.
void admitFeatures(Fitting& fitting);

// Choosing: these set `chosen`.

void choose(Fitting& fitting);
// Keeps the features that are related to the edges. If they suggest better blocks than any that the edges
// gave, it chooses among those.
void consultFeatures(Fitting& fitting);
// Gives every node one of the classes in `fixed`, guided by the chosen blocks. A block without a fixed node
// may become a new class.
void classify(Fitting& fitting);
// Chooses the start labels, with a block for each class of fixed nodes.
void pinStart(Fitting& fitting);

// Finishing. Every move and merge from here on must respect the pins (nodes whose label the user fixed), the
// size limits and connectedness.

// Weights each layer, in the sum of the layers' links, by how clearly it shows the blocks.
void weighLayers(Fitting& fitting);
// In an update, moves pinned nodes back to the earlier community that their class names, if the search has
// put them elsewhere.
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
