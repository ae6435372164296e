#pragma once

#include <cstddef>
#include <functional>

namespace rootcert::detail {

void parallel_for_threaded(std::size_t count, int threads,
                           const std::function<void(std::size_t)>& body);

/// Runs body(0) to body(count - 1) in any order, on up to `threads` threads, each of which has a
/// FloatEnvironment if the caller has one. If some throw, one of the exceptions is rethrown.
template <class Body>
void parallel_for(std::size_t count, int threads, const Body& body) {
  if (threads > 1 && count > 1) {
    parallel_for_threaded(count, threads, std::cref(body));
    return;
  }
  for (std::size_t i = 0; i < count; ++i) body(i);
}

}  // namespace rootcert::detail
