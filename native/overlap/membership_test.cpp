#include "overlap/membership_test.h"

#include "core/numeric.h"
#include "core/pack_math.h"

namespace blockfit {
namespace {

constexpr size_t kLanes = 8;
using Floats = Pack<float, kLanes>;
constexpr size_t kNoColumn = SIZE_MAX;

size_t padded(size_t count) { return (count + kLanes - 1) / kLanes * kLanes; }

}  // namespace

void MembershipTest::load(Node node) {
  const Csr& rows = model_.links.rows();
  const Label main = model_.mains[node];
  inner_ = model_.innerOfPeers(node);
  prior_ = inner_ / (1 - inner_) * (model_.volume - model_.links.masses[node]);
  node_ = node;
  width_ = padded(rows.rowLength(node));
  weights_.assign(width_, 0);
  priors_.assign(width_, prior_);
  leads_.clear();
  uint32_t edge = 0;
  const bool isEven = model_.background.isEven(main);
  rows.forRow(node, [&](Node other, double weight) {
    weights_[edge] = weight;
    if (!isEven) priors_[edge] /= model_.background.rate(main, model_.mains[other]);
    for (const Membership& one : model_.cover.of(other))
      leads_.push_back({edge, one.community, one.expected});
    ++edge;
  });
  size_ = 0;
  for (const Membership& one : model_.cover.of(node)) fill(columns_[size_++], one.community);
  addUp();
}

// Leaves the node out of the community's size and volume, so that being a member is not evidence for staying
// one.
void MembershipTest::fill(Column& column, Label community) const {
  CoverModel::Community others = model_.communities[community];
  for (const Membership& one : model_.cover.of(node_)) {
    if (one.community != community) continue;
    others.volume = std::max(0.0, others.volume - one.expected * model_.links.masses[node_]);
    --others.size;
  }
  column.community = community;
  column.portion = others.edgesPerMember();
  column.cost = model_.namingCost(others.size);
  column.odds.assign(width_, 0);
  for (const Lead& lead : leads_) {
    if (lead.community == community) column.odds[lead.edge] = lead.expected * priors_[lead.edge];
  }
  // Rounding may leave nothing of a community that the node nearly fills.
  const float scale =
      column.portion / std::max(others.volume, 1e-6 * model_.communities[community].volume + 1e-9);
  for (float& odds : column.odds) odds *= scale;
}

void MembershipTest::addUp() {
  odds_.assign(width_, 0);
  portion_ = cost_ = 0;
  for (const Column& column : std::span(columns_).first(size_)) {
    for (size_t edge = 0; edge < width_; ++edge) odds_[edge] += column.odds[edge];
    portion_ += column.portion;
    cost_ += column.cost;
  }
}

// Picks as the candidate the neighbours' community that would most raise the likelihood of the node's edges.
// Returns whether there is one.
bool MembershipTest::findCandidate() {
  leadGains_.assign(padded(leads_.size()), 1);
  for (size_t i = 0; i < leads_.size(); ++i) {
    const auto [edge, community, expected] = leads_[i];
    const CoverModel::Community& other = model_.communities[community];
    leadGains_[i] += expected * priors_[edge] * static_cast<float>(other.volume + 1) /
                     (static_cast<float>(other.volume * (other.size + 1) + 1e-9) *
                      (static_cast<float>(portion_) + odds_[edge]));
  }
  vectorized([&] {
    for (size_t i = 0; i < leadGains_.size(); i += kLanes) {
      Floats gains = packAt<kLanes>(&leadGains_[i]);
      takeLog<kLanes>(gains);
      packAt<kLanes>(&leadGains_[i]) = gains;
    }
  });
  // A tally takes only positive weights.
  for (size_t i = 0; i < leads_.size(); ++i)
    pulls_.add(leads_[i].community, std::max(0.0F, weights_[leads_[i].edge] * leadGains_[i]) + kTiny);
  std::pair<double, Label> best{0, -1};
  pulls_.drain([&](uint32_t key, double pull) {
    const auto community = static_cast<Label>(key);
    const auto set = std::span(columns_).first(size_);
    if (pull > best.first && std::ranges::find(set, community, &Column::community) == set.end())
      best = {pull, community};
  });
  if (best.second >= 0) fill(columns_[size_], best.second);
  return best.second >= 0;
}

MembershipTest::Step MembershipTest::stepOf(size_t dropped, bool adds) const {
  const Column* gone = dropped == kNoColumn ? nullptr : &columns_[dropped];
  const Column* added = adds ? &columns_[size_] : nullptr;
  double portion = portion_;
  Step step{dropped, adds, 0, cost_ + model_.setCosts[size_ + adds - (gone != nullptr)]};
  if (gone != nullptr) {
    portion -= gone->portion;
    step.cost -= gone->cost;
  }
  if (added != nullptr) {
    portion += added->portion;
    step.cost += added->cost;
  }
  vectorized([&] {
    const float scale = 1 / portion;
    for (size_t edge = 0; edge < width_; edge += kLanes) {
      Floats odds = packAt<kLanes>(&odds_[edge]);
      if (gone != nullptr) odds -= packAt<kLanes>(&gone->odds[edge]);
      if (added != nullptr) odds += packAt<kLanes>(&added->odds[edge]);
      odds = 1 + (odds > 0 ? odds : Floats{}) * scale;
      takeLog<kLanes>(odds);
      odds *= packAt<kLanes>(&weights_[edge]);
      step.gain += sumOf<kLanes>(odds);
    }
  });
  return step;
}

// All sets one step away. The first entry is the present set, unchanged.
const std::vector<MembershipTest::Step>& MembershipTest::steps() {
  steps_.clear();
  const auto tryStep = [&](size_t dropped, bool adds) { steps_.push_back(stepOf(dropped, adds)); };
  tryStep(kNoColumn, false);
  const bool hasCandidate = findCandidate();
  if (hasCandidate && size_ < kMostMemberships) tryStep(kNoColumn, true);
  for (size_t dropped = 0; dropped < size_; ++dropped) {
    if (size_ > 1) tryStep(dropped, false);
    if (hasCandidate) tryStep(dropped, true);
  }
  return steps_;
}

bool MembershipTest::improve(const Context& context, Node node, double leastGain) {
  load(node);
  size_t taken = 0;
  for (; taken < 2 * kMostMemberships; ++taken) {
    const Step best = std::ranges::max(steps(), {}, &Step::score);
    if (best.score() <= steps_[0].score() + leastGain) break;
    context.poll();
    size_ += best.adds;
    if (best.dropped != kNoColumn) std::swap(columns_[best.dropped], columns_[--size_]);
    addUp();
  }
  return taken > 0;
}

double MembershipTest::confidenceOf(Node node) {
  load(node);
  const double peak = std::ranges::max(steps(), {}, &Step::score).score();
  double all = 0;
  double keeping = 0;
  for (const Step& step : steps_) {
    const double chance = std::exp(step.score() - peak);
    all += chance;
    if (step.dropped == kNoColumn || columns_[step.dropped].community != model_.mains[node])
      keeping += chance;
  }
  return keeping / all;
}

Stake MembershipTest::weigh(Node node, std::span<Stake> stakes) {
  load(node);
  const Step present = steps()[0];
  for (size_t column = 0; column < size_; ++column) {
    // A node with nowhere else to go would lose all its edges.
    Step best{column, false, 0, present.cost};
    bool isFirst = true;
    for (const Step& step : steps_) {
      if (step.dropped == column && (std::exchange(isFirst, false) || step.score() > best.score()))
        best = step;
    }
    stakes[column] = {present.gain - best.gain, present.cost - best.cost,
                      best.adds ? columns_[size_].community : -1};
  }
  double ofBackground = model_.links.masses[node] * std::log1p(-inner_);
  for (size_t edge = 0; edge < width_; ++edge) {
    if (priors_[edge] != prior_) ofBackground += weights_[edge] * std::log(prior_ / priors_[edge]);
  }
  // Each edge is met from both ends.
  return {(present.gain + ofBackground) / 2, present.cost};
}

std::span<const Membership> MembershipTest::memberships() {
  const double degree = model_.links.masses[node_];
  const auto portion = static_cast<float>(portion_);
  outcome_.clear();
  for (const Column& column : std::span(columns_).first(size_)) {
    double edges = 0;
    vectorized([&] {
      for (size_t edge = 0; edge < width_; edge += kLanes) {
        const Floats made = packAt<kLanes>(&column.odds[edge]) / (portion + packAt<kLanes>(&odds_[edge])) *
                            packAt<kLanes>(&weights_[edge]);
        edges += sumOf<kLanes>(made);
      }
    });
    outcome_.push_back({column.community, static_cast<float>(inner_ * column.portion / portion_),
                        static_cast<float>(ratioOrZero(edges, degree))});
  }
  return outcome_;
}

}  // namespace blockfit
