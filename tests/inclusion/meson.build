sources = files(
  'carstensen_test.cpp',
  'cover_test.cpp',
  'rounding_test.cpp',
  'newton_test.cpp',
)
