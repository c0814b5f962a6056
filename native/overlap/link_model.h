#pragma once

#include <array>
#include <cmath>

#include "overlap/background.h"

namespace blockfit {

// Link communities (Ball, Karrer and Newman 2011): each edge is made by one community that both its ends are
// in, or by the background. The rate between nodes i and j, over what their degrees predict, is
//
//     (1 − inner_i) · background + Σ_c expected_ic · expected_jc · volume / volume_c.
//
// A node has no parameters but its set of communities. An edge is "inner" if a community made it. A node's
// main community sets the share of its edges that are inner, and that share is divided among its set in
// proportion to the communities' edges per member.
struct CoverModel {
  struct Community {
    double size = 0;
    // The edge ends that it is expected to make.
    double volume = 0;
    // The share of its main members' edges that some community makes.
    double inner = 0;
    // The sum of its main members' degrees, plus a prior of two edges, of which one is inner.
    double mainMass = 0;

    double edgesPerMember() const { return (volume + 1) / (size + 1); }
  };

  // Starts from a partition. `graph` must outlive the model, and its weights must be scaled to act as counts
  // of edges (see asEvidence).
  CoverModel(Context& context, const PartGraph& graph, LabelView labels);

  // Starts from a cover whose `found` shares are set.
  CoverModel(const PartGraph& graph, Cover start);

  // Estimates all that follows from the cover, by the shares that were last found.
  void refresh();
  // Estimates `dispersion`, but as no less than `least`. Valid only after settle().
  double measuredDispersion(double least = 1) const;
  // The weight that the model expects between two nodes.
  double rateOf(Node first, Node second) const;
  // The inner share of the node's main community, leaving the node out. Otherwise a hub would be judged
  // mostly against itself.
  double innerOfPeers(Node node) const;
  // For a given k: from here on, no community may shrink below half its present size. Otherwise one that the
  // graph does not need would dwindle to a single node.
  void keepAll();
  bool keepsAll() const { return !leastSizes.empty(); }
  // The communities that have members.
  size_t liveCount() const;
  // The cost in nats of recording that a node is in a community with `others` further members. Larger
  // communities are likelier, and so cheaper.
  double namingCost(double others) const { return keepsAll() ? 0 : std::log(memberships / (others + 1)); }

  const PartGraph& links;
  double volume;
  Cover cover;
  // Each node's community that makes most of its edges.
  Labels mains;
  std::vector<Community> communities;
  Background background;
  double memberships = 0;
  // By the number of communities that a node is in, the cost in nats on top of their namingCost().
  std::array<double, kMostMemberships + 1> setCosts{};
  // How much more the nodes' edges vary about the model than chance allows, as a ratio of variances.
  double dispersion = 1;
  // Where the number of communities is given, the size that each must keep. None is then favoured for its
  // size.
  std::vector<double> leastSizes;

 private:
  // Fills setCosts, given that after each of its communities a node has this chance of one more.
  void priceSets(double chanceOfMore);
};

}  // namespace blockfit
