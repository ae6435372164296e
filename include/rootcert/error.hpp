#pragma once

#include <stdexcept>

namespace rootcert {

/// Base of every exception that the library raises itself.
class Error : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// The input is malformed, meaningless or past a stated limit. The message names the cause.
class InputError : public Error {
 public:
  using Error::Error;
};

}  // namespace rootcert
