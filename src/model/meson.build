model_sources = files()

model_needs = [geometry_dep, notation_dep]
model_dep = declare_dependency(
  link_with: static_library('model', model_sources, c_args: strict, dependencies: model_needs),
  dependencies: model_needs,
)
