test_import_dep = declare_dependency(
  link_with: static_library('test-import', 'es-test-import.c', dependencies: formats_dep),
  dependencies: formats_dep,
)

foreach name : ['decimal', 'point-files', 'landxml-reading', 'merge', 'file-export']
  program = executable('test-' + name, 'test-' + name + '.c', dependencies: test_import_dep)
  test(name, program, kwargs: tap)
endforeach
