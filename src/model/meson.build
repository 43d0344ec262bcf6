model_sources = files(
  'es-alignment-curves.c',
  'es-alignment-design.c',
  'es-alignment-stations.c',
  'es-alignment.c',
  'es-boundary-crossings.c',
  'es-boundary.c',
  'es-calculation.c',
  'es-exact-number.c',
  'es-fault.c',
  'es-history.c',
  'es-job-edit.c',
  'es-job.c',
  'es-layout.c',
  'es-leg-layout.c',
  'es-model-error.c',
  'es-name-index.c',
  'es-names.c',
  'es-parcel-design.c',
  'es-parcel.c',
  'es-pi-curve.c',
  'es-pi-layout.c',
  'es-point-set.c',
  'es-point-tree.c',
  'es-shelf.c',
)

model_needs = [geometry_dep, notation_dep]
model_dep = declare_dependency(
  link_with: static_library('model', model_sources, c_args: strict, dependencies: model_needs),
  dependencies: model_needs,
)
