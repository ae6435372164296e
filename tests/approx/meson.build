sources = files(
  'iterations_test.cpp',
)
