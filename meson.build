# SPDX-License-Identifier: MIT
project(
  'fpsin',
  'c',
  version: '1.3.0',
  license: 'MIT',
  meson_version: '>=1.0.1',
  default_options: ['buildtype=release', 'c_std=c11', 'default_library=both', 'warning_level=2'],
)

cc = meson.get_compiler('c')
if cc.get_argument_syntax() != 'gcc'
  error('This build needs GCC or Clang. On Windows, set CC to that of MinGW-w64.')
endif
add_project_arguments(
  cc.get_supported_arguments('-Wmissing-prototypes', '-Wshadow', '-Wstrict-prototypes', '-Wundef'),
  language: 'c',
)

if not get_option('simd')
  add_project_arguments('-DFPSIN_NO_SIMD', language: 'c')
endif

public_includes = include_directories('include')
public_headers = files('include/fpsin.h', 'include/fpsin_inline.h')

subdir('lib')
subdir('docs/man')

if get_option('python')
  subdir('bindings/python')
  subdir('tools/fpsin_plot')
else
  install_headers(public_headers)
  subdir('lib/cmake')
  subdir('tests/c')
  if get_option('bench')
    subdir('tools/bench')
  endif
endif
