#include "auto/search.h"

#include <map>

#include "auto/choice.h"
#include "auto/communities.h"
#include "auto/evidence.h"
#include "auto/hierarchy.h"
#include "auto/role_moves.h"
#include "auto/roles.h"
#include "auto/saturation.h"
#include "fit/degree_law.h"
#include "select/criteria.h"
#include "spectral/bethe_hessian.h"

namespace blockfit {
namespace {

// Above this dispersion, the members of a block differ in their neighbours by more than chance.
constexpr double kMisfit = 1.15;
// What roles pay on top for their labels, on a weighted graph. Noise gains up to a tenth of their cost.
constexpr double kDoubtOfWeights = 0.2;
// The Bethe Hessian's count is a limit law, and unsafe on fewer nodes.
constexpr size_t kLeastSpectralNodes = 200;

class Search {
 public:
  Search(Context& context, const SearchSpec& spec)
      : context_(context),
        problem_(spec.problem),
        spec_(spec),
        graph_(*spec.problem.layers[0].graph),
        isAmple_(problem_.work() <= kAmpleWork),
        saturation_(
            std::max(saturationGain(problem_), problem_.isTamed ? strengthGain(context, problem_) : 0)) {}

  Outcome choose() {
    offer({{}, Start::Multilevel, Labels(problem_.size(), 0)});
    if (problem_.links.rows().entryCount() == 0 && problem_.layers.size() == 1) return outcome();
    // Where degrees are even the spectrum is sharp, and may spare the engine.
    isExplained_ = hasEvenDegrees() && explainBySpectrum();
    if (isExplained_ && !isAmple_) return outcome();
    const Communities found = runEngine(isExplained_ ? 0 : kAmpleWork);
    if (spec_.structure != Structure::Roles && isPlain(context_, problem_.links, found.first))
      return plain(found.first);
    descendFrom(found.finest);
    if (!isExplained_ && mayFewBlocksWin()) {
      isExplained_ =
          !hasEvenDegrees() && explainBySpectrum() && proposals_[strongest()].score.k <= kFewBlocks;
      if ((isAmple_ || !isExplained_) && allowsRoles()) searchRoles();
    }
    if (!isExplained_) softenLeaders();
    return outcome();
  }

  Outcome find(size_t k) {
    givenK_ = k;
    if (k == 1 || k == problem_.size()) {
      offer(scored(k == 1 ? Labels(problem_.size(), 0) : singletons(k), Start::Multilevel));
      return outcomeAt(k);
    }
    const bool isSoft = spec_.softener != nullptr && spec_.softener->affords(k);
    if (isSoft && k <= kFewBlocks && hasEvenDegrees() && problem_.size() >= kLeastSpectralNodes) {
      offer(softened(startLabels(Start::Scp, k), k, Start::Scp));
      // Blocks that differ in degree alone have no evidence, and leave no trace in the spectrum.
      if (!isAmple_ && proposals_.back().score.evidence > 0 && fits(proposals_.back())) return outcomeAt(k);
    }
    const Communities found = runEngine(kAmpleWork);
    const bool isAsPlain = labelCount(found.first) == k && isPlain(context_, problem_.links, found.first);
    if (spec_.structure != Structure::Roles && isAsPlain) return plain(found.first);
    offerAll(descend(context_, problem_, links_, splitUpTo(context_, links_, found.finest, k, spec_.seed), k,
                     spec_.seed));
    if (allowsRoles() && k <= kMostRoles) searchRolesAt(k);
    if (isSoft) softenAt(k);
    return outcomeAt(k);
  }

 private:
  bool allowsRoles() const { return spec_.structure != Structure::Communities; }

  bool hasSpectrum() const {
    return spec_.softener != nullptr && !graph_.isWeighted() && !graph_.isDirected();
  }
  bool hasEvenDegrees() const {
    return hasSpectrum() && branchingOf(graph_) <= kUneven * graph_.volume() / graph_.nodeCount();
  }
  bool fits(const Proposal& proposal) const {
    const Labels labels = proposal.labels();
    return neighbourDispersion(context_, graph_, labels, labelCount(labels)) <= kMisfit;
  }

  Proposal scored(Labels labels, Start start) const {
    return {scoreOf(context_, problem_, labels), start, std::move(labels)};
  }
  Proposal softened(LabelView labels, size_t k, Start start, std::optional<Model> model = {}) const {
    return (*spec_.softener)(labels, k, start, model);
  }
  Labels startLabels(Start start, size_t k) const {
    Starts starts(graph_, k, spec_.seed, givenK_ ? kStartTolerance : 3 * kStartTolerance);
    starts.prepare(context_, std::array{start});
    return starts.labels(context_, start, k);
  }

  void offer(Proposal proposal) {
    const bool isWhole = !proposal.soft || proposal.soft->k == proposal.score.k;
    if (!isWhole && !givenK_) return;
    if (!proposal.score.isAssortative) {
      if (!allowsRoles() && proposal.start != Start::Multilevel) return;
      // The noise of weights is only estimated, and free patterns of links are quick to fit the error.
      proposal.score.evidence -=
          saturation_ + (graph_.isWeighted() ? kDoubtOfWeights * proposal.score.entropy : 0);
    }
    proposals_.push_back(std::move(proposal));
  }
  void offerAll(Proposals proposals) {
    for (Proposal& proposal : proposals) offer(std::move(proposal));
  }

  // Returns whether the spectrum shows so few blocks that it has counted them all, and they fit.
  bool explainBySpectrum() {
    if (!hasSpectrum()) return false;
    const Outliers outliers = findOutliers(context_, graph_, spec_.seed);
    if (outliers.isCut) return false;
    const size_t k = outliers.count + 1;
    // Where blocks differ in degree, the sparsest can hide in the noise until a lighter regularisation lifts
    // it out.
    const bool mayHideOne = problem_.work() <= 4 * kAmpleWork &&
                            degreeDispersion(spec_.softener->whole()) > kMisfit && k < problem_.size();
    Proposals found(2);
    context_.forEach(2, [&](size_t i) {
      if (i == 0 && k > 1)
        found[0] = softened(outliers.cluster(context_, k, spec_.seed), k, Start::Spherical);
      if (i == 1 && mayHideOne) found[1] = softened(startLabels(Start::Scp, k + 1), k + 1, Start::Scp);
    });
    if (k > 2 && outliers.sureCount < outliers.count)
      found.push_back(softened(outliers.cluster(context_, k - 1, spec_.seed), k - 1, Start::Spherical));
    std::erase_if(found, [](const Proposal& proposal) { return !proposal.soft; });
    offerAll(std::move(found));
    const Proposal& best = proposals_[strongest()];
    return problem_.size() >= kLeastSpectralNodes && best.score.k >= k && fits(best);
  }

  // With several layers, the engine climbs their sum and each alone, since a sum can cancel.
  Communities runEngine(double budget) {
    links_ = problem_.links;
    Communities best = findCommunities(context_, links_, spec_.seed, budget);
    const size_t count = problem_.layers.size();
    if (count == 1 || (count > kFewBlocks && !isAmple_)) return best;
    double most = scoreOf(context_, problem_, best.finest).evidence;
    for (size_t layer = 0; layer < count; ++layer) {
      if (!problem_.layers[layer].binds) continue;
      std::vector<double> factors(count, 0.0);
      factors[layer] = 1;
      Level alone = linksOf(context_, problem_.layers, factors);
      Communities found = findCommunities(context_, alone, spec_.seed, 0);
      const double evidence = scoreOf(context_, problem_, found.finest).evidence;
      if (evidence <= most) continue;
      most = evidence;
      best.finest = std::move(found.finest);
      links_ = std::move(alone);
    }
    return best;
  }

  void descendFrom(const Labels& finest) {
    if (isExplained_) return offer(scored(finest, Start::Multilevel));
    const size_t count = labelCount(finest);
    // If blocks link to each other at random, no merge can do better.
    if (count > kFewBlocks && problem_.layers.size() == 1 &&
        linkAtRandom(context_, aggregate(context_, links_, finest, count))) {
      Proposal flat = scored(finest, Start::Multilevel);
      isFlat_ = flat.score.evidence > 0;
      if (isFlat_) return offer(std::move(flat));
    }
    // The engine's own measure may have merged everything where the score would not.
    const size_t least = std::min<size_t>(isAmple_ ? 4 : 1, problem_.size());
    offerAll(descend(context_, problem_, links_, splitUpTo(context_, links_, finest, least, spec_.seed), 2,
                     spec_.seed));
  }

  // A division in two tells at most ln 2 nats an edge. Where the engine has more than that, it has found the
  // graph's main structure, and only a small graph with more to explain, in not too many blocks, is worth the
  // second search.
  bool mayFewBlocksWin() const {
    const double halving = problem_.links.volume() / 2 * std::log(2);
    const Score& best = proposals_[strongest()].score;
    return (isAmple_ && !isFlat_ && best.k <= 4 * kMostRoles) || best.evidence < halving;
  }

  size_t roleLimit() const { return std::min(kMostRoles, std::max<size_t>(2, problem_.size() / 4)); }

  // The last vectors are mostly noise, so there are fewer of them than blocks.
  Proposals rolesFrom(size_t most, size_t least) const {
    const size_t vectors = most <= kFewBlocks ? most : 5 * most / 8;
    return descendRoles(context_, problem_, spectralRoles(context_, problem_, most, vectors, spec_.seed),
                        least, Start::Spherical);
  }

  void searchRoles() {
    if (!isAmple_) {
      offerAll(rolesFrom(kFewBlocks, 2));
      // It goes on only if its finest proposal leads.
      const Proposal& best = proposals_[strongest()];
      if (best.start == Start::Multilevel || best.score.k < kFewBlocks) return;
    }
    offerAll(rolesFrom(roleLimit(), 2));
  }

  void searchRolesAt(size_t k) {
    Labels polished = proposals_.back().labels();
    moveAmongRoles(context_, problem_, polished, 10);
    offer(scored(std::move(polished), Start::Modularity));
    if (!isAmple_ && k > kFewBlocks && !mayFewBlocksWin()) return;
    offerAll(descendRoles(context_, problem_, spectralRoles(context_, problem_, k, k, spec_.seed), k,
                          Start::Spherical));
    if (problem_.work() <= 2 * kAmpleWork && roleLimit() > k) offerAll(rolesFrom(roleLimit(), k));
  }

  void softenAt(size_t k) {
    Proposals starts;
    std::copy_if(proposals_.begin(), proposals_.end(), std::back_inserter(starts),
                 [&](const Proposal& proposal) { return proposal.score.k == k && !proposal.soft; });
    std::stable_sort(starts.begin(), starts.end(),
                     [](const auto& a, const auto& b) { return a.score.evidence > b.score.evidence; });
    starts.resize(std::clamp<size_t>(8 * kAmpleWork / (problem_.work() * k), 1, starts.size()));
    // Moves of hard labels can spoil the start of faint blocks.
    for (const Start start : {Start::Spherical, Start::Assortative}) {
      if (isAmple_ && allowsRoles() && k <= kFewBlocks) starts.push_back({{}, start, startLabels(start, k)});
    }
    context_.forEach(starts.size(),
                     [&](size_t i) { starts[i] = softened(starts[i].labels(), k, starts[i].start); });
    std::erase_if(proposals_, [&](const Proposal& proposal) {
      return proposal.score.k == k && !proposal.soft && allowsRoles();
    });
    offerAll(std::move(starts));
    if (!allowsRoles() || graph_.isWeighted() || proposals_[strongest()].score.evidence > 0) return;
    // Nothing shows beyond the degrees, so they are all that blocks can be about.
    Proposal byDegree = softened(degreeStart(context_, graph_, k, spec_.seed), k, Start::Degrees, Model::Sbm);
    if (degreeDispersion(graph_) > kUneven && degreeDispersion(graph_, byDegree.blocks, k) <= kUneven)
      proposals_.clear();
    offer(std::move(byDegree));
  }

  // Soft labels polish the winner. If that is a single block, they may yet show two or three faint ones.
  void softenLeaders() {
    if (spec_.softener == nullptr) return;
    const size_t leader = winner();
    const Proposal best = proposals_[leader];
    if (best.score.k == 1) {
      for (size_t k = 2; k <= 3 && k < problem_.size() && isAmple_; ++k)
        offer(softened(startLabels(Start::Spherical, k), k, Start::Spherical));
    } else if (!best.soft && !(isFlat_ && best.start == Start::Multilevel) &&
               spec_.softener->affords(best.score.k) && (allowsRoles() || fits(best))) {
      Proposal soft = softened(best.labels(), best.score.k, best.start);
      if (!soft.soft->converged || soft.score.k < best.score.k ||
          soft.score.evidence < 0.9 * best.score.evidence ||
          soft.score.isAssortative < best.score.isAssortative)
        return;
      // It keeps its rank, as its rivals have not had the same polish.
      soft.score = best.score;
      proposals_[leader] = std::move(soft);
    }
  }

  size_t strongest() const { return strongestOf(proposals_); }
  std::vector<double> merits() const {
    return meritsOf(proposals_, {problem_.size(), isExplained_, !problem_.sides.empty() && !spec_.structure});
  }
  size_t winner() const { return argMax(merits().data(), proposals_.size()); }

  Outcome outcomeOf(size_t index) {
    Outcome result{proposals_[index]};
    result.isFlat = isFlat_ && result.chosen.start == Start::Multilevel;
    const Proposal& finest = proposals_[strongest()];
    if (finest.score.k > result.chosen.score.k && finest.score.evidence > 0) result.finer = finest;
    for (const Proposal& proposal : proposals_) {
      if (proposal.score.k != result.chosen.score.k) continue;
      result.attempts.push_back({proposal.start,
                                 proposal.soft ? proposal.soft->chosen.model : problem_.nullModel,
                                 proposal.score.evidence});
    }
    return result;
  }

  Outcome outcome() {
    const std::vector<double> all = merits();
    Outcome result = outcomeOf(argMax(all.data(), all.size()));
    std::map<size_t, double> bestOfK;
    for (size_t i = 0; i < all.size(); ++i) {
      double& best = bestOfK.try_emplace(proposals_[i].score.k, all[i]).first->second;
      best = std::max(best, all[i]);
    }
    for (const auto& [k, merit] : bestOfK) result.table.push_back({k, merit});
    return result;
  }

  Outcome outcomeAt(size_t k) {
    std::vector<double> evidences;
    evidences.reserve(proposals_.size());
    for (const Proposal& proposal : proposals_)
      evidences.push_back((proposal.soft ? proposal.soft->k : proposal.score.k) == k ? proposal.score.evidence
                                                                                     : -kInfinity);
    Outcome result = outcomeOf(argMax(evidences.data(), evidences.size()));
    if (result.chosen.soft) spec_.softener->fillBlocks(result.chosen);
    return result;
  }

  Outcome plain(const Labels& labels) {
    proposals_ = {scored(labels, Start::Multilevel)};
    Outcome result = givenK_ ? outcomeOf(0) : outcome();
    result.isSettled = true;
    return result;
  }

  Context& context_;
  const Problem& problem_;
  const SearchSpec& spec_;
  const Graph& graph_;
  bool isAmple_;
  double saturation_;
  // Whether the spectrum has counted all blocks, and they fit.
  bool isExplained_ = false;
  // Whether the engine's blocks link to each other at random.
  bool isFlat_ = false;
  std::optional<size_t> givenK_;
  // What the engine's best run climbed.
  Level links_;
  Proposals proposals_;
};

}  // namespace

Outcome chooseBlocks(Context& context, const SearchSpec& spec) { return Search(context, spec).choose(); }

Outcome findBlocks(Context& context, const SearchSpec& spec, size_t k) {
  return Search(context, spec).find(k);
}

}  // namespace blockfit
