# One static library a layer, lowest first. Each folder declares `<layer>_dep`.

config = configuration_data()
config.set_quoted('ES_APP_ID', app_id)
config.set_quoted('ES_VERSION', meson.project_version())
config.set_quoted('ES_LOCALE_DIR', get_option('prefix') / get_option('localedir'))
config.set_quoted('ES_DATA_DIR', get_option('prefix') / get_option('datadir') / 'easement')
configure_file(output: 'config.h', configuration: config)

base_dep = declare_dependency(
  include_directories: include_directories('.'),
  dependencies: [glib, libm],
)

# `./run test` makes these errors.
strict = cc.get_supported_arguments(
  '-Wconversion',
  '-Wdouble-promotion',
  '-Wformat=2',
  '-Wimplicit-fallthrough',
  '-Wmissing-prototypes',
  '-Wold-style-definition',
  '-Wpointer-arith',
  '-Wshadow',
  '-Wstrict-prototypes',
  '-Wundef',
  '-Wvla',
  '-Wwrite-strings',
  '-Wno-sign-conversion',
)

subdir('geometry')
subdir('notation')
subdir('model')
subdir('formats')
subdir('sheets')
subdir('render')
subdir('viewmodel')
subdir('widgets')
subdir('cli')
