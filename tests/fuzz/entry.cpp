#include "fuzz.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  rootcert::fuzz::run(std::string(data, data + size));
  return 0;
}
