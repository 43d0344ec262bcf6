sheets_sources += files(
  'es-example.c',
  'es-spot.c',
  'es-stretch.c',
  'es-target.c',
  'es-transition-steps.c',
  'es-trials.c',
)

sheet_ids += [
  'locate',
  'station-offset',
  'crossings',
]
