display_test_dep = declare_dependency(
  link_with: static_library('test-display', 'es-test-display.c', dependencies: widgets_dep),
  include_directories: include_directories('.'),
  dependencies: widgets_dep,
)

foreach name : ['access', 'shared-widgets', 'window']
  test(name, executable('test-' + name, 'test-' + name + '.c', dependencies: display_test_dep), kwargs: tap + {'timeout': 300, 'depends': schemas})
endforeach

subdir('job')
