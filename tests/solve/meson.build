sources = files(
  'certify_test.cpp',
  'environment_test.cpp',
  'solve_test.cpp',
)
