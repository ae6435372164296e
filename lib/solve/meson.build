sources = files(
  'certify.cpp',
  'clusters.cpp',
  'exact_solve.cpp',
  'knot_cover.cpp',
  'rounds_improve.cpp',
  'rounds_prove.cpp',
  'solution.cpp',
  'solve.cpp',
)
