#include "core/thread_pool.h"

#include <algorithm>
#include <cerrno>
#include <chrono>
#include <system_error>
#include <thread>

#include "core/locks.h"

#ifdef _WIN32
#include <process.h>
#else
#include <pthread.h>
#endif

namespace blockfit {
namespace {

std::atomic<int> configuredThreads{0};

// Loops follow each other within microseconds, sooner than a sleeping thread wakes.
constexpr std::chrono::microseconds kSpinTime{150};

// More than one, as a job that has overtaken may itself be far larger than the next.
constexpr int kSpareThreads = 3;

// The default is 128 KB on musl and 512 KB on macOS, and Eigen alone puts blocks of 128 KB on the stack. Only
// the pages in use cost memory, but with 32 bits the addresses are scarce too.
constexpr size_t kStackBytes = sizeof(void*) > 4 ? size_t{8} << 20 : size_t{1} << 20;

// A detached thread. std::thread cannot be told the size of its stack.
template <void (ThreadPool::*Serve)()>
void startThread(ThreadPool* pool) {
#ifdef _WIN32
  const auto body = [](void* self) {
    (static_cast<ThreadPool*>(self)->*Serve)();
    return 0U;
  };
  constexpr unsigned kOnlyReserve = 0x10000;  // STACK_SIZE_PARAM_IS_A_RESERVATION
  const int error = _beginthreadex(nullptr, kStackBytes, body, pool, kOnlyReserve, nullptr) == 0 ? errno : 0;
#else
  const auto body = [](void* self) -> void* {
    (static_cast<ThreadPool*>(self)->*Serve)();
    return nullptr;
  };
  pthread_attr_t attributes;
  pthread_attr_init(&attributes);
  pthread_attr_setstacksize(&attributes, kStackBytes);
  pthread_attr_setdetachstate(&attributes, PTHREAD_CREATE_DETACHED);
  pthread_t thread{};
  const int error = pthread_create(&thread, &attributes, body, pool);
  pthread_attr_destroy(&attributes);
#endif
  if (error != 0) throw std::system_error(error, std::generic_category(), "Could not start a thread");
}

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
  for (int i = 0; i < size; ++i) startThread<&ThreadPool::serve>(this);
  for (int i = 0; i < kSpareThreads; ++i) startThread<&ThreadPool::serveOvertakers>(this);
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
