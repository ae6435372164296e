sources = files(
  'cover.cpp',
)
