sources = files(
  'cauchy_radius.cpp',
  'result.cpp',
)
