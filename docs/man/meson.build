# SPDX-License-Identifier: MIT

# The build leaves nothing in the source tree.
no_bytecode = {'PYTHONDONTWRITEBYTECODE': '1'}

# Each page is installed with what it describes. A wheel has a place for data, but none for mandir.
if get_option('python')
  custom_target(
    input: 'fpsin-plot.1.in',
    output: 'fpsin-plot.1',
    command: [
      find_program('../../tools/generate_plot_man.py'),
      '@INPUT@',
      meson.project_version(),
      '@OUTPUT@',
    ],
    depend_files: ['../../tools/fpsin_plot/choices.py', '../../tools/fpsin_plot/options.py'],
    env: no_bytecode,
    install: true,
    install_dir: get_option('datadir') / 'man' / 'man1',
    install_tag: 'man',
  )
  subdir_done()
endif

man3 = get_option('mandir') / 'man3'
custom_target(
  input: public_headers[0],
  output: 'fpsin.3',
  command: [
    find_program('../../tools/generate_man.py'),
    '@INPUT@',
    meson.project_version(),
    '@OUTPUT@',
  ],
  depend_files: '../../tools/kernel_doc.py',
  env: no_bytecode,
  install: true,
  install_dir: man3,
  install_tag: 'man',
)

# So that `man fpsin_q15` finds the page.
foreach name : exported
  if name != 'fpsin'
    install_symlink(name + '.3', pointing_to: 'fpsin.3', install_dir: man3, install_tag: 'man')
  endif
endforeach
