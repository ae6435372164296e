project('rootcert', 'cpp',
  version: '0.1.0',
  license: 'BSL-1.0',
  meson_version: '>=1.0.0',
  default_options: ['cpp_std=c++20', 'buildtype=release', 'optimization=2', 'warning_level=2',
    'unity=on', 'unity_size=100'],
)

cpp = meson.get_compiler('cpp')
public_headers = include_directories('include')

subdir('lib')
install_subdir('include/rootcert', install_dir: get_option('includedir'))

if get_option('tests').disable_auto_if(meson.is_subproject()).allowed()
  subdir('tests')
  subdir('examples')
endif
