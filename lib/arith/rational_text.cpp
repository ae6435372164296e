// Rational to and from text.

#include <charconv>
#include <ostream>

#include "arith/big.hpp"
#include "arith/decimal.hpp"
#include "arith/limits.hpp"
#include "rootcert/error.hpp"
#include "rootcert/number.hpp"

namespace rootcert {
namespace {

using detail::Integer;
using detail::raw;

[[noreturn]] void refuse_number(std::string_view text, const std::string& cause) {
  const std::size_t shown = 40;
  throw InputError("'" + std::string(text.substr(0, shown)) +
                   (text.size() > shown ? "...' " : "' ") + cause);
}

std::string_view take_digits(std::string_view& text) {
  const std::string_view digits = text.substr(0, text.find_first_not_of("0123456789"));
  text.remove_prefix(digits.size());
  return digits;
}

bool take_one_of(std::string_view& text, std::string_view characters) {
  if (text.empty() || characters.find(text.front()) == std::string_view::npos) return false;
  text.remove_prefix(1);
  return true;
}

bool take_sign_is_minus(std::string_view& text) {
  return !take_one_of(text, "+") && take_one_of(text, "-");
}

Rational integer_from_digits(const std::string& digits) {
  unsigned long long value = 0;
  if (std::from_chars(digits.data(), digits.data() + digits.size(), value).ec == std::errc()) {
    return value;
  }
  Integer big;
  mpz_set_str(raw(big), digits.c_str(), 10);
  return detail::to_rational(big);
}

Rational read_decimal(const std::string_view text) {
  std::string_view rest = text;
  const bool negative = take_sign_is_minus(rest);
  std::string digits(take_digits(rest));
  const std::string_view fraction = take_one_of(rest, ".") ? take_digits(rest) : "";
  digits += fraction;
  long exponent = 0;
  if (take_one_of(rest, "eE")) {
    const bool shrinks = take_sign_is_minus(rest);
    const std::string_view power = take_digits(rest);
    if (power.empty()) refuse_number(text, "is not a number");
    if (std::from_chars(power.data(), power.data() + power.size(), exponent).ec != std::errc() ||
        exponent > detail::kMaxDecimalExponent) {
      refuse_number(
          text, "has an exponent past the limit of " + std::to_string(detail::kMaxDecimalExponent));
    }
    if (shrinks) exponent = -exponent;
  }
  if (digits.empty() || !rest.empty()) refuse_number(text, "is not a number");
  exponent -= static_cast<long>(fraction.size());
  Rational value = integer_from_digits(digits);
  if (exponent != 0 && !value.is_zero()) value = value * detail::power_of_ten(exponent);
  return negative ? -value : value;
}

std::string integer_text(mpz_srcptr z) {
  std::string text(mpz_sizeinbase(z, 10) + 2, '\0');
  mpz_get_str(text.data(), 10, z);
  text.resize(text.find('\0'));
  return text;
}

}  // namespace

Rational::Rational(std::string_view text) {
  const std::size_t slash = text.find('/');
  *this = read_decimal(text.substr(0, slash));
  if (slash == std::string_view::npos) return;
  const Rational denominator = read_decimal(text.substr(slash + 1));
  if (denominator.is_zero()) refuse_number(text, "divides by zero");
  *this = *this / denominator;
}

std::string Rational::to_string() const {
  const detail::FractionView view(*this);
  const std::string denominator = integer_text(mpq_denref(view.get()));
  return integer_text(mpq_numref(view.get())) + (denominator == "1" ? "" : "/" + denominator);
}

std::string Rational::to_decimal(int digits, Rounding rounding) const {
  if (digits < 1 || digits > detail::kMaxPrecision) {
    throw InputError("a decimal must have from 1 to " + std::to_string(detail::kMaxPrecision) +
                     " digits");
  }
  return detail::rounded_decimal(*this, digits, rounding).text(digits);
}

std::ostream& operator<<(std::ostream& out, const Rational& a) { return out << a.to_string(); }

}  // namespace rootcert
