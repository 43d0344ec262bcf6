widgets_sources = files(
  'es-application.c',
  'es-canvas.c',
  'es-dialogs.c',
  'es-entry-row.c',
  'es-field-row.c',
  'es-form-view.c',
  'es-output.c',
  'es-preferences-dialog.c',
  'es-print-preview.c',
  'es-printing.c',
  'es-result-row.c',
  'es-results-view.c',
  'es-sheet-page.c',
  'es-sidebar.c',
  'es-table-pane.c',
  'es-task-runner.c',
  'es-title-dialog.c',
  'es-widgets.c',
  'es-window-files.c',
  'es-window-job.c',
  'es-window.c',
)
subdir('job')

widgets_needs = [viewmodel_dep, adwaita]
widgets_dep = declare_dependency(
  link_with: static_library('widgets', widgets_sources, c_args: strict, dependencies: widgets_needs),
  link_whole: static_library('resources', ui_resources, dependencies: gio),
  dependencies: widgets_needs,
)

easement = executable('easement', 'main.c', c_args: strict, dependencies: widgets_dep, install: true)
