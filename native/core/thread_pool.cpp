#include "core/thread_pool.h"

#include <algorithm>
#include <chrono>
#include <thread>

#include "core/locks.h"

namespace blockfit {
namespace {

std::atomic<int> configuredThreads{0};

// Loops follow each other within microseconds, sooner than a sleeping thread wakes.
constexpr std::chrono::microseconds kSpinTime{150};

// More than one, as a job that has overtaken may itself be far larger than the next.
constexpr int kSpareThreads = 3;

}  // namespace

struct ThreadPool::OpenLoop : Loop {
  uint64_t serial = 0;
  std::atomic<size_t> nextTask{0};
  int helpers = 0;
  std::exception_ptr failure{};
  size_t failedTask = 0;
};

ThreadPool& ThreadPool::shared() {
  // Never destroyed: the process may exit while a job runs.
  static auto* pool =
      new ThreadPool(configuredThreads > 0 ? configuredThreads.load()
                                           : std::max<int>(1, std::thread::hardware_concurrency()));
  return *pool;
}

void ThreadPool::configure(int threads) { configuredThreads = threads; }

ThreadPool::ThreadPool(int size) : size_(size) {
  for (int i = 0; i < size; ++i) std::thread([this] { serve(); }).detach();
  for (int i = 0; i < kSpareThreads; ++i) std::thread([this] { serveOvertakers(); }).detach();
}

void ThreadPool::submit(JobQueue::Job job) {
  const std::lock_guard lock(mutex_);
  jobs_.push(std::move(job));
  announce();
  noteQueueChange();
}

void ThreadPool::run(const Loop& loop) {
  OpenLoop open{loop};
  std::unique_lock lock = briefLockOn(mutex_);
  open.serial = ++loopsOpened_;
  loops_.push_back(&open);
  announce();
  lock.unlock();
  drain(open, false);
  lockBriefly(lock);
  std::erase(loops_, &open);
  while (open.helpers > 0) {
    if (OpenLoop* inner = findLoop(&open)) {
      help(lock, *inner, false);
    } else {
      awaitNews(lock);
    }
  }
  if (open.failure) std::rethrow_exception(open.failure);
}

void ThreadPool::serve() {
  std::unique_lock lock(mutex_);
  while (true) {
    if (!jobs_.isEmpty()) {
      perform(lock, jobs_.takeOldest());
    } else if (OpenLoop* loop = findLoop(nullptr)) {
      help(lock, *loop, true);
    } else {
      awaitNews(lock);
    }
  }
}

void ThreadPool::serveOvertakers() {
  std::unique_lock lock(mutex_);
  while (true) {
    overtakerWaits_.wait(lock, [&] { return jobs_.hasOvertaker(); });
    perform(lock, jobs_.takeSmallest());
  }
}

void ThreadPool::perform(std::unique_lock<std::mutex>& lock, JobQueue::Job job) {
  noteQueueChange();
  lock.unlock();
  job.run();
  job.run = nullptr;  // what it holds may be slow to free
  lock.lock();
  jobs_.finish(job);
  noteQueueChange();
}

void ThreadPool::noteQueueChange() {
  hasWaitingJobs_ = !jobs_.isEmpty();
  if (jobs_.hasOvertaker()) overtakerWaits_.notify_one();
}

void ThreadPool::drain(OpenLoop& loop, bool yieldToJobs) {
  while (!yieldToJobs || !hasWaitingJobs_.load(std::memory_order_relaxed)) {
    const size_t task = loop.nextTask++;
    if (task >= loop.taskCount) return;
    try {
      loop.runTask(loop.body, task);
    } catch (...) {
      loop.nextTask = loop.taskCount;
      const std::lock_guard lock(mutex_);
      if (!loop.failure || task < loop.failedTask) {
        loop.failure = std::current_exception();
        loop.failedTask = task;
      }
    }
  }
}

// A thread that awaits its own loop may help only newer loops of the same job, which cannot wait for it.
ThreadPool::OpenLoop* ThreadPool::findLoop(const OpenLoop* awaited) const {
  for (OpenLoop* loop : loops_) {
    const bool allowed = awaited ? loop->freeSlots == awaited->freeSlots && loop->serial > awaited->serial
                                 : *loop->freeSlots > 0;
    if (allowed && loop->nextTask < loop->taskCount) return loop;
  }
  return nullptr;
}

void ThreadPool::help(std::unique_lock<std::mutex>& lock, OpenLoop& loop, bool takesSlot) {
  ++loop.helpers;
  if (takesSlot) --*loop.freeSlots;
  lock.unlock();
  drain(loop, takesSlot);
  lockBriefly(lock);
  if (takesSlot) ++*loop.freeSlots;
  --loop.helpers;
  announce();
}

void ThreadPool::announce() {
  ++news_;
  changed_.notify_all();
}

void ThreadPool::awaitNews(std::unique_lock<std::mutex>& lock) {
  const uint64_t seen = news_;
  lock.unlock();
  const auto deadline = std::chrono::steady_clock::now() + kSpinTime;
  while (std::chrono::steady_clock::now() < deadline) {
    if (news_ != seen) return lockBriefly(lock);
    std::this_thread::yield();
  }
  lock.lock();
  changed_.wait(lock, [&] { return news_ != seen; });
}

}  // namespace blockfit
