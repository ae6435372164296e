sources = files(
  'boersch_supan.cpp',
  'companion.cpp',
  'companion_discs.cpp',
  'corrections.cpp',
  'cover.cpp',
  'grouping.cpp',
  'interval_newton.cpp',
  'isolated.cpp',
  'laszlo.cpp',
  'krawczyk.cpp',
  'separation.cpp',
  'taylor_model.cpp',
)
