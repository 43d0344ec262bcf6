formats_sources = files()
subdir('job')
subdir('exchange')

formats_needs = [model_dep, gio, dependency('gio-unix-2.0'), json_glib, libxml]
formats_dep = declare_dependency(
  link_with: static_library('formats', formats_sources, c_args: strict, dependencies: formats_needs),
  dependencies: formats_needs,
)
