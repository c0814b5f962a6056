#include "binding/call.h"
#include "spectral/embedding.h"

namespace blockfit::binding {
namespace {

const Call spectralCall("clusterSpectrally", [](Context& context, const Value& args) {
  const size_t k = args["k"].count();
  SpectralOptions options{.method = args["method"].choice<SpectralMethod>(kSpectralMethodNames),
                          .order = args["order"].text() == "value" ? Order::Value : Order::Magnitude,
                          .tolerance = args["tolerance"].number(),
                          .restarts = args["restarts"].count(),
                          .seed = args["seed"].whole(),
                          .isRandomWalk = args["scaling"].text() == "random-walk"};
  if (args["regularization"].isSet()) options.regularization = args["regularization"].number();
  const Spectrum spectrum(context, args["graph"].graph(), k, options);
  Matrix points = spectrum.embedding(context, k);
  Labels labels = spectrum.cluster(context, points, k);
  numberBySize(labels, k);
  const std::vector<double> sizes = blockSizes(labels, k);
  return Value::record({{"labels", std::move(labels)},
                        {"k", k},
                        {"sizes", sizes},
                        {"dimension", points.columns},
                        {"embedding", std::move(points.values)},
                        {"eigenvalues", spectrum.values()},
                        {"converged", spectrum.converged()}});
});

}  // namespace
}  // namespace blockfit::binding
