sheets_sources += files(
  'es-spiral-example.c',
  'es-spiral-fields.c',
  'es-spiral-figure.c',
  'es-spiral-search.c',
  'es-spiral-source.c',
  'es-spiral-steps.c',
  'es-spiral.c',
  'es-whole-curve.c',
)

sheet_ids += [
  'spiral-curve',
  'spiral-offset',
  'spiral-points',
  'chord-area',
  'spiral-line',
  'unequal-spirals',
  'spiral-station',
]
