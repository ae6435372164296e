#include <ostream>

#include "rootcert/number.hpp"

namespace rootcert {

Complex operator-(const Complex& a) { return {-a.re, -a.im}; }
Complex operator+(const Complex& a, const Complex& b) { return {a.re + b.re, a.im + b.im}; }
Complex operator-(const Complex& a, const Complex& b) { return {a.re - b.re, a.im - b.im}; }

Complex operator*(const Complex& a, const Complex& b) {
  return {a.re * b.re - a.im * b.im, a.re * b.im + a.im * b.re};
}

Complex operator/(const Complex& a, const Complex& b) {
  if (b.im.is_zero()) return {a.re / b.re, a.im / b.re};
  return a * conj(b) / norm(b);
}

Complex conj(const Complex& a) { return {a.re, -a.im}; }
Rational norm(const Complex& a) { return a.re * a.re + a.im * a.im; }

std::ostream& operator<<(std::ostream& out, const Complex& a) {
  out << a.re;
  if (!a.im.is_zero()) out << (a.im.sign() < 0 ? " - " : " + ") << abs(a.im) << "*i";
  return out;
}

}  // namespace rootcert
