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

executable(
  'bench-program',
  'bench-program.c',
  'es-meter.c',
  'es-stage.c',
  'es-trial-files.c',
  'es-trial-frames.c',
  'es-trial-memory.c',
  'es-trial-sheets.c',
  'es-trial-start.c',
  'es-trial-stationing.c',
  'es-trial-table.c',
  'es-trial-typing.c',
  c_args: '-DES_CLI="@0@"'.format(cli.full_path()),
  dependencies: [bench_dep, display_test_dep, test_ground_dep],
  build_by_default: false,
)
