# SPDX-License-Identifier: MIT
# fpsin.map is the one list of exports. This puts it in the form that the linker takes.

version_script = meson.current_source_dir() / '..' / 'fpsin.map'
exported = []
foreach word : import('fs').read(version_script).split()
  if word.startswith('fp')
    exported += word.replace(';', '')
  endif
endforeach

if is_windows
  list = configure_file(
    input: 'list.in',
    output: 'fpsin.def',
    configuration: {'LINES': '\n'.join(['EXPORTS'] + exported)},
  )
  export_options = {'vs_module_defs': list}
elif host_machine.system() == 'darwin'
  list = configure_file(
    input: 'list.in',
    output: 'fpsin.exports',
    configuration: {'LINES': '_' + '\n_'.join(exported)},
  )
  export_options = {
    'link_args': '-Wl,-exported_symbols_list,' + meson.current_build_dir() / 'fpsin.exports',
    'link_depends': list,
  }
else
  export_options = {
    'link_args': '-Wl,--version-script=' + version_script,
    'link_depends': version_script,
  }
endif
