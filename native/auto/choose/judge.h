#pragma once

#include "auto/choose/candidate.h"
#include "auto/pose/problem.h"

// All scores come from here.
namespace blockfit {

// Writes the candidate's score; `blocks` is the graph of its blocks.
void judge(const Problem& problem, Candidate& candidate, const LayeredGraph& blocks);
// The same from its labels alone, in O(m). Returns the graph of those of its blocks that are in use.
LayeredGraph judge(const Problem& problem, Candidate& candidate);

// What the problem's features add to the evidence of labels whose edges have this score.
double creditOfFeatures(const Problem& problem, LabelView labels, const Score& score);

// The candidate with most evidence; the first of equals.
const Candidate& strongestOf(const Candidates& candidates);

// The most evidence that any communities have, or 0.
double evidenceOfCommunities(const Candidates& candidates);

// Blocks are "faint" if their evidence is no more than the length of their labels.
inline bool isFaint(const Score& score) { return score.evidence <= score.entropy; }

// Whether communities with this evidence have more than any division in two could, so that roles need no
// search.
bool leavesNoRoom(const Problem& problem, double evidence);

// Whether the graph could have been drawn from these blocks.
bool fits(const Problem& problem, LabelView labels, const LayeredGraph& blocks);
// The same of a candidate. Only the first call can cost a pass over the edges.
bool fits(const Problem& problem, const Candidate& candidate);

// Whether the blocks explain the triangles too. Those that they do not are taken for evidence of communities,
// which the test above cannot see where the blocks were made of them.
bool explainsTriangles(const Problem& problem, LabelView labels);

}  // namespace blockfit
