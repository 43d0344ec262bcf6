cli = executable(
  'easement-cli',
  'es-calc-command.c',
  'es-command.c',
  'es-sheets-command.c',
  'es-worksheet-json.c',
  'es-worksheet-text.c',
  'main.c',
  c_args: strict,
  dependencies: [formats_dep, render_dep],
  install: true,
)
