test('soak', executable('soak', 'soak.cpp', 'checks.cpp', include_directories: '..',
  dependencies: rootcert_internal, override_options: ['optimization=1'], build_by_default: false),
  args: ['4000'], suite: 'soak', timeout: 900)
