#include "auto/guided.h"

#include "auto/communities.h"
#include "auto/evidence.h"
#include "auto/hierarchy.h"
#include "auto/role_moves.h"
#include "graph/sparse.h"
#include "multilevel/engine.h"

namespace blockfit {
namespace {

// How far a known label reaches: a walk from it goes on with this chance.
constexpr double kWalk = 0.8;
// After this many steps, a fifteenth of the walks are left.
constexpr int kWalkSteps = 12;
// A fine block may have no labelled member, so its surroundings count as this many.
constexpr double kPriorVotes = 2;

Label commonest(LabelView labels) {
  std::vector<double> counts(std::max<size_t>(1, labelCount(labels)), 0.0);
  for (const Label label : labels) counts[std::max(label, 0)] += label >= 0;
  return static_cast<Label>(argMax(counts.data(), counts.size()));
}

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

// The blocks without a labelled node that are communities of their own, largest first. If a class seldom
// spans two blocks, all are. Otherwise they are those too large to have been missed by chance, and as many
// more as hold the share of nodes that is expected in classes not yet seen (Good 1953).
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
  } else if (votes.rows() - unlabelled.size() > 1.2 * votes.cols()) {
    const Eigen::RowVectorXd seen = Eigen::RowVectorXd::Ones(votes.rows()) * votes;
    double unseen = ((seen.array() == 1).count() + 1) / share;
    std::erase_if(unlabelled, [&](Label block) {
      if (share * sizes[block] > std::log(100.0 * votes.rows())) return false;
      return std::exchange(unseen, unseen - sizes[block]) < sizes[block] / 2;
    });
  }
  return unlabelled;
}

// Each class's visits to each node by short walks from its labelled nodes: n × classes.
Eigen::MatrixXd walksFrom(Context& context, const Level& links, LabelView fixed) {
  const size_t n = fixed.size();
  using Rows = Eigen::Matrix<double, Eigen::Dynamic, Eigen::Dynamic, Eigen::RowMajor>;
  Rows visits = Rows::Zero(n, labelCount(fixed));
  Rows next = visits;
  for (int step = 0; step < kWalkSteps; ++step, visits.swap(next)) {
    context.forRanges(n, links.rows().grain(visits.cols()), [&](size_t begin, size_t end) {
      MappedRows mapped(links.rows(), n);
      next.middleRows(begin, end - begin).noalias() = mapped.tile(begin, end) * visits;
      for (size_t node = begin; node < end; ++node) {
        next.row(node) *= ratioOrZero(kWalk, links.masses[node]);
        if (fixed[node] >= 0) next(node, fixed[node]) += 1 / std::sqrt(std::max(links.masses[node], 1.0));
      }
    });
  }
  return visits;
}

// Each node's class, by the labelled nodes in its block; where there are few classes, nearby ones count too.
Labels classify(Context& context, const Level& links, LabelView blocks, LabelView coarse, LabelView fixed,
                bool isNear) {
  const SparseMatrix votes = votesOf(blocks, fixed);
  const SparseMatrix coarseVotes = votesOf(coarse, fixed);
  Labels classes(fixed.begin(), fixed.end());
  const Eigen::MatrixXd walks = isNear ? walksFrom(context, links, fixed) : Eigen::MatrixXd();
  for (size_t node = 0; node < classes.size(); ++node) {
    if (fixed[node] >= 0) continue;
    if (isNear && walks.row(node).sum() > 0) {
      const Eigen::RowVectorXd near = walks.row(node) / walks.row(node).sum();
      const Eigen::RowVectorXd around = coarseVotes.row(coarse[node]);
      Eigen::RowVectorXd chances = kPriorVotes * (near + around / std::max(around.sum(), 1.0));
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

void completeLabels(const Context& context, const Level& links, Labels& labels) {
  spreadLabels(context, links, labels);
  std::replace(labels.begin(), labels.end(), -1, commonest(labels));
}

Outcome refineStart(Context& context, const SearchSpec& spec, Labels start, size_t k) {
  const Problem& problem = spec.problem;
  completeLabels(context, problem.links, start);
  Proposal proposal{{}, Start::Given};
  if (spec.softener != nullptr && spec.softener->affords(k)) {
    proposal = (*spec.softener)(start, k, Start::Given);
    spec.softener->fillBlocks(proposal);
  } else {
    if (labelCount(start) < k) {
      start = splitUpTo(context, problem.links, std::move(start), k, spec.seed);
      start = descend(context, problem, problem.links, std::move(start), k, spec.seed).back().labels();
    }
    Random random(spec.seed);
    DescriptionLength length;
    if (k <= kMostRoles && spec.structure != Structure::Communities) {
      moveAmongRoles(context, problem, start, 20);
    } else {
      climb(context, problem.links, start, length, random, {.moves = {.keepsCount = true}});
    }
    proposal.score = scoreOf(context, problem, start);
    proposal.blocks = std::move(start);
  }
  const Attempt attempt{Start::Given, proposal.soft ? proposal.soft->chosen.model : problem.nullModel,
                        proposal.score.evidence};
  return {.chosen = std::move(proposal), .attempts = {attempt}};
}

Outcome fitAroundFixed(Context& context, const SearchSpec& spec, LabelView fixed, std::optional<size_t> k) {
  const Problem& problem = spec.problem;
  const size_t classCount = labelCount(fixed);
  Problem free = problem;
  free.links.pinned.clear();
  const std::optional<Softener> softener =
      spec.softener != nullptr ? std::optional(spec.softener->on(free)) : std::nullopt;
  const SearchSpec unguided{free, softener ? &*softener : nullptr, spec.structure, spec.seed};
  const Outcome found = k ? findBlocks(context, unguided, *k) : chooseBlocks(context, unguided);
  const Labels blocks = found.chosen.labels();
  const Labels finest = found.finer ? found.finer->labels() : blocks;
  const SparseMatrix votes = votesOf(blocks, fixed);
  const std::vector<Label> born = newBlocks(blocks, votes, k ? std::optional(*k - classCount) : std::nullopt);
  const size_t count = classCount + born.size();
  Labels labels = classify(context, problem.links, finest, blocks, fixed,
                           classCount <= kMostRoles && found.chosen.score.isAssortative);
  Labels numberOf(votes.rows(), -1);
  for (size_t i = 0; i < born.size(); ++i) numberOf[born[i]] = static_cast<Label>(classCount + i);
  for (size_t node = 0; node < labels.size(); ++node)
    labels[node] = numberOf[blocks[node]] < 0 ? labels[node] : numberOf[blocks[node]];
  completeLabels(context, problem.links, labels);
  Proposal proposal{scoreOf(context, problem, labels), Start::Given, labels};
  // Where the graph shows no more blocks than there are classes, the classes are blocks, and the model can
  // refine them.
  const bool areBlocks = labelCount(finest) <= count;
  if (areBlocks && spec.softener != nullptr && spec.softener->affords(count) && spec.softener->keepsPins()) {
    Proposal soft = (*spec.softener)(labels, count, Start::Given);
    if (soft.score.k == count) proposal = std::move(soft);
  }
  return {.chosen = std::move(proposal), .attempts = found.attempts, .isSettled = !areBlocks};
}

}  // namespace blockfit
