sources = files(
  'boersch_supan.cpp',
  'companion.cpp',
  'companion_discs.cpp',
  'corrections.cpp',
  'cover.cpp',
  'grouping.cpp',
  'isolated.cpp',
  'laszlo.cpp',
  'separation.cpp',
)
