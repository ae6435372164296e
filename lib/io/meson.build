sources = files(
  'basis.cpp',
  'expansion.cpp',
  'expression.cpp',
  'pol.cpp',
  'read.cpp',
  'scanner.cpp',
  'terms.cpp',
  'text.cpp',
)
