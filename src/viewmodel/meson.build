viewmodel_sources = files(
  'es-data-files.c',
  'es-document.c',
  'es-preferences.c',
  'es-task.c',
)
subdir('job')

viewmodel_needs = [formats_dep, render_dep]
viewmodel_dep = declare_dependency(
  link_with: static_library('viewmodel', viewmodel_sources, c_args: strict, dependencies: viewmodel_needs),
  dependencies: viewmodel_needs,
)
