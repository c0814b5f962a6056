#include "fit/ppl.h"

#include <numeric>

#include "core/simd.h"
#include "fit/block_counts.h"
#include "fit/edge_terms.h"
#include "fit/mixture.h"
#include "graph/product.h"
#include "graph/relay.h"

namespace blockfit {
namespace {

constexpr size_t kMaxEmSteps = 50;

Array<double> relativeDegrees(const Csr& rows) {
  Array<double> thetas(rows.rowCount());
  for (size_t i = 0; i < thetas.size(); ++i) thetas[i] = rows.rowSum(i);
  const double scale = ratioOrZero(thetas.size(), std::accumulate(thetas.begin(), thetas.end(), 0.0));
  for (double& theta : thetas) theta *= scale;
  return thetas;
}

// The total θ of each block; its size if there are no degree parameters.
std::vector<double> blockExposures(LabelView labels, size_t k, std::span<const double> thetas) {
  if (thetas.empty()) return blockSizes(labels, k);
  std::vector<double> totals(k, 0.0);
  for (size_t i = 0; i < labels.size(); ++i) totals[labels[i]] += thetas[i];
  return totals;
}

double dot(const double* left, const double* right, size_t count) {
  return std::inner_product(left, left + count, right, 0.0);
}

class Ppl {
 public:
  Ppl(Context& context, const PplProblem& problem, const RefineOptions& options)
      : context_(context),
        problem_(problem),
        k_(options.k),
        model_(options.model),
        labels_(problem.columnStart.begin(), problem.columnStart.end()),
        profiles_(context, problem.rows, problem.columns, labels_, k_, model_ == Model::Sbm),
        rates_(problem.rowK, k_, 0.0) {
    if (model_ == Model::Dcsbm) {
      rowThetas_ = relativeDegrees(problem.rows);
      if (!isSymmetric()) columnThetas_ = relativeDegrees(problem.columns);
      logFactorials_ = logFactorials(context, problem.rows);
      updateDegreeTerm();
    }
    if (profiles_.profileOfRow() && k_ <= 8)
      relay_ = Relay::ifWorthwhile(context, problem.rows, labels_.size());
    columnExposures_ = blockExposures(labels_, k_, columnThetas());
    expectation_.sizes = blockSizes(problem.rowStart, problem.rowK);
    expectation_.exposures = blockExposures(problem.rowStart, problem.rowK, rowThetas_);
    expectation_.counts = countEdges(context, problem.rows, problem.rowStart, problem.rowK, labels_, k_);
    updateRates();
  }

  Refinement run(size_t maxRounds, double tolerance) {
    Refinement result;
    result.trace.push_back(expectationStep());
    for (size_t round = 0; round < maxRounds && !result.converged; ++round) {
      context_.report("ppl", round, maxRounds);
      std::vector<double> inner{result.trace.back()};
      while (inner.size() <= kMaxEmSteps && !hasSettled(inner, tolerance / 100)) {
        updateRates();
        if (model_ == Model::Dcsbm) updateDegrees();
        inner.push_back(expectationStep());
      }
      updateLabels();
      result.trace.push_back(expectationStep());
      result.converged = hasSettled(result.trace, tolerance);
    }
    result.memberships = memberships();
    result.labels = std::move(labels_);
    result.proportions = proportions_;
    result.connectivity = rates_;
    if (model_ == Model::Dcsbm) {
      auto mean = [](std::span<const double> x) {
        return std::accumulate(x.begin(), x.end(), 0.0) / x.size();
      };
      const double scale = mean(rowThetas_) * mean(columnThetas());
      for (double& rate : result.connectivity.values) rate *= scale;
    }
    return result;
  }

 private:
  // All that a label step reads, kept so that its scores can be turned into memberships at the end.
  struct LabelScores {
    Matrix perNeighbour;  // a row a profile
    std::vector<double> perExposure;
    // Each row's profile, or with a relay its copy for each entry; empty if rows have their own.
    Array<uint32_t> profiles;
  };

  bool isSymmetric() const { return &problem_.rows == &problem_.columns; }
  std::span<const double> columnThetas() const { return isSymmetric() ? rowThetas_ : columnThetas_; }

  // Equations 2 and 13. Returns the log pseudo-likelihood.
  double expectationStep() {
    const EdgeTerms terms(rates_, model_);
    Mixture mixture{proportions_, std::vector<double>(problem_.rowK), terms.perEdge.transposed()};
    for (size_t l = 0; l < problem_.rowK; ++l)
      mixture.perExposure[l] = dot(terms.perPair.row(l), columnExposures_.data(), k_);
    expectation_ = expect(context_, profiles_, mixture, rowThetas_, posteriors_);
    return expectation_.logLikelihood + degreeTerm_;
  }

  // Equation 3. A pair of blocks without pairs of nodes keeps its rate.
  void updateRates() {
    proportions_ = expectation_.sizes;
    for (double& proportion : proportions_) proportion /= problem_.rows.rowCount();
    for (size_t l = 0; l < problem_.rowK; ++l) {
      for (size_t k = 0; k < k_; ++k) {
        const double pairs = expectation_.exposures[l] * columnExposures_[k];
        if (pairs > 0) rates_(l, k) = expectation_.counts(l, k) / pairs;
      }
    }
  }

  void updateDegreeTerm() {
    auto weightedLogs = [&](const Csr& rows, std::span<const double> thetas) {
      return context_.sum(thetas.size(), grainFor(10), 1, [&](size_t begin, size_t end, double* total) {
        for (size_t i = begin; i < end; ++i) *total += rows.rowSum(i) * safeLog(thetas[i]);
      })[0];
    };
    const double ofRows = weightedLogs(problem_.rows, rowThetas_);
    degreeTerm_ =
        ofRows + (isSymmetric() ? ofRows : weightedLogs(problem_.columns, columnThetas_)) - logFactorials_;
  }

  void updateDegrees() {
    // What a row of class l, with θ = 1, expects from all columns.
    std::vector<double> rowMeans(problem_.rowK);
    for (size_t l = 0; l < problem_.rowK; ++l) rowMeans[l] = dot(rates_.row(l), columnExposures_.data(), k_);
    if (isSymmetric()) {
      updateSharedDegrees(rowMeans);
    } else {
      updateSeparateDegrees(rowMeans);
    }
    columnExposures_ = blockExposures(labels_, k_, columnThetas());
    updateDegreeTerm();
  }

  // One node after another, as each θ_i maximises given the rest; running sums make that O(K) a node.
  void updateSharedDegrees(std::vector<double>& rowMeans) {
    const Matrix byColumn = rates_.transposed();
    std::vector<double>& rowExposures = expectation_.exposures;
    for (size_t i = 0; i < rowThetas_.size(); ++i) {
      if (i % 65536 == 0) context_.poll();
      const double degree = problem_.rows.rowSum(i);
      if (degree == 0) continue;
      const double* tau = posteriors_.row(i);
      const double* rates = byColumn.row(labels_[i]);
      const double own = dot(tau, rates, k_);
      const double others = std::max(
          0.0, dot(tau, rowMeans.data(), k_) + dot(rowExposures.data(), rates, k_) - 2 * rowThetas_[i] * own);
      const double theta = 4 * degree / (others + std::sqrt(others * others + 16 * degree * own));
      const double change = theta - std::exchange(rowThetas_[i], theta);
      for (size_t l = 0; l < k_; ++l) {
        rowMeans[l] += change * rates[l];
        rowExposures[l] += change * tau[l];
      }
    }
  }

  void updateSeparateDegrees(const std::vector<double>& rowMeans) {
    const size_t rowK = problem_.rowK;
    const auto rowExposures = context_.sum(
        rowThetas_.size(), grainFor(4.0 * rowK), rowK, [&](size_t begin, size_t end, double* totals) {
          for (size_t i = begin; i < end; ++i) {
            rowThetas_[i] =
                ratioOrZero(problem_.rows.rowSum(i), dot(posteriors_.row(i), rowMeans.data(), rowK));
            for (size_t l = 0; l < rowK; ++l) totals[l] += rowThetas_[i] * posteriors_(i, l);
          }
        });
    std::vector<double> columnMeans(k_, 0.0);
    addRowCombination(rowExposures.data(), rates_, 1, columnMeans.data());
    for (size_t j = 0; j < columnThetas_.size(); ++j)
      columnThetas_[j] = ratioOrZero(problem_.columns.rowSum(j), columnMeans[labels_[j]]);
  }

  void prepareScores() {
    const EdgeTerms terms(rates_, model_);
    scores_.perExposure.assign(paddedWidth(k_), 0.0);
    addRowCombination(expectation_.exposures.data(), terms.perPair, 1, scores_.perExposure.data());
    Matrix& table = scores_.perNeighbour;
    if (table.rows != profiles_.size()) table = Matrix(profiles_.size(), paddedWidth(k_));
    context_.forRanges(table.rows, grainFor(problem_.rowK * k_), [&](size_t begin, size_t end) {
      std::fill(table.row(begin), table.row(end), 0.0);
      vectorized([&] {
        for (size_t p = begin; p < end; ++p)
          addRowCombination(posteriors_.row(p), terms.perEdge, 1, table.row(p));
      });
    });
    const uint32_t* profileOf = profiles_.profileOfRow();
    if (relay_) {
      scores_.profiles.resize(problem_.rows.entryCount());
      context_.forRanges(problem_.rows.rowCount(), relay_->blockSize(), [&](size_t begin, size_t /*end*/) {
        relay_->send(begin, profileOf, scores_.profiles.data());
      });
    } else if (profileOf) {
      scores_.profiles.assign(profileOf, profileOf + problem_.rows.rowCount());
    }
  }

  // use(j, scores) with the K sums of equation 4, for every column.
  template <class Use>
  void forScores(const Use& use) {
    const Matrix& table = scores_.perNeighbour;
    const std::span<const double> thetas = columnThetas();
    const auto finish = [&](size_t first, size_t last, double* scores) {
      for (size_t j = first; j < last; ++j, scores += table.columns) {
        const double exposure = thetas.empty() ? 1 : thetas[j];
        for (size_t c = 0; c < table.columns; c += 4)
          packAt<4>(scores + c) += exposure * packAt<4>(&scores_.perExposure[c]);
        if (exposure == 0) breakTie(j, scores);
        use(j, scores);
      }
    };
    const uint32_t* profiles = scores_.profiles.empty() ? nullptr : scores_.profiles.data();
    const size_t width = table.columns;
    const size_t grain = relay_ ? relay_->blockSize() : problem_.columns.grain(width / 4.0, width);
    context_.forRanges(labels_.size(), grain, [&](size_t begin, size_t end) {
      if (!relay_) return forProductTiles(problem_.columns, begin, end, table, profiles, finish);
      Matrix scores(end - begin, width, 0.0);
      vectorized([&] {
        relay_->receive(begin, profiles,
                        [width, totals = scores.row(0), rows = table.row(0)](size_t j, uint32_t profile) {
                          packAt<4>(totals + j * width) += packAt<4>(rows + profile * width);
                          if (width > 4)
                            packAt<4>(totals + j * width + 4) += packAt<4>(rows + profile * width + 4);
                        });
        finish(begin, end, scores.row(0));
      });
    });
  }

  // A column with θ = 0 is equally likely under all labels; its row, or else the proportions, must decide.
  void breakTie(size_t j, double* scores) const {
    const bool hasRow = problem_.rowStart.data() == problem_.columnStart.data();
    for (size_t k = 0; k < k_; ++k) scores[k] = safeLog(hasRow ? tieBreakers_(j, k) : tieBreakers_(0, k));
  }

  void updateLabels() {
    prepareScores();
    if (model_ == Model::Dcsbm) {
      const bool hasRows = problem_.rowStart.data() == problem_.columnStart.data();
      tieBreakers_ = hasRows ? posteriors_ : Matrix::copyOf(1, k_, blockSizes(labels_, k_).data());
    }
    previousLabels_.resize(labels_.size());
    std::swap(labels_, previousLabels_);
    forScores([&](size_t j, const double* scores) { labels_[j] = static_cast<Label>(argMax(scores, k_)); });
    profiles_.relabel(context_, previousLabels_, labels_);
    columnExposures_ = blockExposures(labels_, k_, columnThetas());
  }

  Matrix memberships() {
    posteriors_ = {};
    Matrix result(labels_.size(), k_);
    forScores([&](size_t j, const double* scores) {
      std::copy_n(scores, k_, result.row(j));
      normalizeExp(result.row(j), k_);
    });
    return result;
  }

  Context& context_;
  const PplProblem& problem_;
  size_t k_;
  Model model_;
  Labels labels_;
  Labels previousLabels_;
  Profiles profiles_;
  Matrix rates_;
  std::vector<double> proportions_;
  Array<double> rowThetas_;
  Array<double> columnThetas_;
  std::vector<double> columnExposures_;
  double logFactorials_ = 0;
  double degreeTerm_ = 0;
  Expectation expectation_;
  Matrix posteriors_;
  Matrix tieBreakers_;
  LabelScores scores_;
  std::optional<Relay> relay_;
};

}  // namespace

Refinement refineColumnsByPpl(Context& context, const PplProblem& problem, const RefineOptions& options) {
  return Ppl(context, problem, options)
      .run(options.maxIterations.value_or(60), options.tolerance.value_or(1e-6));
}

Refinement refineByPpl(Context& context, const Graph& graph, LabelView start, const RefineOptions& options) {
  return refineColumnsByPpl(context, {graph.out(), graph.in(), start, options.k, start}, options);
}

}  // namespace blockfit
