cli_sources = files(
  'arguments.cpp',
  'batch.cpp',
  'commands.cpp',
  'files.cpp',
  'line_reader.cpp',
  'main.cpp',
  'terminal.cpp',
)
