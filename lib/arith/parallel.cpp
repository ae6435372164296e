#include "arith/parallel.hpp"

#include <atomic>
#include <exception>

#include "arith/environment.hpp"

namespace rootcert::detail {

void parallel_for_threaded(std::size_t count, int threads,
                           const std::function<void(std::size_t)>& body) {
  std::atomic<std::size_t> next = 0;
  std::atomic<bool> failed = false;
  std::exception_ptr failure;
#pragma omp parallel num_threads(threads)
  {
    try {
      const FloatEnvironment environment;
      for (std::size_t i = next++; i < count && !failed; i = next++) body(i);
    } catch (...) {
      if (!failed.exchange(true)) failure = std::current_exception();
    }
  }
  if (failure) std::rethrow_exception(failure);
}

}  // namespace rootcert::detail
