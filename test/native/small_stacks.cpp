// Preloaded, this gives threads the default stack of musl, which is the smallest of any platform.
#include <pthread.h>

namespace {

[[gnu::constructor]] void shrinkStacks() {
  pthread_attr_t attributes;
  pthread_attr_init(&attributes);
  pthread_attr_setstacksize(&attributes, size_t{128} << 10);
  pthread_setattr_default_np(&attributes);
}

}  // namespace
