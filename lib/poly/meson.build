sources = files(
  'compensated.cpp',
  'evaluator.cpp',
  'gaussian.cpp',
  'graeffe.cpp',
  'knot_geometry.cpp',
  'lift.cpp',
  'limb_form.cpp',
  'modular.cpp',
  'newton_polygon.cpp',
  'polynomial.cpp',
  'sparse_horner.cpp',
  'square_free.cpp',
)
