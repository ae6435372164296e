foreach name : [
  'read',
]
  benchmark(name, executable(name + '-bench', name + '_bench.cpp',
    dependencies: rootcert_internal, build_by_default: false), env: test_env, timeout: 0)
endforeach
