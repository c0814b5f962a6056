#pragma once

#include <cmath>
#include <cstdio>
#include <exception>
#include <map>
#include <string>
#include <vector>

namespace blockfit::laws {

// Counts what one check finds, and prints its first few failures.
class Findings {
 public:
  // Names the case that the next failures belong to.
  void enter(std::string place) { place_ = std::move(place); }

  void expect(const char* claim, bool holds) {
    if (failsAloud(holds)) std::printf("%s: not true that %s\n", place_.c_str(), claim);
  }
  void expectNear(const char* what, double actual, double expected, double tolerance) {
    if (!failsAloud(std::abs(actual - expected) <= tolerance)) return;
    std::printf("%s: %s is %.12g, not %.12g ± %.2g\n", place_.c_str(), what, actual, expected, tolerance);
  }
  // A check fails unless its cases reach each situation at least once, lest it pass by testing nothing.
  void cover(const char* situation, bool isReached) { reached_[situation] += isReached; }

  // Returns whether the check passed.
  bool conclude() {
    enter("in all cases");
    for (const auto& [situation, count] : reached_) expect(situation.c_str(), count > 0);
    std::printf("%zu of %zu comparisons failed\n", failures_, comparisons_);
    return failures_ == 0 && comparisons_ > 0;
  }

 private:
  bool failsAloud(bool holds) {
    ++comparisons_;
    return !holds && ++failures_ <= 8;
  }

  std::string place_;
  std::map<std::string, size_t> reached_;
  size_t comparisons_ = 0;
  size_t failures_ = 0;
};

struct Check {
  const char* name;
  void (*run)(Findings&);
};

// Lists the checks, or runs the one that the argument names. Returns the exit status.
inline int runChecks(std::initializer_list<std::vector<Check> (*)()> lists, int count, char** arguments) try {
  for (const auto list : lists) {
    for (const Check& check : list()) {
      if (count == 1) {
        std::puts(check.name);
      } else if (std::string(arguments[1]) == check.name) {
        Findings findings;
        check.run(findings);
        return findings.conclude() ? 0 : 1;
      }
    }
  }
  if (count > 1) std::puts("There is no such check.");
  return count == 1 ? 0 : 1;
} catch (const std::exception& error) {
  std::puts(error.what());
  return 1;
}

std::vector<Check> evidenceChecks();
std::vector<Check> featureChecks();
std::vector<Check> kernelChecks();

}  // namespace blockfit::laws
