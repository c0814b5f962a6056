#pragma once

#include "core/tally.h"
#include "overlap/link_model.h"

namespace blockfit {

// How much one of its communities matters to a node: its present set of communities, compared with the best
// set that drops or replaces that one.
struct Stake {
  // In nats: how much higher the log-likelihood of its edges is, and how much more its set costs.
  double gain = 0;
  double cost = 0;
  // The community that it would take instead, or −1.
  Label substitute = -1;
};

// Finds the likeliest set of communities for one node, given those of all others. A set's score is the log
// chance of the node's edges, less the set's cost. It takes O(the neighbours' memberships) time for each
// community that the node has or gains. One thread may use it for node after node.
class MembershipTest {
 public:
  explicit MembershipTest(const CoverModel& model) : model_(model), pulls_(model.cover.count()) {}

  // Adds, drops or exchanges one community at a time while that gains over `leastGain` nats. Returns whether
  // the set changed.
  bool improve(const Context& context, Node node, double leastGain);
  // Keeps the node's set. Returns the chance that it is in its main community, among the sets one step away.
  double confidenceOf(Node node);
  // Keeps the node's set, and gives a stake for each community in it. Returns the node's part of the whole
  // cover's gain and cost.
  Stake weigh(Node node, std::span<Stake> stakes);
  // The outcome of `improve`, until the next call.
  std::span<const Membership> memberships();

 private:
  // One community of one neighbour.
  struct Lead {
    uint32_t edge;
    Label community;
    float expected;
  };
  // A community in the node's set, or the candidate for joining it. `portion` is its edges per member, by
  // which the node's inner edges are divided among the set.
  struct Column {
    Label community = 0;
    double portion = 0;
    double cost = 0;
    // For each edge, the portion times the odds that this community made it and not the background.
    std::vector<float> odds;
  };
  // A step from the present set: the column to drop, and whether to add the candidate.
  struct Step {
    size_t dropped;
    bool adds;
    // Of the set that it leads to.
    double gain;
    double cost;

    double score() const { return gain - cost; }
  };

  void load(Node node);
  void fill(Column& column, Label community) const;
  void addUp();
  bool findCandidate();
  Step stepOf(size_t dropped, bool adds) const;
  const std::vector<Step>& steps();

  const CoverModel& model_;
  Node node_ = 0;
  // The number of edges, padded to whole SIMD packs with weights of 0.
  size_t width_ = 0;
  std::vector<float> weights_;
  // For each edge, the odds of an inner edge over the background's rate.
  std::vector<float> priors_;
  double inner_ = 0;
  float prior_ = 0;
  std::vector<Lead> leads_;
  std::vector<float> leadGains_;
  // The first `size_` are the node's set, and the next is the candidate.
  std::array<Column, kMostMemberships + 1> columns_;
  size_t size_ = 0;
  // The sums over the set.
  std::vector<float> odds_;
  double portion_ = 0;
  double cost_ = 0;
  Tally pulls_;
  std::vector<Step> steps_;
  std::vector<Membership> outcome_;
};

}  // namespace blockfit
