#include "describe/marking_words.h"

#include "core/numeric.h"

namespace blockfit {

MarkingWords markingWordsOf(Context& context, const Words& words, LabelView labels) {
  const size_t k = labelCount(labels);
  const Words::Vocabulary& vocabulary = words.vocabulary();
  const Csr sums = words.summedRows(context, labels, k);
  // By Chernoff's bound on a Poisson count, at most one block in twenty has a word that passes this by
  // chance.
  const double bar = std::log(20.0 * (words.columnCount() + 1));
  MarkingWords marks;
  std::vector<std::tuple<double, Node, double>> found;
  for (size_t block = 0; block < k; ++block) {
    context.poll();
    const double total = sums.rowSum(block);
    found.clear();
    sums.forRow(block, [&](Node word, double count) {
      const double expected = total / vocabulary.rarities[word];
      if (count < 2 || count <= expected) return;
      const double surprise = count * std::log(count / expected) - count + expected;
      if (surprise > bar) found.emplace_back(-surprise, word, count);
    });
    const size_t kept = std::min(kMarkingWords, found.size());
    std::ranges::partial_sort(found, found.begin() + static_cast<ptrdiff_t>(kept));
    for (const auto& [surprise, word, count] : std::span(found).first(kept)) {
      marks.blocks.push_back(static_cast<Label>(block));
      marks.words.push_back(vocabulary.codes[word]);
      marks.inside.push_back(static_cast<uint32_t>(count));
      marks.inAll.push_back(vocabulary.users[word]);
    }
  }
  return marks;
}

}  // namespace blockfit
