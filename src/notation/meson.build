notation_sources = files()

notation_needs = [base_dep]
notation_dep = declare_dependency(
  link_with: static_library('notation', notation_sources, c_args: strict, dependencies: notation_needs),
  dependencies: notation_needs,
)
