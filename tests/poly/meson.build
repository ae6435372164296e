sources = files(
  'evaluator_test.cpp',
)
