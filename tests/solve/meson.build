sources = files(
  'certify_test.cpp',
  'environment_test.cpp',
  'solve_test.cpp',
  'certify_local_test.cpp',
  'certify_test.cpp',
  'environment_test.cpp',
  'region_test.cpp',
  'sampled_family_test.cpp',
  'solve_test.cpp',
  'testing_test.cpp',
)
