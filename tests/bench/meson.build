# Benchmarks, which are not built by default and are no part of the tests.

bench_dep = declare_dependency(
  sources: files('es-highway.c', 'es-race.c'),
  include_directories: include_directories('.'),
  dependencies: geometry_dep,
)

geos = dependency('geos', required: false, include_type: 'system')
executable(
  'bench-kernel',
  'bench-kernel.c',
  geos.found() ? 'es-chords.c' : [],
  c_args: geos.found() ? '-DHAVE_GEOS' : [],
  dependencies: [bench_dep, geos],
  build_by_default: false,
)
