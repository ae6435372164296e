sources = files(
  'certify_local_test.cpp',
  'certify_test.cpp',
  'decimal_grid_test.cpp',
  'environment_test.cpp',
  'nearest_roots_test.cpp',
  'region_test.cpp',
  'sampled_family_test.cpp',
  'solve_test.cpp',
  'testing_test.cpp',
)
