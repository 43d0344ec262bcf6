render_sources = files()
subdir('plan')

render_needs = [sheets_dep, pangocairo, gio]
render_dep = declare_dependency(
  link_with: static_library('render', render_sources, c_args: strict, dependencies: render_needs),
  dependencies: render_needs,
)
