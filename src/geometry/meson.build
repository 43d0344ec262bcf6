geometry_sources = files(
  'es-box-tree.c',
  'es-chain-cross.c',
  'es-chain-project.c',
  'es-chain.c',
  'es-crossing-pair.c',
  'es-crossing.c',
  'es-cubic-parabola.c',
  'es-degrees.c',
  'es-element.c',
  'es-feet.c',
  'es-fit-arcs.c',
  'es-flatten.c',
  'es-hits.c',
  'es-law.c',
  'es-bow.c',
  'es-piece.c',
  'es-round.c',
  'es-shortcut.c',
  'es-span.c',
)

geometry_needs = [base_dep]
geometry_dep = declare_dependency(
  link_with: static_library('geometry', geometry_sources, c_args: strict, dependencies: geometry_needs),
  dependencies: geometry_needs,
)
