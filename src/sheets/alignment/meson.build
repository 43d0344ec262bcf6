sheets_sources += files(
  'es-curve-data.c',
  'es-example.c',
  'es-ground-spiral.c',
  'es-set-up.c',
  'es-shown.c',
  'es-sideline.c',
  'es-spot.c',
  'es-stakes.c',
  'es-stretch.c',
  'es-target.c',
  'es-transition-steps.c',
  'es-trials.c',
)

sheet_ids += [
  'spiral-coordinates',
  'spiral-crossing',
  'tangent-area',
  'locate',
  'station-offset',
  'crossings',
  'strip',
  'alignment-report',
  'stakeout',
  'deflections',
]
