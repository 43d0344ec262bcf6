notation_sources = files(
  'es-format.c',
  'es-locale.c',
  'es-notation.c',
  'es-parse-angle.c',
  'es-parse-length.c',
  'es-scan.c',
)

notation_needs = [base_dep]
notation_dep = declare_dependency(
  link_with: static_library('notation', notation_sources, c_args: strict, dependencies: notation_needs),
  dependencies: notation_needs,
)
