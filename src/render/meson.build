render_sources = files(
  'es-book.c',
  'es-camera.c',
  'es-clip.c',
  'es-drawing.c',
  'es-export.c',
  'es-flow.c',
  'es-labels-search.c',
  'es-labels.c',
  'es-marks-measures.c',
  'es-marks.c',
  'es-occupancy.c',
  'es-painter-aids.c',
  'es-painter.c',
  'es-palette.c',
  'es-pane.c',
  'es-print-steps.c',
  'es-print-table.c',
  'es-print-worksheet.c',
  'es-text.c',
  'es-title-block.c',
  'es-typography.c',
  'es-view-layout.c',
)
subdir('plan')

render_needs = [sheets_dep, pangocairo, gio]
render_dep = declare_dependency(
  link_with: static_library('render', render_sources, c_args: strict, dependencies: render_needs),
  dependencies: render_needs,
)
