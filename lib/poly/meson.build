sources = files(
  'compensated.cpp',
  'evaluator.cpp',
  'knot_geometry.cpp',
  'limb_form.cpp',
  'newton_polygon.cpp',
  'polynomial.cpp',
  'sparse_horner.cpp',
  'gaussian.cpp',
  'lift.cpp',
  'modular.cpp',
  'polynomial.cpp',
  'square_free.cpp',
)
