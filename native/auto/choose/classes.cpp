#include "auto/choose/choice.h"
#include "auto/propose/soft.h"
#include "graph/sparse.h"
#include "search/engine.h"

namespace blockfit {
namespace {

// Blocks by classes: how many labelled nodes each block has of each.
SparseMatrix votesOf(LabelView blocks, LabelView fixed) {
  std::vector<Eigen::Triplet<double>> votes;
  for (size_t node = 0; node < fixed.size(); ++node) {
    if (fixed[node] >= 0) votes.emplace_back(blocks[node], fixed[node], 1);
  }
  SparseMatrix counts(labelCount(blocks), labelCount(fixed));
  counts.setFromTriplets(votes.begin(), votes.end());
  return counts;
}

// Picks the blocks without a labelled node that become new classes, largest first. If `wanted` is given, it
// takes that many. If the known classes seldom span two blocks, it takes all. Otherwise it takes the blocks
// that are too large to have missed every label by chance, and enough others to hold the share of nodes that
// is expected in classes not yet seen (Good 1953).
std::vector<Label> newBlocks(LabelView blocks, const SparseMatrix& votes, std::optional<size_t> wanted) {
  const std::vector<double> sizes = blockSizes(blocks, votes.rows());
  const double share = votes.sum() / blocks.size();
  std::vector<Label> unlabelled;
  for (Label block = 0; block < votes.rows(); ++block) {
    if (votes.row(block).nonZeros() == 0) unlabelled.push_back(block);
  }
  std::stable_sort(unlabelled.begin(), unlabelled.end(),
                   [&](Label a, Label b) { return sizes[a] > sizes[b]; });
  if (wanted) {
    unlabelled.resize(std::min(*wanted, unlabelled.size()));
  } else if (votes.rows() - unlabelled.size() > kTuning.classes.blocksPerClass * votes.cols()) {
    const Eigen::RowVectorXd seen = Eigen::RowVectorXd::Ones(votes.rows()) * votes;
    double unseen = ((seen.array() == 1).count() + 1) / share;
    std::erase_if(unlabelled, [&](Label block) {
      if (share * sizes[block] > std::log(votes.rows() / kTuning.classes.chanceOfMiss)) return false;
      return std::exchange(unseen, unseen - sizes[block]) < sizes[block] / 2;
    });
  }
  return unlabelled;
}

// Each class's visits to each node by short walks from its labelled nodes: n × classes.
Eigen::MatrixXd walksFrom(Context& context, const PartGraph& links, LabelView fixed) {
  const size_t n = fixed.size();
  using Rows = Eigen::Matrix<double, Eigen::Dynamic, Eigen::Dynamic, Eigen::RowMajor>;
  Rows visits = Rows::Zero(n, labelCount(fixed));
  Rows next = visits;
  for (int step = 0; step < kTuning.classes.walkSteps; ++step, visits.swap(next)) {
    context.forRanges(n, links.rows().grain(visits.cols()), [&](size_t begin, size_t end) {
      MappedRows mapped(links.rows(), n);
      next.middleRows(begin, end - begin).noalias() = mapped.tile(begin, end) * visits;
      for (size_t node = begin; node < end; ++node) {
        next.row(node) *= ratioOrZero(kTuning.classes.walk, links.masses[node]);
        if (fixed[node] >= 0) next(node, fixed[node]) += 1 / std::sqrt(std::max(links.masses[node], 1.0));
      }
    });
  }
  return visits;
}

// Each node's class, by the labelled nodes in its block. With `isNear`, labelled nodes nearby count too.
Labels classesOf(Context& context, const PartGraph& links, LabelView blocks, LabelView coarse,
                 LabelView fixed, bool isNear) {
  const SparseMatrix votes = votesOf(blocks, fixed);
  const SparseMatrix coarseVotes = votesOf(coarse, fixed);
  Labels classes(fixed.begin(), fixed.end());
  const Eigen::MatrixXd walks = isNear ? walksFrom(context, links, fixed) : Eigen::MatrixXd();
  for (size_t node = 0; node < classes.size(); ++node) {
    if (fixed[node] >= 0) continue;
    if (isNear && walks.row(node).sum() > 0) {
      const Eigen::RowVectorXd near = walks.row(node) / walks.row(node).sum();
      const Eigen::RowVectorXd around = coarseVotes.row(coarse[node]);
      Eigen::RowVectorXd chances = kTuning.classes.priorVotes * (near + around / std::max(around.sum(), 1.0));
      chances += votes.row(blocks[node]);
      // Walks and blocks rest on the same edges, so the walks count half.
      chances.array() *= near.array().sqrt();
      chances.maxCoeff(&classes[node]);
      continue;
    }
    double most = 0;
    for (SparseMatrix::InnerIterator vote(votes, blocks[node]); vote; ++vote) {
      if (vote.value() > most) classes[node] = static_cast<Label>(vote.col());
      most = std::max(most, vote.value());
    }
  }
  return classes;
}

}  // namespace

Choice classify(const Problem& problem, const Search& search, Choice choice) {
  Context& context = problem.context;
  const PartGraph& links = problem.links();
  const Labels fixed = problem.classes();
  const size_t classCount = labelCount(fixed);
  const Labels blocks = choice.chosen.labels();
  const Candidate& strongest = strongestOf(search.candidates);
  const Labels finest = strongest.score.k > choice.chosen.score.k ? strongest.labels() : blocks;
  const SparseMatrix votes = votesOf(blocks, fixed);
  const std::vector<Label> born =
      newBlocks(blocks, votes, problem.k ? std::optional(*problem.k - classCount) : std::nullopt);
  const size_t count = classCount + born.size();
  Labels labels = classesOf(context, links, finest, blocks, fixed,
                            classCount <= kTuning.mostRoles && choice.chosen.score.isAssortative);
  Labels numberOf(votes.rows(), -1);
  for (size_t i = 0; i < born.size(); ++i) numberOf[born[i]] = static_cast<Label>(classCount + i);
  for (size_t node = 0; node < labels.size(); ++node)
    labels[node] = numberOf[blocks[node]] < 0 ? labels[node] : numberOf[blocks[node]];
  completeLabels(context, links, labels);
  // If the graph shows no more blocks than there are classes, each class is one block, and the model can
  // refine them. It also can if features count in the score, since each class has its own distribution of
  // them.
  const bool areBlocks = labelCount(finest) <= count;
  choice.chosen = {.blocks = labels,
                   .structure = count <= kTuning.mostRoles ? Structure::Roles : Structure::Communities,
                   .start = Start::Given,
                   .isFinal = !areBlocks && !problem.scoresFeatures};
  judge(problem, choice.chosen);
  if (areBlocks) choice.chosen = softenedAroundPins(problem, std::move(choice.chosen));
  choice.table.clear();
  choice.confidence = {};
  return choice;
}

}  // namespace blockfit
