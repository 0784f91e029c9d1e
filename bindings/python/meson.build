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

python.install_sources(
  'fpsin/__init__.py',
  'fpsin/_advice.py',
  'fpsin/_arrays.py',
  'fpsin/_ffi.pyi',
  'fpsin/_format.py',
  'fpsin/_library.py',
  'fpsin/_nco.py',
  'fpsin/_points.py',
  'fpsin/_scalars.py',
  'fpsin/_units.py',
  'fpsin/py.typed',
  subdir: 'fpsin',
)
