// The addon's entry points: run a registered call at once, or as a job on the pool.
#include <napi.h>

#include <atomic>
#include <functional>
#include <memory>
#include <mutex>

#include "binding/call.h"
#include "binding/convert.h"
#include "binding/job_size.h"
#include "core/simd.h"
#include "core/spare_pages.h"

namespace blockfit::binding {
namespace {

// A call running off the event loop. It talks to one listener, as listener('progress' | 'done' | 'failed',
// x). The JavaScript environment may end at any moment; the job is then cancelled and falls silent.
class Job : public std::enable_shared_from_this<Job> {
 public:
  Job(Call::Function function, Value args, int threads, bool reportsProgress)
      : function_(function), args_(std::move(args)), context_(threads, progressSink(reportsProgress)) {}

  void start(std::string_view name, const Napi::Function& listener) {
    const double size = jobSize(name, args_);
    channel_ =
        Napi::ThreadSafeFunction::New(listener.Env(), listener, "blockfit", 0, 1,
                                      [self = shared_from_this()](Napi::Env /*env*/) { self->close(); });
    ThreadPool::shared().submit({[self = shared_from_this()] { self->run(); }, size});
  }

  void cancel() {
    context_.cancel();
    run();  // a job that still waits for a thread fails right here
  }

 private:
  Context::ProgressSink progressSink(bool wanted) {
    if (!wanted) return {};
    return [this](std::string_view stage, double done, double total) {
      send("progress", Value::record({{"stage", stage}, {"done", done}, {"total", total}}), nullptr, false);
    };
  }

  void run() {
    if (claimed_.exchange(true)) return;
    // It outlives the reply, which then need not wait for pages to go back to the system.
    const SparePages::Keeper keeper;
    Value result;
    std::exception_ptr failure;
    try {
      const Context::Running running(context_);
      context_.poll();
      result = function_(context_, args_);
    } catch (...) {
      failure = std::current_exception();
    }
    args_ = {};
    send("done", std::move(result), failure, true);
  }

  void send(const char* event, Value payload, const std::exception_ptr& failure, bool isLast) {
    auto deliver = [event, payload = std::move(payload), failure](Napi::Env env, Napi::Function listener) {
      if (static_cast<napi_env>(env) == nullptr) return;
      Napi::Value converted;
      try {
        if (failure) std::rethrow_exception(failure);
        converted = toJs(env, payload);
      } catch (...) {
        listener.Call({Napi::String::New(env, "failed"), toJsError(env, std::current_exception()).Value()});
        return;
      }
      listener.Call({Napi::String::New(env, event), converted});
    };
    const std::lock_guard lock(channelMutex_);
    if (closed_) return;
    closed_ = channel_.NonBlockingCall(std::move(deliver)) != napi_ok;
    if (isLast && !closed_) channel_.Release();
  }

  void close() {
    context_.cancel();
    const std::lock_guard lock(channelMutex_);
    closed_ = true;
  }

  Call::Function function_;
  Value args_;
  Context context_;
  std::atomic<bool> claimed_{false};
  std::mutex channelMutex_;
  Napi::ThreadSafeFunction channel_;
  bool closed_ = false;
};

template <class Body>
Napi::Value translatingErrors(Napi::Env env, const Body& body) {
  try {
    return body();
  } catch (...) {
    throw toJsError(env, std::current_exception());
  }
}

// call(name, args): the result.
Napi::Value call(const Napi::CallbackInfo& info) {
  return translatingErrors(info.Env(), [&] {
    Context context;
    const Call::Function function = Call::find(info[0].As<Napi::String>().Utf8Value());
    return toJs(info.Env(), function(context, fromJs(info[1], Arrays::Borrow)));
  });
}

// start(name, args, threads, reportsProgress, listener): a function that cancels the job.
Napi::Value start(const Napi::CallbackInfo& info) {
  return translatingErrors(info.Env(), [&] {
    const std::string name = info[0].As<Napi::String>().Utf8Value();
    auto job =
        std::make_shared<Job>(Call::find(name), fromJs(info[1], Arrays::Copy),
                              info[2].As<Napi::Number>().Int32Value(), info[3].As<Napi::Boolean>().Value());
    job->start(name, info[4].As<Napi::Function>());
    return Napi::Function::New(info.Env(), [weak = std::weak_ptr(job)](const Napi::CallbackInfo& /*info*/) {
      if (const auto running = weak.lock()) running->cancel();
    });
  });
}

// configure(threads): sizes the pool, unless another environment of this process already has.
Napi::Value configure(const Napi::CallbackInfo& info) {
  ThreadPool::configure(info[0].As<Napi::Number>().Int32Value());
  return toJs(info.Env(), Value::record({{"threads", ThreadPool::shared().size()},
                                         {"simd", useAvx2() ? "avx2" : "baseline"}}));
}

Napi::Object initialize(Napi::Env env, Napi::Object exports) {
  exports["call"] = Napi::Function::New(env, call);
  exports["start"] = Napi::Function::New(env, start);
  exports["configure"] = Napi::Function::New(env, configure);
  return exports;
}

}  // namespace

NODE_API_MODULE(blockfit, initialize)

}  // namespace blockfit::binding
