sheets_sources = files(
  'es-comparison.c',
  'es-figure.c',
  'es-formula.c',
  'es-given-parse.c',
  'es-given.c',
  'es-quantity.c',
  'es-record.c',
  'es-sheet.c',
  'es-worksheet-fill.c',
  'es-worksheet-steps.c',
  'es-worksheet.c',
)

# Each family adds its ids to `sheet_ids`, in the order shown. The sheet `spiral-curve` is the
# constant es_spiral_curve_sheet in its family's es-spiral-curve-sheet.c.
sheet_entries = []
foreach family : ['spiral', 'alignment', 'cogo', 'parcel']
  sheet_ids = []
  subdir(family)
  foreach id : sheet_ids
    sheets_sources += files(family / 'es-' + id + '-sheet.c')
    sheet_entries += 'X(es_@0@_sheet)'.format(id.underscorify())
  endforeach
endforeach
configure_file(
  output: 'es-sheet-entries.h',
  configuration: {'ES_SHEETS(X)': ' '.join(sheet_entries)},
)
subdir('links')
subdir('export')

sheets_needs = [model_dep]
sheets_dep = declare_dependency(
  link_with: static_library('sheets', sheets_sources, c_args: strict, dependencies: sheets_needs),
  dependencies: sheets_needs,
)
