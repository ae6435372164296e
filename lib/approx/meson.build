sources = files(
  'aberth.cpp',
  'cluster_restart.cpp',
  'newton_steps.cpp',
  'secular.cpp',
  'starts.cpp',
)
