// rootcert._core, which the Python package wraps. rootcert/_core.pyi has its signatures.

#include "python/expose.hpp"

namespace rootcert::python {
namespace {

using Text = const std::string&;
using Numbers = std::vector<Complex>;
using Indices = std::vector<std::size_t>;

Polynomial make_polynomial(Numbers ascending) {
  return Polynomial::ascending(std::move(ascending));
}
Polynomial polynomial_in_text(Text text, const ReadOptions& options) {
  return parse_polynomial(text, options);
}
Polynomial polynomial_in_file(Text file, const ReadOptions& options) {
  return read_polynomial(file, options).polynomial;
}
Complex number_in_text(Text text) { return parse_complex(text); }
Numbers approximations_in_text(Text text) { return parse_approximations(text); }
Numbers approximations_in_file(Text file) { return read_approximations(file); }
Matrix matrix_in_file(Text file) { return read_matrix(file); }

Matrix make_matrix(std::size_t size, const Indices& rows, const Indices& columns, Numbers values) {
  std::vector<MatrixEntry> entries;
  entries.reserve(values.size());
  for (std::size_t k = 0; k < values.size(); ++k) {
    entries.push_back({rows.at(k), columns.at(k), std::move(values[k])});
  }
  return {size, std::move(entries)};
}

// Unlike py::pickle, this works with every protocol; that aborts the process with the oldest two.
py::tuple reduce_polynomial(const Polynomial& f) {
  return py::make_tuple(
      py::type::of<Polynomial>(),
      py::make_tuple(to_python(Numbers(f.coefficients().begin(), f.coefficients().end())),
                     to_python(Numbers(f.errors().begin(), f.errors().end()))));
}

Polynomial restore_polynomial(py::handle ascending, py::handle their_errors) {
  auto coefficients = from_python<Numbers>(ascending);
  auto errors = from_python<Numbers>(their_errors);
  if (errors.empty()) return make_polynomial(std::move(coefficients));
  return Polynomial::uncertain(std::move(coefficients), std::move(errors));
}

double to_float(const Rational& x, Rounding rounding) { return x.to_double(rounding); }
std::string to_decimal(const Rational& x, int digits, Rounding rounding) {
  return x.to_decimal(digits, rounding);
}

std::vector<Solution> solve_each(const std::vector<Polynomial>& polynomials,
                                 const SolveOptions& options) {
  return solve_batch(polynomials, options);
}

CheckResult check_text(Text json, const Control& control) {
  return check_certificate(json, control);
}

testing::Verdict roots_match(const Polynomial& f, const Numbers& computed,
                             const Rational& tolerance, const Control& control) {
  return testing::roots_match(f, computed, tolerance, control);
}

template <class Result>
std::string format(const Result& result, const WriteOptions& options) {
  return format_result(result, options);
}

// NOLINTNEXTLINE(performance-unnecessary-value-param): pybind11 sets the signature.
void raise_in_python(std::exception_ptr failure) {
  try {
    if (failure) std::rethrow_exception(failure);
  } catch (const Error& error) {
    const char* name = dynamic_cast<const InputError*>(&error) != nullptr ? "InputError" : "Error";
    const std::string_view message = error.what();
    // A message may quote bytes that are not UTF-8.
    PyErr_SetObject(
        py::module_::import("rootcert").attr(name).ptr(),
        owned(PyUnicode_DecodeUTF8(message.data(), std::ssize(message), "replace")).ptr());
  }
}

void define_module(py::module_& module) {
  py::register_local_exception_translator(raise_in_python);
  py::class_<Polynomial>(module, "Polynomial")
      .def(py::init(&restore_polynomial))
      .def("__reduce__", &reduce_polynomial);
  const py::class_<Matrix> opaque_matrix(module, "Matrix");
  module.attr("version") = ROOTCERT_VERSION;

  expose(module, "to_float", to_float);
  expose(module, "to_decimal", to_decimal);
  expose(module, "parse_complex", number_in_text);
  expose(module, "polynomial", make_polynomial);
  expose(module, "parse_polynomial", polynomial_in_text);
  expose(module, "read_polynomial", polynomial_in_file);
  expose(module, "parse_approximations", approximations_in_text);
  expose(module, "read_approximations", approximations_in_file);
  expose(module, "matrix", make_matrix);
  expose(module, "read_matrix", matrix_in_file);
  expose(module, "disc_region", Region::disc);
  expose(module, "box_region", Region::box);
  expose(module, "interval_region", Region::interval);

  expose(module, "solve", solve);
  expose(module, "solve_batch", solve_each);
  expose(module, "solve_in", solve_in);
  expose(module, "certify", certify);
  expose(module, "count", count);
  expose(module, "bounds", bounds);
  expose(module, "eigenvalue_bounds", eigenvalue_bounds);
  expose(module, "eigenvalue_discs", eigenvalue_discs);
  expose(module, "gerschgorin_discs", gerschgorin_discs);
  expose(module, "make_certificate", make_certificate);
  expose(module, "check_certificate", check_text);

  expose(module, "encloses", testing::encloses);
  expose(module, "has_root_near", testing::has_root_near);
  expose(module, "roots_match", roots_match);
  expose(module, "all_roots_in", testing::all_roots_in);

  expose(module, "format_solution", format<Solution>);
  expose(module, "format_certification", format<Certification>);
  expose(module, "format_region_solution", format<RegionSolution>);
  expose(module, "format_count", format<RegionCount>);
  expose(module, "format_bounds", format<Bounds>);
  expose<std::string, const Solution&, const PlotOptions&>(module, "plot_solution", plot_svg);
  expose<std::string, const Certification&, const Polynomial&, const Numbers&, const PlotOptions&>(
      module, "plot_certification", plot_svg);
  expose<std::string, const Bounds&, const Solution&, const PlotOptions&>(module, "plot_bounds",
                                                                          plot_svg);
}

}  // namespace
}  // namespace rootcert::python

PYBIND11_MODULE(_core, module) { rootcert::python::define_module(module); }
