#pragma once

// The shape that each public struct and enumeration has in Python.

#include <array>
#include <tuple>

#include "rootcert/rootcert.hpp"

namespace rootcert::python {

template <class Struct, class Value>
struct Field {
  const char* name;
  Value Struct::*member;
};
template <class Struct, class Value>
Field(const char*, Value Struct::*) -> Field<Struct, Value>;

/// A struct is read from any object with these attributes. It is returned as the package's class
/// kName, whose fields are in the same order.
template <class T>
struct Record {};

#define FIELD(member) \
  Field { #member, &Self::member }
#define RECORD(Type, ...)                             \
  template <>                                         \
  struct Record<Type> {                               \
    using Self = Type;                                \
    static constexpr const char* kName = #Type;       \
    static constexpr std::tuple kFields{__VA_ARGS__}; \
  }

RECORD(Complex, FIELD(re), FIELD(im));
RECORD(Interval, FIELD(lower), FIELD(upper));
RECORD(Ball, FIELD(centre), FIELD(radius));
RECORD(Disc, FIELD(centre), FIELD(radius), FIELD(count), FIELD(real), FIELD(single_root));
RECORD(Solution, FIELD(degree), FIELD(status), FIELD(discs), FIELD(message));
RECORD(Assessment, FIELD(disc), FIELD(error), FIELD(suspect));
RECORD(Certification, FIELD(solution), FIELD(approximations));
RECORD(RegionCount, FIELD(inside), FIELD(boundary), FIELD(outside), FIELD(undecided),
       FIELD(message));
RECORD(RegionSolution, FIELD(solution), FIELD(places), FIELD(count));
RECORD(Bound, FIELD(method), FIELD(kind), FIELD(level), FIELD(enclosure));
RECORD(SkippedBound, FIELD(method), FIELD(kind), FIELD(reason));
RECORD(Annulus, FIELD(inner), FIELD(outer), FIELD(count));
RECORD(Bounds, FIELD(degree), FIELD(status), FIELD(lower), FIELD(upper), FIELD(bounds),
       FIELD(skipped), FIELD(annuli), FIELD(message));
RECORD(GerschgorinDiscs, FIELD(discs), FIELD(components));
RECORD(CheckResult, FIELD(accepted), FIELD(message), FIELD(degree), FIELD(discs), FIELD(roots));

RECORD(Control, FIELD(threads), FIELD(max_precision), FIELD(timeout));
RECORD(SolveOptions, FIELD(digits), FIELD(isolate), FIELD(control));
RECORD(CertifyOptions, FIELD(keep_centres), FIELD(refine), FIELD(method), FIELD(tolerance),
       FIELD(control));
RECORD(BoundsOptions, FIELD(methods), FIELD(levels), FIELD(precision), FIELD(control));
RECORD(MatrixBoundsOptions, FIELD(norm), FIELD(levels), FIELD(side), FIELD(multiplier),
       FIELD(kinds), FIELD(max_memory), FIELD(control));
RECORD(MatrixDiscsOptions, FIELD(max_memory), FIELD(control));
RECORD(WriteOptions, FIELD(format), FIELD(digits), FIELD(keep_centres));
RECORD(ReadOptions, FIELD(ascending));
RECORD(PlotOptions, FIELD(title), FIELD(region), FIELD(eigenvalues));

#undef RECORD
#undef FIELD

// An enumeration is a string. These are in the order of the enumerators.
constexpr auto names(Status) { return std::array{"certified", "partial"}; }
constexpr auto names(Place) { return std::array{"inside", "boundary", "outside", "undecided"}; }
constexpr auto names(BoundKind) { return std::array{"upper", "lower"}; }
constexpr auto names(Rounding) { return std::array{"down", "nearest", "up"}; }
constexpr auto names(Format) { return std::array{"text", "json", "json-line", "csv"}; }
constexpr auto names(CertifyMethod) { return std::array{"carstensen", "boersch-supan", "laszlo"}; }
constexpr auto names(MatrixNorm) { return std::array{"1", "inf"}; }
constexpr auto names(MultiplierSide) { return std::array{"left", "right", "alternating"}; }
constexpr auto names(MelmanMultiplier) { return std::array{"automatic", "q1", "q2", "q3"}; }
constexpr auto names(MatrixBoundKinds) { return std::array{"automatic", "upper", "lower", "both"}; }
constexpr auto names(testing::Boundary) { return std::array{"excluded", "included"}; }

}  // namespace rootcert::python
