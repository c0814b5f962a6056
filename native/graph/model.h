#pragma once

#include <array>
#include <cstdint>

namespace blockfit {

// Sbm has Bernoulli edges. Dcsbm has Poisson counts and a degree parameter a node (Karrer and Newman 2011),
// or two if directed.
enum class Model : uint8_t { Sbm, Dcsbm };
inline constexpr std::array kModelNames{"sbm", "dcsbm"};

}  // namespace blockfit
