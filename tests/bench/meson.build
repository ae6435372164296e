foreach name : [
  'bounds',
  'matrix',
  'read',
  'scaling',
]
  benchmark(name, executable(name + '-bench', name + '_bench.cpp',
    include_directories: '..', dependencies: rootcert_internal, build_by_default: false), env: test_env, timeout: 0)
endforeach

arb = cpp.find_library('flint-arb', required: false)
if arb.found()
  benchmark('peers', executable('peers-bench', 'peers_bench.cpp', include_directories: '..',
    dependencies: [rootcert_internal, arb, cpp.find_library('flint')], cpp_args: '-DNDEBUG',
    build_by_default: false), timeout: 0)
endif
