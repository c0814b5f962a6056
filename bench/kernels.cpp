// Our sparse kernels beside Eigen's on the mapped graph, on one thread. bench/kernels.mjs builds and runs it.
#include <chrono>
#include <cstdio>
#include <numeric>

#include "graph/product.h"
#include "graph/sparse.h"
#include "sample/lfr.h"

namespace {

using namespace blockfit;

template <class Work>
double fastestOfThree(const Work& work) {
  double fastest = 1e100;
  for (int run = 0; run < 3; ++run) {
    const auto start = std::chrono::steady_clock::now();
    work();
    fastest =
        std::min(fastest, std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count());
  }
  return fastest;
}

// Z, with a one in each row at its label.
SparseMatrix indicator(LabelView labels, size_t k) {
  SparseMatrix matrix(labels.size(), k);
  matrix.resizeNonZeros(labels.size());
  std::iota(matrix.outerIndexPtr(), matrix.outerIndexPtr() + labels.size() + 1, 0);
  std::copy(labels.begin(), labels.end(), matrix.innerIndexPtr());
  std::fill_n(matrix.valuePtr(), labels.size(), 1.0);
  return matrix;
}

void printRace(const char* name, double ours, double eigen, bool agree) {
  std::printf("| %s | %.3f | %.3f | %.1f | %s |\n", name, ours, eigen, eigen / ours, agree ? "yes" : "NO");
}

// Eigen multiplies in the matrix's own precision, which is double.
template <class T, int Width>
void raceProduct(const char* name, const Csr& rows, const Eigen::Map<const SparseMatrix>& matrix) {
  using Block = Eigen::Matrix<double, Eigen::Dynamic, Width, Eigen::RowMajor>;
  const size_t n = rows.rowCount();
  const MatrixOf<T> x(n, Width, 1);
  MatrixOf<T> y(n, Width);
  const Block input = Block::Ones(n, Width);
  Block output(n, Width);
  const double ours = fastestOfThree([&] { multiplyRows(rows, 0, n, x, y.values.data()); });
  const double eigen = fastestOfThree([&] { output.noalias() = matrix * input; });
  printRace(name, ours, eigen, output(n - 1, 0) == y(n - 1, 0));
}

}  // namespace

int main() try {
  Context context(1);
  const LfrSample sample = sampleLfr(context, {1000000, {5, 200, 2.5}, {20, 1000, 1.5}, 0.3, 1});
  const Csr& rows = sample.graph.out();
  MappedRows mapped(rows, rows.rowCount());
  const Eigen::Map<const SparseMatrix> matrix = mapped.tile(0, rows.rowCount());
  std::puts("| kernel | ours, seconds | Eigen | ratio | same result |\n| --- | ---: | ---: | ---: | --- |");
  raceProduct<float, 4>("A X, 4 columns in single precision", rows, matrix);
  raceProduct<float, 8>("A X, 8 columns in single precision", rows, matrix);
  raceProduct<double, 4>("A X, 4 columns", rows, matrix);
  raceProduct<double, 16>("A X, 16 columns", rows, matrix);
  const size_t k = labelCount(sample.labels);
  SparseMatrix own;
  SparseMatrix theirs;
  const double ours = fastestOfThree([&] { blockSums(context, rows, sample.labels, k).swap(own); });
  const double eigen = fastestOfThree([&] {
    const SparseMatrix z = indicator(sample.labels, k);
    theirs = SparseMatrix(z.transpose()) * SparseMatrix(matrix * z);
  });
  printRace("Z' A Z of a graph", ours, eigen, (own - theirs).norm() == 0);
} catch (const std::exception& error) {
  std::puts(error.what());
  return 1;
}
