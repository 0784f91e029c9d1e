# SPDX-License-Identifier: MIT

python = import('python').find_installation(pure: false, modules: ['cffi'])
package_dir = python.get_install_dir() / 'fpsin'

# The package's own copy. It has no version suffix because a wheel cannot hold symbolic links.
shared_library(
  'fpsin',
  kwargs: library_options,
  name_prefix: 'lib',
  install: true,
  install_dir: package_dir,
)

custom_target(
  input: ['generate_ffi.py', public_headers[0]],
  output: '_ffi.py',
  command: [python, '@INPUT@', '@OUTPUT@'],
  install: true,
  install_dir: package_dir,
  install_tag: 'python-runtime',
)

# The package's private loops over arrays. Those that only call a function of fpsin.h are generated.
loops = custom_target(
  input: ['generate_loops.py', public_headers[0], 'loops/loops.h', 'loops/lanes.h'],
  output: ['functions.c', '_loops_ffi.py'],
  depend_files: 'generate_ffi.py',
  # -B keeps the bytecode of generate_ffi.py out of the sources.
  command: [python, '-B', '@INPUT@', '@OUTPUT@'],
  install: true,
  install_dir: [false, package_dir],
  install_tag: 'python-runtime',
)

shared_library(
  'fpsin_loops',
  loops[0],
  'loops/angles.c',
  'loops/points.c',
  'loops/vectors.c',
  # A root that may set errno, or a division that may trap, is not vectorised.
  c_args: lib_args + ['-fno-math-errno', '-fno-trapping-math'],
  # Unoptimised, or without a floating-point unit, a root is a call.
  dependencies: cc.find_library('m', required: false),
  link_args: keep_float_mode,
  include_directories: [public_includes, include_directories('loops')],
  gnu_symbol_visibility: 'hidden',
  name_prefix: 'lib',
  install: true,
  install_dir: package_dir,
)

python.install_sources(
  'fpsin/__init__.py',
  'fpsin/_advice.py',
  'fpsin/_arrays.py',
  'fpsin/_base.py',
  'fpsin/_conversions.py',
  'fpsin/_elementwise.py',
  'fpsin/_ffi.pyi',
  'fpsin/_format.py',
  'fpsin/_functions.py',
  'fpsin/_library.py',
  'fpsin/_loops_ffi.pyi',
  'fpsin/_nco.py',
  'fpsin/_parameters.py',
  'fpsin/_points.py',
  'fpsin/_scalars.py',
  'fpsin/_units.py',
  'fpsin/_waves.py',
  'fpsin/py.typed',
  subdir: 'fpsin',
)
