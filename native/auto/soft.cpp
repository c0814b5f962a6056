#include "auto/soft.h"

#include "auto/evidence.h"
#include "auto/role_moves.h"
#include "core/random.h"
#include "fit/degree_law.h"
#include "fit/exposures.h"
#include "fit/repair.h"

namespace blockfit {
namespace {

// BIC's penalty, with each rate counted as observed through its share of the edges.
double parameterCost(const Graph& graph, double k) {
  const double rates = graph.isDirected() ? k * k : k * (k + 1) / 2;
  return ((rates - 1) * std::log1p(graph.edgeCount() / rates) + (k - 1) * std::log(graph.nodeCount())) / 2;
}

// Scraps start out as the least connected nodes are spread, lest they thin out one block and skew its rates.
Labels withScraps(const Problem& problem, LabelView labels, size_t count) {
  Labels all = extended(problem, Labels(labels.begin(), labels.end()), count, Label{-1});
  const Array<double>& masses = problem.links.masses;
  const double least = *std::min_element(masses.begin(), masses.end());
  Labels models;
  for (size_t node = 0; node < labels.size(); ++node) {
    if (masses[node] == least) models.push_back(labels[node]);
  }
  for (size_t node = 0; node < count; ++node) {
    if (all[node] < 0) all[node] = models[keyedHash(0, node) % models.size()];
  }
  return all;
}

}  // namespace

bool Softener::affords(size_t k) const {
  return k <= kFewBlocks || (k <= kMostRoles && problem_.work() * k <= 4 * kAmpleWork);
}

RefineOptions Softener::optionsFor(size_t k, Model model) const {
  // Surplus blocks drift for as long as they are allowed to, so a costly sweep is allowed less often.
  const auto sweeps = static_cast<size_t>(std::clamp(10 * kAmpleWork / (problem_.work() * k), 40.0, 200.0));
  // On a big graph, the error of a moving estimate is small beside any difference that matters.
  return {k, model, request_.maxIterations.value_or(sweeps), request_.tolerance,
          problem_.work() <= kAmpleWork};
}

// As the method itself would have it. Under Sbm, degrees get the best law for them, so that blocks gain
// nothing by differing in degree alone.
double Softener::evidenceOfOneBlock(Method method, Model model) const {
  const Model null = problem_.nullModel;
  if (method == Method::Vem)
    return refine(context_, whole_, method, Labels(whole_.nodeCount(), 0), {1, null, 0}).trace.back();
  const double pairs = std::pow(whole_.nodeCount(), 2);
  const double share = whole_.isDirected() ? 1 : 0.5;
  const double plain = share * (xLogY(whole_.volume(), whole_.volume() / pairs) - whole_.volume());
  const double corrected = plain + exposureLogLikelihood(context_, whole_, null);
  return model == null ? corrected : std::max(plain, corrected + degreeLawCorrection(whole_));
}

Proposal Softener::operator()(LabelView labels, size_t k, Start start, std::optional<Model> given) const {
  const size_t n = whole_.nodeCount();
  const Labels all = withScraps(problem_, labels, n);
  const Method method = softMethodFor(whole_);
  const bool isEven = method == Method::Bp && degreeDispersion(whole_, all, k) <= kUneven;
  const Model model = whole_.isWeighted()
                          ? Model::Dcsbm
                          : request_.model.value_or(given.value_or(isEven ? Model::Sbm : Model::Dcsbm));
  RefineOptions options = optionsFor(k, model);
  const Array<uint8_t> pinned = problem_.links.pinned.empty()
                                    ? Array<uint8_t>()
                                    : extended(problem_, problem_.links.pinned, n, uint8_t{0});
  options.pinned = pinned;
  const auto fit = std::make_shared<Fit>(
      Fit{refine(context_, whole_, method, all, options), k, method, {start, model}, {}});
  Proposal proposal{{}, start, restricted(problem_, fit->labels), {}, fit};
  Labels used = proposal.blocks;
  compact(used);
  proposal.score = scoreOf(context_, problem_, used);
  const double summed = problem_.layers[0].worth * (fit->trace.back() - evidenceOfOneBlock(method, model)) -
                        parameterCost(whole_, k);
  if (proposal.score.k > 1) proposal.score.evidence = std::max(proposal.score.evidence, summed);
  return proposal;
}

void Softener::fillBlocks(Proposal& proposal) const {
  Fit& fit = *proposal.soft;
  fillEmptyBlocks(context_, whole_, fit, request_.seed, [&](LabelView start) {
    return refine(context_, whole_, fit.method, start, optionsFor(fit.k, fit.chosen.model));
  });
  proposal.blocks = restricted(problem_, fit.labels);
}

}  // namespace blockfit
