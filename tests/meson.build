# The C tests. Those in Python run the built programs, and pytest finds them by name.

test_env = environment()
test_env.set('G_TEST_SRCDIR', meson.current_source_dir())
test_env.set('G_TEST_BUILDDIR', meson.current_build_dir())
test_env.set('G_DEBUG', 'gc-friendly')
test_env.set('G_SLICE', 'always-malloc')
test_env.set('GSETTINGS_BACKEND', 'memory')
test_env.set('LC_ALL', 'C.UTF-8')
test_env.set('ES_SHARED', meson.project_source_root() / '..' / 'shared')
test_env.set('UBSAN_OPTIONS', 'halt_on_error=1:print_stacktrace=1')
test_env.set(
  'LSAN_OPTIONS',
  'print_suppressions=0:suppressions=' + meson.current_source_dir() / 'tools' / 'leaks.supp',
)

# test('name', executable(...), kwargs: tap)
tap = {'env': test_env, 'protocol': 'tap', 'args': ['--tap'], 'timeout': 120}

subdir('geometry')
subdir('notation')
subdir('model')
subdir('formats')
subdir('sheets')
subdir('render')
subdir('viewmodel')
subdir('widgets')
subdir('cli')
subdir('fuzz')
subdir('bench')
