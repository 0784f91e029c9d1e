# SPDX-License-Identifier: MIT

# CMake and the Arduino library read the same list.
sources = []
foreach name : import('fs').read('freestanding.txt').split()
  if get_option('freestanding') or name != 'dispatch_none.c'
    sources += files(name)
  endif
endforeach
is_windows = host_machine.system() in ['windows', 'cygwin']
includes = [public_includes, include_directories('.')]
# A section for each function lets --gc-sections keep only what a program calls.
lib_args = cc.get_supported_arguments('-ffunction-sections', '-fdata-sections', '-Wconversion')
# Vector quotients start from floats, whose error has to be as small as IEEE 754 says.
lib_args += cc.get_supported_arguments('-fno-fast-math')
lib_args += '-DFPSIN_VERSION="@0@"'.format(meson.project_version())

# The names by which backends.txt knows this system.
cpu = host_machine.cpu_family()
systems = [cpu, cpu + '-' + host_machine.system()]
systems += is_windows ? [cpu + '-windows-' + cc.get_id()] : []
if get_option('freestanding')
  lib_args += ['-DFPSIN_FREESTANDING', '-ffreestanding', '-fno-stack-protector']
endif
if get_option('freestanding') or not get_option('simd') or host_machine.endian() != 'little'
  systems = []
endif

simd_backends = {}
foreach line : import('fs').read('backends.txt').strip().split('\n')
  words = line.split() + ['']
  if words[0] not in systems
    continue
  endif
  choices = line.replace(words[0] + ' ' + words[1], '').split('|')
  working = []
  foreach choice : choices
    flags = choice.split()
    if working.length() == 0 and (words[2] == '' or cc.compiles(files('vector/probe.c'), args: flags))
      working = [flags]
    endif
  endforeach
  if working.length() == 0
    warning('Building only the scalar back end, as the compiler cannot build:', line)
    simd_backends = {}
    break
  elif words[1] == '*'
    lib_args += working[0]
  else
    simd_backends += {words[1]: working[0]}
  endif
endforeach
if simd_backends.keys().length() > 0
  lib_args += '-DFPSIN_HAVE_SIMD'
endif

# At -Og, GCC inlines the templates but leaves their arrays in memory: 14 KiB of stack in a frame.
level = '-O' + get_option('optimization')
foreach flag : get_option('c_args')
  level = flag.startswith('-O') ? flag : level
endforeach
simd_args = level == '-Og' ? ['-O1'] : []

simd_objects = []
foreach source, flags : simd_backends
  simd_objects += static_library(
    source.underscorify(),
    source,
    c_args: lib_args + simd_args + flags,
    include_directories: includes,
    gnu_symbol_visibility: 'hidden',
    pic: true,
  ).extract_all_objects(recursive: false)
endforeach

subdir('exports')

library_options = {
  'c_args': lib_args,
  'include_directories': includes,
  'gnu_symbol_visibility': 'hidden',
}

if get_option('freestanding')
  libfpsin = static_library(
    'fpsin',
    sources,
    kwargs: library_options,
    pic: host_machine.system() != 'none',
    install: true,
  )
else
  # With fast math in the builder's flags, the compiler would link in code that turns on
  # flush-to-zero in every process that loads the library. Only a later -O cancels -Ofast.
  keep_float_mode = cc.get_supported_link_arguments(
    '-O3',
    '-fno-fast-math',
    '-fno-unsafe-math-optimizations',
    '-mno-daz-ftz',
  )
  library_options += export_options + {
    'link_args': [export_options.get('link_args', []), keep_float_mode],
    'sources': sources + files('dispatch.c'),
    'objects': simd_objects,
  }
  if get_option('python')
    # The package builds its own copy from library_options.
    subdir_done()
  endif
  libfpsin = library(
    'fpsin',
    kwargs: library_options,
    version: meson.project_version(),
    soversion: 1,
    install: true,
  )
endif

fpsin_dep = declare_dependency(link_with: libfpsin, include_directories: public_includes)
meson.override_dependency('fpsin', fpsin_dep)
import('pkgconfig').generate(libfpsin, description: 'Fixed-point sine and cosine')
