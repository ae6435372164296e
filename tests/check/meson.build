sources = files(
  'certificate_test.cpp',
  'margins_test.cpp',
)
