// ROOTCERT_TEST_TARGET=AVX2, or the name of another SIMD target, forces that target.

#define DOCTEST_CONFIG_IMPLEMENT
#include <doctest/doctest.h>

#include "support/targets.hpp"

int main(int argc, char** argv) {
  if (!rootcert::test::force_target_from_environment()) return 2;
  return doctest::Context(argc, argv).run();
}
