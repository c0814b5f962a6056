#pragma once

#include "fit/refinement.h"
#include "spectral/embedding.h"

namespace blockfit {

// The first four are the spectral methods, in their order. Assortative is the spherical embedding with a
// tenth of its regularisation, and eigenvalues ordered by value.
enum class Start : uint8_t {
  Scp,
  Laplacian,
  Spherical,
  Score,
  Degrees,
  Modularity,
  Random,
  Assortative,
  Given,
  Multilevel,
  Features
};
inline constexpr std::array kStartNames{"scp",     "laplacian",  "spherical", "score",
                                        "degrees", "modularity", "random",    "assortative",
                                        "labels",  "multilevel", "features"};

// Start labels for any K up to `largestK`. Eigenvectors and modularity communities are computed once, when
// first asked for by prepare(), so that a sweep over K shares them.
class Starts {
 public:
  Starts(const Graph& graph, size_t largestK, uint64_t seed, double tolerance = kStartTolerance)
      : graph_(graph), largestK_(largestK), seed_(seed), tolerance_(tolerance) {}

  // Does the shared work of these starts, in parallel. Not to be called while other threads use this object.
  void prepare(Context& context, std::span<const Start> starts);
  // The start must have been prepared. Safe to call from several threads.
  Labels labels(Context& context, Start start, size_t k) const;

 private:
  void prepareOne(Context& context, Start start);

  const Graph& graph_;
  size_t largestK_;
  uint64_t seed_;
  double tolerance_;
  std::array<std::optional<Spectrum>, kStartNames.size()> spectra_;
  Labels communities_;
};

// k-means on each node's degree and the sum of its neighbours' degrees (Amini, Chen, Bickel and Levina 2013).
Labels degreeStart(Context& context, const Graph& graph, size_t k, uint64_t seed);

// Blocks of equal size, at random.
Labels randomStart(size_t n, size_t k, uint64_t seed);

}  // namespace blockfit
