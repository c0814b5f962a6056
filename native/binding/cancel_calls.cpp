// Lets test/native/cancellation.test.ts cancel another call at a poll of its choice.
#include <set>

#include "binding/call.h"

#if defined(__GLIBC__) || defined(__APPLE__)
#include <execinfo.h>
#define BLOCKFIT_HAS_BACKTRACE
#endif

namespace blockfit::binding {
namespace {

// Runs args.name on args.args with one thread. watcher(context) is called at each poll and each new array.
template <class Watcher>
Value runWatched(const Value& args, const Watcher& watcher) {
  struct AllArraysPoll {
    AllArraysPoll() { allArraysPoll = true; }
    ~AllArraysPoll() { allArraysPoll = false; }
  } const allArrays;
  Context context(1);
  context.watchPolls([&] { watcher(context); });
  const Context::Running running(context);
  context.poll();
  return Call::find(args["name"].text())(context, args["args"]);
}

// Whether this is the thread's first poll from this chain of calls. Where that is unknown, every poll is new.
bool isNewPlace([[maybe_unused]] size_t depth) {
#ifdef BLOCKFIT_HAS_BACKTRACE
  thread_local std::set<std::vector<void*>> seen;
  std::vector<void*> frames(depth);
  frames.resize(backtrace(frames.data(), static_cast<int>(depth)));
  return seen.insert(std::move(frames)).second;
#else
  return true;
#endif
}

// How many polls the call makes, and which come from a new place, as told by `depth` frames of the stack.
const Call listPolls("listPolls", [](Context& /*context*/, const Value& args) {
  const size_t depth = args["depth"].count();
  size_t count = 0;
  std::vector<size_t> fresh;
  runWatched(args, [&](Context& /*watched*/) {
    if (isNewPlace(depth)) fresh.push_back(count);
    ++count;
  });
  return Value::record({{"count", count}, {"fresh", fresh}});
});

const Call cancelAtPoll("cancelAtPoll", [](Context& /*context*/, const Value& args) {
  size_t left = args["poll"].count();
  return runWatched(args, [&](Context& watched) {
    if (left-- == 0) watched.cancel();
  });
});

}  // namespace
}  // namespace blockfit::binding
