sources = files(
  'polynomial.cpp',
)
