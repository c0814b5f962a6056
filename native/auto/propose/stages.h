#pragma once

#include "auto/propose/head_start.h"
#include "auto/propose/search.h"

// The stages of propose(). Each adds candidates, and may end the search.
namespace blockfit {

struct OpenSearch : Search {
  HeadStart& headStart;
  // The leading eigenvectors, once they have been computed.
  Matrix eigenvectors{};
};

// Whether degrees are even. The count by eigenvalues is reliable there, and may spare the multilevel search.
bool countsFirst(const Problem& problem);
// Counts a few blocks by the eigenvalues, and refines them with soft labels (a probability for each block).
void proposeCounted(const Problem& problem, OpenSearch& search);
// Communities from the multilevel search, and coarser ones from merging them step by step.
void proposeCommunities(const Problem& problem, OpenSearch& search);
// Blocks that may link in any pattern, from the leading eigenvectors, and coarser ones from merging them.
void proposeRoles(const Problem& problem, OpenSearch& search);
// With k given: blocks that differ in degree.
void proposeDegreeClasses(const Problem& problem, OpenSearch& search);
// Soft labels from the candidate with most evidence, if k is given or that evidence is weak.
void proposeSoftened(const Problem& problem, OpenSearch& search);

// An idle thread calls these, to compute ahead what the stages will need (see HeadStart).
void prepareCommunities(const Problem& problem, HeadStart& headStart);
void prepareRoles(const Problem& problem, HeadStart& headStart);

}  // namespace blockfit
