geometry_sources = files('es-degrees.c')

geometry_needs = [base_dep]
geometry_dep = declare_dependency(
  link_with: static_library('geometry', geometry_sources, c_args: strict, dependencies: geometry_needs),
  dependencies: geometry_needs,
)
