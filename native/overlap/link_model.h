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
// A node has no parameters but its set of communities. Its main one says what share of its edges is inner,
// and that share is divided among the set in proportion to the communities' edges per member.
struct CoverModel {
  struct Community {
    double size = 0;
    // The edge ends that it is expected to make.
    double volume = 0;
    // The share of its main members' edges that some community makes.
    double inner = 0;
    // Their degrees, and two edges more, of which one is inner.
    double mainMass = 0;

    double edgesPerMember() const { return (volume + 1) / (size + 1); }
  };

  // Starts from a partition. The links' weights must count as evidence, and outlive the model.
  CoverModel(Context& context, const PartGraph& graph, LabelView labels);

  // Estimates all that follows from the cover, by the shares that were last found.
  void refresh();
  // For a cover that has settled.
  double measuredDispersion() const;
  // The inner share of the node's main community without the node, or a hub would set its own standard.
  double innerOfPeers(Node node) const;
  // From now on each community keeps half of its present members' number, or a needless one would dwindle to
  // one.
  void keepAll();
  bool keepsAll() const { return !leastSizes.empty(); }
  // The communities that have members.
  size_t liveCount() const;
  // What it takes to name one of a node's communities, in nats, if that has `others` further members.
  double namingCost(double others) const { return keepsAll() ? 0 : std::log(memberships / (others + 1)); }

  const PartGraph& links;
  double volume;
  Cover cover;
  // Each node's community that makes most of its edges.
  Labels mains;
  std::vector<Community> communities;
  Background background;
  double memberships = 0;
  // What a set of each size costs beside naming its communities, in nats.
  std::array<double, kMostMemberships + 1> setCosts{};
  // How much more the nodes' edges vary about the model than chance allows, as a ratio of variances.
  double dispersion = 1;
  // Where the number of communities is given, the size that each must keep. None is then favoured for its
  // size.
  std::vector<double> leastSizes;

 private:
  // After each of its communities, a node has this chance of one more.
  void priceSets(double chanceOfMore);
};

}  // namespace blockfit
