# SPDX-License-Identifier: MIT

unwanted = meson.is_subproject() or get_option('freestanding')
cmocka = dependency('cmocka', required: get_option('tests').disable_auto_if(unwanted))
if not cmocka.found()
  subdir_done()
endif

test_deps = [cmocka, cc.find_library('m', required: false)]
# Every cmocka test takes a state, and few need one.
test_args = ['-D_DEFAULT_SOURCE', '-Wno-unused-parameter']
if get_option('freestanding')
  test_args += '-DFPSIN_FREESTANDING'
endif
if host_machine.system() == 'none'
  test_deps += declare_dependency(link_whole: static_library('board', 'mps3.c'))
endif
support = static_library(
  'support',
  'arena.c',
  'arguments.c',
  'backends.c',
  'formats.c',
  'guarded.c',
  # The builds with sanitizers turn inlining off.
  c_args: test_args + ['-finline'],
  include_directories: includes,
  dependencies: test_deps,
)
executable('dump', 'dump.c', dependencies: [fpsin_dep, test_deps], link_with: support)

once = ['angle', 'constant_angle', 'points', 'scalar', 'units']
on_each_backend = ['batch', 'field_cases', 'nco', 'point_batch']
proofs = ['points_proof', 'q31_proof']
has_dispatch = not get_option('freestanding')
if has_dispatch
  once += 'dispatch'
endif
if has_dispatch and get_option('simd') and host_machine.cpu_family() == 'x86_64'
  once += 'x86'
endif
if cc.has_function('pthread_barrier_init', dependencies: dependency('threads'))
  once += 'threads'
  test_deps += dependency('threads')
endif

programs = {}
foreach name : once + on_each_backend + proofs + ['guards']
  programs += {
    name: executable(
      'test_' + name,
      'test_@0@.c'.format(name),
      c_args: test_args,
      include_directories: includes,
      dependencies: test_deps,
      build_by_default: not name.endswith('_proof'),
      link_with: support,
      objects: libfpsin.extract_all_objects(recursive: true),
    ),
  }
endforeach

foreach name : once
  test(name, programs[name], timeout: 300)
endforeach
# The longest tests start first, so that no core waits for one at the end.
foreach name : proofs
  test(name, programs[name], suite: 'full', timeout: 1800, priority: 2)
endforeach

# What target.h would find on other cores. Emulating one to pass for another would add nothing.
core_macros = ['WORD_BITS', 'HAS_FAST_PRODUCT', 'HAS_WIDE_PRODUCT', 'HAS_DIVIDER', 'HAS_CLZ']
cores = {
  'word16': [16, 0, 0, 0, 0],
  'slow_product': [32, 0, 0, 0, 0],
  'cortex_m0': [32, 1, 0, 0, 0],
  'cortex_m23': [32, 1, 0, 1, 0],
  'cortex_a9': [32, 1, 1, 0, 1],
  'cortex_m3': [32, 1, 1, 1, 1],
}
# Between them, these have every way to a quotient or root.
proven_cores = ['word16', 'cortex_m0', 'cortex_m3']
# Building copies has clang-tidy check each file once, and without the flags that only GCC knows.
copies = {}
vectorised_proofs = {}
foreach name : ['newton_proof', 'quotients_proof', 'units_proof']
  vectorised_proofs += {name: [name, []]}
endforeach
foreach name : meson.is_cross_build() ? [] : ['core', 'core_proof'] + vectorised_proofs.keys()
  copies += {name: import('fs').copyfile('test_@0@.c'.format(name))}
endforeach
foreach core, values : meson.is_cross_build() ? {} : cores
  args = []
  foreach i : range(core_macros.length())
    args += '-DFPSIN_@0@=@1@'.format(core_macros[i], values[i])
  endforeach
  program = executable(
    'test_core_' + core,
    copies['core'],
    c_args: test_args + args,
    dependencies: [fpsin_dep, test_deps],
    link_with: support,
  )
  test('core-' + core, program, timeout: 300)
  if core in proven_cores
    vectorised_proofs += {'core_proof-' + core: ['core_proof', args]}
  endif
endforeach

# These are many times faster in this machine's widest vectors. The flags change no result.
vector_args = cc.get_supported_arguments(
  '-O3',
  '-march=native',
  '-mprefer-vector-width=512',
  '-fopenmp-simd',
  '-fno-math-errno',
  '-fno-trapping-math',
  # Otherwise GCC leaves branches in the loop of tan, and unrolls a root's loop too late.
  '-fno-thread-jumps',
  '-fno-tree-loop-ivcanon',
)
foreach name, recipe : meson.is_cross_build() ? {} : vectorised_proofs
  program = executable(
    'test_' + name.underscorify(),
    copies[recipe[0]],
    c_args: test_args + vector_args + recipe[1],
    include_directories: includes,
    dependencies: test_deps,
    build_by_default: false,
    link_with: support,
    objects: libfpsin.extract_all_objects(recursive: true),
  )
  test(name, program, suite: 'full', timeout: 1800, priority: 1)
endforeach

# Every back end is listed on every machine, so that those it cannot run show as skipped.
foreach backend : ['scalar', 'sse41', 'avx2', 'avx512', 'neon', 'helium']
  foreach name : on_each_backend
    test(name + '-' + backend, programs[name], args: backend, timeout: 300)
  endforeach
endforeach

# backends.c explains these.
if get_option('simd')
  foreach table : ['avx512_sparing', 'avx512_vbmi']
    foreach name : on_each_backend
      test(name + '-' + table, programs[name], args: table, timeout: 300)
    endforeach
  endforeach
  foreach table : ['sse41', 'avx2', 'avx512', 'avx512_vbmi']
    name = table + '_streaming'
    test('batch-' + name, programs['batch'], args: name, timeout: 300)
  endforeach
endif

add_test_setup('quick', exclude_suites: 'full', is_default: not meson.is_subproject())
add_test_setup('all')
