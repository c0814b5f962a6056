#include "model/saturation.h"

#include "core/numeric.h"

namespace blockfit {
namespace {

struct DegreeClass {
  double degree;
  double count;
  double factor;
};

// Degrees that differ by less than a fifth count as one.
std::vector<DegreeClass> degreeClasses(const Csr& rows) {
  std::vector<size_t> histogram;
  for (size_t node = 0; node < rows.rowCount(); ++node) {
    if (histogram.size() <= rows.rowLength(node)) histogram.resize(rows.rowLength(node) + 1);
    ++histogram[rows.rowLength(node)];
  }
  std::vector<DegreeClass> classes;
  for (size_t first = 1; first < histogram.size(); first += first / 5 + 1) {
    double total = 0;
    double count = 0;
    for (size_t degree = first; degree <= first + first / 5 && degree < histogram.size(); ++degree) {
      total += static_cast<double>(degree * histogram[degree]);
      count += histogram[degree];
    }
    if (count > 0) classes.push_back({total / count, count, total / count / std::sqrt(rows.entryCount())});
  }
  return classes;
}

}  // namespace

// Fits p = xy / (1 + xy), the simple graph of greatest entropy with these degrees (Park and Newman 2004), and
// returns its divergence from the Poisson model.
double saturationOf(const Graph& graph) {
  constexpr size_t kSteps = 40;
  std::array classes{degreeClasses(graph.out()), degreeClasses(graph.in())};
  for (size_t step = 0; step < kSteps; ++step) {
    for (DegreeClass& own : classes[step % 2]) {
      double reach = 0;
      for (const DegreeClass& other : classes[1 - step % 2])
        reach += other.count / (1 / other.factor + own.factor);
      own.factor = own.degree / reach;
    }
  }
  const double entries = graph.out().entryCount();
  double divergence = 0;
  for (const DegreeClass& source : classes[0]) {
    for (const DegreeClass& target : classes[1]) {
      const double chance = 1 / (1 + 1 / (source.factor * target.factor));
      const double mean = source.degree * target.degree / entries;
      divergence += source.count * target.count * (xLogY(chance, chance / mean) - chance + mean);
    }
  }
  return divergence * ratioOrZero(graph.volume(), entries) * (graph.isDirected() ? 1 : 0.5);
}

}  // namespace blockfit
