#include "assign/community_rates.h"

#include <numeric>

#include "core/numeric.h"

namespace blockfit {

double CommunityRate::supportOf(double chance) const { return std::log(1 + (contrast - 1) * chance); }

CommunityRates::CommunityRates(std::span<const double> sizes, std::span<const double> masses,
                               std::span<const double> inners)
    : blocks(sizes.size()) {
  const double count = std::accumulate(sizes.begin(), sizes.end(), 0.0);
  // As if one more edge had fallen at random.
  const double volume = std::accumulate(masses.begin(), masses.end(), 1.0);
  const double expected = std::inner_product(masses.begin(), masses.end(), masses.begin(), 0.0) / volume;
  // Beside huge weights, rounding loses that edge.
  const double outerRate = std::max(volume - std::accumulate(inners.begin(), inners.end(), 0.0), 0.5) /
                           std::max(volume - expected, 0.5);
  for (size_t a = 0; a < blocks.size(); ++a) {
    CommunityRate& block = blocks[a];
    block.size = sizes[a];
    block.logSize = safeLog(block.size);
    block.contrast = std::max(1.0, ratioOrZero(inners[a] * volume, masses[a] * masses[a] * outerRate));
    block.logContrast = std::log(block.contrast);
    block.surplusPerMass = (block.contrast - 1) * outerRate / volume;
    block.surplus = block.surplusPerMass * masses[a];
    meanSurplus += block.surplus * block.size / count;
  }
}

}  // namespace blockfit
