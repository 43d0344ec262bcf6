widgets_sources = files(
  'es-dialogs.c',
  'es-entry-row.c',
  'es-task-runner.c',
  'es-widgets.c',
)
subdir('job')

widgets_needs = [viewmodel_dep, adwaita]
widgets_dep = declare_dependency(
  link_with: static_library('widgets', widgets_sources, c_args: strict, dependencies: widgets_needs),
  link_whole: static_library('resources', ui_resources, dependencies: gio),
  dependencies: widgets_needs,
)
