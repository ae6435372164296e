sources = files(
  'evaluator_test.cpp',
  'square_free_test.cpp',
)
