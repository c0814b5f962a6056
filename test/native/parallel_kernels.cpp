// The kernels that only large graphs reach, each beside a slow and plain version.
#include <algorithm>
#include <map>

#include "checks.h"
#include "core/spare_pages.h"
#include "graph/subgraph.h"
#include "multilevel/link_tally.h"
#include "random_graphs.h"

namespace blockfit::laws {
namespace {

void aggregateSumsCells(Findings& findings) {
  Context context;
  Random random(1);
  for (const Weights weights : {Weights::None, Weights::Real}) {
    const Sample sample =
        drawSample(context, {30000, 5, {{.degree = 12, .signal = 0.5, .weights = weights}}}, random);
    const PartGraph& graph = sample.graph.links();
    // The last count leaves many parts without members.
    for (const size_t count : {7, 300, 40000}) {
      findings.enter(std::to_string(count) + " parts");
      Labels parts(graph.size());
      for (Label& part : parts) part = static_cast<Label>(random.below(1 + random.below(count)));
      std::map<std::pair<Node, Node>, double> cells;
      for (size_t node = 0; node < graph.size(); ++node)
        graph.rows().forRow(node, [&](Node other, double weight) {
          cells[{parts[node], parts[other]}] += weight;
        });
      const PartGraph coarse = aggregate(context, graph, parts, count);
      for (Node part = 0; part < count; ++part) {
        const auto takeCell = [&](Node other, double weight) {
          findings.expectNear("a cell", weight, cells[{part, other}], 1e-9 * weight);
          cells.erase({part, other});
        };
        takeCell(part, 2 * coarse.inners[part]);
        coarse.rows().forRow(part, takeCell);
      }
      findings.expect("no cell is left out", cells.empty());
    }
  }
}

std::map<std::pair<Node, Node>, double> cellsOf(const Csr& rows) {
  std::map<std::pair<Node, Node>, double> cells;
  for (Node row = 0; row < rows.rowCount(); ++row)
    rows.forRow(row, [&](Node other, double weight) { cells[{row, other}] += weight; });
  return cells;
}

void openPartsKeepTheirLinks(Findings& findings) {
  Context context;
  Random random(5);
  for (const Weights weights : {Weights::None, Weights::Real}) {
    const Sample sample =
        drawSample(context, {20000, 5, {{.degree = 8, .signal = 0.5, .weights = weights}}}, random);
    const PartGraph& graph = sample.graph.links();
    for (const auto& [count, oneIn] : {std::pair<size_t, size_t>{3, 1}, {300, 4}, {30000, 10}}) {
      findings.enter(std::to_string(count) + " parts");
      Labels parts(graph.size());
      for (Label& part : parts) part = static_cast<Label>(random.below(count));
      std::vector<bool> isOpen(count);
      for (size_t part = 0; part < count; ++part) isOpen[part] = random.below(oneIn) == 0;
      const PartGraph whole = aggregate(context, graph, parts, count);
      const PartGraph totals = totalsOf(context, graph, parts, count);
      findings.expect("masses and sizes agree", totals.masses == whole.masses && totals.sizes == whole.sizes);
      for (size_t part = 0; part < count; ++part)
        findings.expectNear("inner weight", totals.inners[part], whole.inners[part], 1e-6);
      auto expected = cellsOf(whole.rows());
      std::erase_if(expected, [&](const auto& cell) {
        return !isOpen[cell.first.first] && !isOpen[cell.first.second];
      });
      const Csr links = linksAround(context, graph, parts, isOpen);
      findings.expect("each link is there once", links.entryCount() == expected.size());
      auto found = cellsOf(links);
      for (const auto& [cell, weight] : expected)
        findings.expectNear("a link", found[cell], weight, 1e-9 * weight);
    }
  }
}

void componentsAreReachable(Findings& findings) {
  Context context;
  Random random(2);
  for (const double degree : {0.7, 1.2, 3.0, 30.0}) {
    findings.enter("mean degree " + std::to_string(degree));
    const Sample sample = drawSample(context, {40000, 1, {{.degree = degree, .signal = 0}}}, random);
    const PartGraph& graph = sample.graph.links();
    Labels searched = connectedPieces(context, graph, Labels(graph.size(), 0));
    const size_t count = numberBySize(searched, labelCount(searched)).size();
    findings.expect("a search finds the same", components(context, graph.rows(), true) == searched);
    findings.cover("the graph is connected", count == 1);
    findings.cover("the graph is in many pieces", count > 1000);
  }
}

void tallyAddsByLabel(Findings& findings) {
  Random random(3);
  LinkTally<uint32_t> tally;
  for (int trial = 0; trial < 600; ++trial) {
    // Labels of the second kind are too many to have a slot each.
    const size_t limit = trial % 3 == 0 ? 500 : 50'000'000;
    Labels known(1 + random.below(trial % 50 == 1 ? 5000 : 40));
    for (Label& label : known) label = static_cast<Label>(random.below(limit));
    Labels row(1 + random.below(3 * known.size()));
    std::map<Label, uint32_t> counts;
    for (Label& label : row) ++counts[label = known[random.below(known.size())]];
    tally.start(row.size(), limit);
    tally.addAll([&](const auto& add) {
      for (const Label label : row) add(label, 1);
    });
    findings.expectNear("the first label's count", tally.take(row[0]), std::exchange(counts[row[0]], 0), 0);
    std::map<Label, uint32_t> drained;
    tally.drain([&](Label label, uint32_t count) { drained[label] += count; });
    findings.expect("the counts are those of a map", drained == counts);
  }
}

void arraysNeverSharePages(Findings& findings) {
  Random random(4);
  std::vector<Array<uint8_t>> arrays(12);
  std::vector<uint8_t> marks(arrays.size());
  for (int job = 0; job < 4; ++job) {
    // Arrays outlive the job that made them, as results do.
    const SparePages::Keeper keeper;
    for (int step = 0; step < 60; ++step) {
      const size_t i = random.below(arrays.size());
      const Array<uint8_t> expected(arrays[i].size(), marks[i]);
      findings.expect("an array keeps its values", arrays[i] == expected);
      marks[i] = static_cast<uint8_t>(1 + 60 * job + step);
      arrays[i] = Array<uint8_t>(random.below(5'000'000), marks[i]);
    }
  }
}

}  // namespace

std::vector<Check> kernelChecks() {
  return {
      {"aggregate: cells are the sums of their entries", aggregateSumsCells},
      {"linksAround: open parts have their links of the aggregate", openPartsKeepTheirLinks},
      {"components: threads find what a search does", componentsAreReachable},
      {"LinkTally: direct and hashed slots add up by label", tallyAddsByLabel},
      {"SparePages: live arrays never share pages", arraysNeverSharePages},
  };
}

}  // namespace blockfit::laws
