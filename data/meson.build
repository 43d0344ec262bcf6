schema = files(app_id + '.gschema.xml')
install_data(schema, install_dir: get_option('datadir') / 'glib-2.0' / 'schemas')
gnome.post_install(glib_compile_schemas: true)

# These two let the program run from the build folder.
schemas = gnome.compile_schemas(build_by_default: true, depend_files: schema)
run_command(
  'ln', '-sfn', meson.current_source_dir() / 'examples', meson.current_build_dir() / 'examples',
  check: true,
)

if fs.is_dir('examples')
  install_subdir('examples', install_dir: get_option('datadir') / 'easement')
endif
