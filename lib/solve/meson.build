sources = files(
  'solution.cpp',
)
