#include "bounds/result.hpp"

#include <algorithm>
#include <array>
#include <tuple>

#include "rootcert/error.hpp"

namespace rootcert {
namespace {

constexpr std::array<std::string_view, 19> kBoundMethodNames = {
    "cauchy",          "cauchy-radius",     "frobenius",        "kojima",    "carmichael-mason",
    "enestrom-kakeya", "fujiwara",          "zamfir-2",         "zamfir-3",  "diaz-barrero",
    "zamfir-graeffe",  "fiedler",           "sparse-companion", "partition", "inverse-w",
    "inverse-x",       "rahman-schmeisser", "melman",           "graeffe"};

}  // namespace

std::vector<BoundMethod> bound_methods() {
  std::vector<BoundMethod> methods(kBoundMethodNames.size());
  for (std::size_t i = 0; i < methods.size(); ++i) methods[i] = static_cast<BoundMethod>(i);
  return methods;
}

std::string_view method_name(BoundMethod method) {
  const auto index = static_cast<std::size_t>(method);
  if (index >= kBoundMethodNames.size()) throw InputError("no such method of bounding roots");
  return kBoundMethodNames[index];
}

BoundMethod bound_method(std::string_view name) {
  std::string names;
  for (const BoundMethod method : bound_methods()) {
    if (method_name(method) == name) return method;
    names.append(names.empty() ? "" : ", ").append(method_name(method));
  }
  throw InputError("unknown method '" + std::string(name) + "'; the methods are " + names);
}

std::optional<Bound> Bounds::find(BoundMethod method, BoundKind kind,
                                  std::optional<int> level) const {
  for (const Bound& bound : bounds) {
    if (bound.method == method && bound.kind == kind && (!level || bound.level == level)) {
      return bound;
    }
  }
  return std::nullopt;
}

void detail::summarise(Bounds& result) {
  std::sort(result.bounds.begin(), result.bounds.end(), [](const Bound& a, const Bound& b) {
    if (a.kind != b.kind) return a.kind < b.kind;
    if (a.value() != b.value()) return (a.value() < b.value()) == (a.kind == BoundKind::upper);
    return std::tie(a.method, a.level) < std::tie(b.method, b.level);
  });
  for (const Bound& bound : result.bounds) {
    if (bound.kind == BoundKind::lower) result.lower = std::max(result.lower, bound.value());
    if (bound.kind == BoundKind::upper && (!result.upper || bound.value() < *result.upper)) {
      result.upper = bound.value();
    }
  }
  std::vector<SkippedBound> joined;
  for (SkippedBound& skip : result.skipped) {
    const auto twin = std::find_if(joined.begin(), joined.end(), [&](const SkippedBound& other) {
      return other.method == skip.method && other.reason == skip.reason;
    });
    if (twin == joined.end()) {
      joined.push_back(std::move(skip));
    } else if (twin->kind != skip.kind) {
      twin->kind.reset();
    }
  }
  std::stable_sort(joined.begin(), joined.end(), [](const SkippedBound& a, const SkippedBound& b) {
    return a.method < b.method;
  });
  result.skipped = std::move(joined);
}

}  // namespace rootcert
