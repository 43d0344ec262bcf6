viewmodel_sources = files(
  'es-book-order.c',
  'es-change.c',
  'es-data-files.c',
  'es-document.c',
  'es-draft-keeper.c',
  'es-draft.c',
  'es-file-stamp.c',
  'es-form.c',
  'es-handles.c',
  'es-line.c',
  'es-open-sheet.c',
  'es-outline.c',
  'es-preferences.c',
  'es-results.c',
  'es-retyping.c',
  'es-table-model.c',
  'es-task.c',
  'es-troubles.c',
)
subdir('job')

viewmodel_needs = [formats_dep, render_dep]
viewmodel_dep = declare_dependency(
  link_with: static_library('viewmodel', viewmodel_sources, c_args: strict, dependencies: viewmodel_needs),
  dependencies: viewmodel_needs,
)
