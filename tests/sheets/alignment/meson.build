roads = declare_dependency(
  link_with: static_library(
    'test-roads',
    'es-test-roads.c',
    c_args: '-DES_ROADS="@0@"'.format(meson.current_source_dir() / 'roads.easement'),
    dependencies: [sheets_dep, formats_dep],
  ),
  compile_args: '-DES_EXAMPLES="@0@"'.format(meson.project_source_root() / 'data' / 'examples'),
  dependencies: [sheets_dep, formats_dep],
)

foreach name : ['crossings', 'example-jobs', 'notes', 'stations']
  test(
    'alignment-' + name,
    executable('test-' + name, 'test-' + name + '.c', dependencies: roads),
    kwargs: tap,
  )
endforeach
