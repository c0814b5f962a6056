#pragma once

#include <algorithm>
#include <atomic>
#include <cstddef>
#include <functional>
#include <mutex>
#include <string>
#include <string_view>
#include <vector>

#include "core/thread_pool.h"

namespace blockfit {

// The range length that gives a task some tens of microseconds, when an item costs `operations`.
inline size_t grainFor(double operations) {
  return static_cast<size_t>(std::clamp(65536.0 / std::max(operations, 1.0), 1.0, 16384.0));
}

// What a running job can do besides compute: use threads, notice cancellation, report progress.
//
// Loops are cut into tasks by their size alone and sums are added up in task order, so results do not depend
// on the number of threads. Loops may nest. Every task polls for cancellation.
class Context {
 public:
  using ProgressSink = std::function<void(std::string_view stage, double done, double total)>;

  // With threads = 0 the job may use the whole pool.
  explicit Context(int threads = 0, ProgressSink sink = {});

  // One thread's side task, which can be cancelled alone, and ends with its job. It reports no progress.
  struct Within {
    const Context& job;
  };
  explicit Context(Within within) : threads_(1), freeSlots_(0), job_(&within.job) {}

  int threads() const { return threads_; }
  void cancel() { cancelled_ = true; }
  // Throws Aborted once cancelled.
  void poll() const;
  // For tests of cancellation: each poll calls `watcher` first.
  void watchPolls(std::function<void()> watcher) { watcher_ = std::move(watcher); }
  // While one of these lives, pollRunning() on its thread polls the context.
  class Running {
   public:
    explicit Running(const Context& context);
    ~Running();
    Running(const Running&) = delete;
    Running& operator=(const Running&) = delete;

   private:
    const Context* outer_;
  };
  // For code that has no context at hand. Every allocation of a large array calls it, which puts a poll
  // between most serial passes over the nodes.
  static void pollRunning();
  // Polls too. `total` is an upper bound, or 0 if there is none. Reports are thinned to some tens a second.
  void report(std::string_view stage, double done, double total);
  // From now on every report of this stage is passed on, and none of any other. For a job that runs many
  // fits.
  void reportOnly(std::string_view stage);

  // body(task) for each task in [0, count).
  template <class Body>
  void forEach(size_t count, const Body& body) {
    const auto polled = [&](size_t task) {
      poll();
      body(task);
    };
    if (count <= 1 || threads_ == 1) {
      for (size_t task = 0; task < count; ++task) polled(task);
      return;
    }
    const auto invoke = [](const void* erased, size_t task) {
      (*static_cast<decltype(&polled)>(erased))(task);
    };
    ThreadPool::shared().run({count, invoke, &polled, &freeSlots_});
  }

  // body(begin, end) over [0, count) in ranges of `grain`.
  template <class Body>
  void forRanges(size_t count, size_t grain, const Body& body) {
    forEach((count + grain - 1) / grain,
            [&](size_t task) { body(task * grain, std::min(count, (task + 1) * grain)); });
  }

  // Runs unlike tasks, each a pass over about `items`. They share threads where that pays for the handing
  // over.
  template <class... Tasks>
  void sideBySide(size_t items, const Tasks&... tasks) {
    forRanges(sizeof...(tasks), grainFor(8.0 * items), [&](size_t begin, size_t end) {
      size_t index = 0;
      const auto runIfDue = [&](const auto& task) {
        if (index >= begin && index < end) task();
        ++index;
      };
      (runIfDue(tasks), ...);
    });
  }

  // body(begin, end, totals) adds its range's share to `width` totals, which start at zero.
  template <class Body>
  std::vector<double> sum(size_t count, size_t grain, size_t width, const Body& body) {
    const size_t stride = width + kPadding;
    const size_t laneLimit = std::clamp<size_t>(kPartialSumBudget / stride, 2, kMaxLanes);
    const size_t ranges = (count + grain - 1) / grain;
    const size_t rangesPerLane = std::max<size_t>(1, (ranges + laneLimit - 1) / laneLimit);
    const size_t lanes = std::max<size_t>(1, (ranges + rangesPerLane - 1) / rangesPerLane);
    std::vector<double> totals(lanes * stride, 0.0);
    forEach(lanes, [&](size_t lane) {
      for (size_t range = lane * rangesPerLane; range < std::min(ranges, (lane + 1) * rangesPerLane);
           ++range) {
        poll();
        body(range * grain, std::min(count, (range + 1) * grain), totals.data() + lane * stride);
      }
    });
    for (size_t lane = 1; lane < lanes; ++lane) {
      for (size_t i = 0; i < width; ++i) totals[i] += totals[lane * stride + i];
    }
    totals.resize(width);
    return totals;
  }

 private:
  static constexpr size_t kPadding = 8;  // keeps lanes off each other's cache lines
  static constexpr size_t kMaxLanes = 256;
  static constexpr size_t kPartialSumBudget = size_t{1} << 18;

  int threads_;
  int freeSlots_;
  const Context* job_ = nullptr;
  std::atomic<bool> cancelled_{false};
  std::function<void()> watcher_;
  ProgressSink sink_;
  std::mutex progressMutex_;
  std::vector<std::string> stagesSeen_;
  std::string onlyStage_;
  double lastReportSeconds_ = 0;
};

}  // namespace blockfit
