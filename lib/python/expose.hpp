#pragma once

// Calls from Python into the library: without the GIL, and open to Ctrl-C.

#include <mpfr.h>

#include <chrono>
#include <future>
#include <stop_token>
#include <tuple>

#include "python/convert.hpp"

namespace rootcert::python {

template <class T>
concept Stoppable = std::is_same_v<T, Control> || requires(T options) {
  options.control;
};

template <class T>
void attach(T& argument, const std::stop_source& stop) {
  if constexpr (std::is_same_v<T, Control>) {
    argument.stop = stop.get_token();
  } else if constexpr (Stoppable<T>) {
    attach(argument.control, stop);
  }
}

/// Runs `work` on a thread of its own while this one serves Python's signal handlers, and stops it
/// if one of them raises. OpenMP's pool ends with that thread, so the process may fork afterwards.
inline void run_until_signal(const std::function<void()>& work, std::stop_source& stop) {
  const py::gil_scoped_release release;
  std::future<void> done = std::async(std::launch::async, [&] {
    work();
    mpfr_free_cache2(MPFR_FREE_LOCAL_CACHE);
  });
  while (done.wait_for(std::chrono::milliseconds(50)) != std::future_status::ready) {
    const py::gil_scoped_acquire acquire;
    if (PyErr_CheckSignals() != 0) {
      stop.request_stop();
      throw py::error_already_set();  // The future's destructor waits for the work to stop.
    }
  }
  done.get();
}

template <class>
using Handle = py::handle;

/// Adds `function` to the module. Its arguments are all positional and required.
template <class Result, class... Arguments>
void expose(py::module_& module, const char* name, Result (*function)(Arguments...)) {
  module.def(name, [function](Handle<Arguments>... objects) {
    std::tuple<std::decay_t<Arguments>...> arguments{
        from_python<std::decay_t<Arguments>>(objects)...};
    std::optional<Result> result;
    const auto work = [&] { result.emplace(std::apply(function, std::move(arguments))); };
    if constexpr ((Stoppable<std::decay_t<Arguments>> || ...)) {
      std::stop_source stop;
      std::apply([&](auto&... argument) { (attach(argument, stop), ...); }, arguments);
      run_until_signal(work, stop);
    } else {
      const py::gil_scoped_release release;
      work();
    }
    return to_python(*result);
  });
}

}  // namespace rootcert::python
