# Paths from this folder. Each is a resource under /local/easement/Easement/.
templates = [
  'es-canvas.ui',
  'es-entry-row.ui',
  'es-print-preview.ui',
  'es-result-row.ui',
  'es-sheet-page.ui',
  'es-sidebar.ui',
  'es-table-pane.ui',
  'es-window.ui',
  'preferences-dialog.ui',
  'result-tools.ui',
  'shortcuts.ui',
  'title-dialog.ui',
]
subdir('job')

resource_files = []
foreach name : templates
  resource_files += '<file preprocess="xml-stripblanks">@0@</file>'.format(name)
endforeach

ui_resources = gnome.compile_resources(
  'es-resources',
  configure_file(
    input: 'easement.gresource.xml.in',
    output: 'easement.gresource.xml',
    configuration: {'TEMPLATES': '\n    '.join(resource_files)},
  ),
  c_name: 'es',
)
