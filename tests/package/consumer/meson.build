# A parent with options that rootcert must not take over.
project('consumer', 'cpp', default_options: ['buildtype=plain', 'cpp_std=c++17',
  'cpp_args=-ffast-math', 'cpp_link_args=-ffast-math'])

executable('consumer', 'main.cpp', dependencies: dependency('rootcert'),
  override_options: ['cpp_std=c++20'])
