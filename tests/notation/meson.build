foreach name : ['format', 'parse']
  test(
    'notation-' + name,
    executable('test-' + name, 'test-' + name + '.c', dependencies: notation_dep),
    kwargs: tap,
  )
endforeach

localedef = find_program('localedef', required: false)
if localedef.found() and fs.exists('/usr/share/i18n/locales/de_DE')
  german = custom_target(
    output: 'de_DE',
    command: [localedef, '--inputfile=de_DE', '--charmap=ISO-8859-15', '@OUTPUT@'],
  )
  test(
    'notation-locale',
    executable(
      'test-locale',
      'test-locale.c',
      c_args: '-DLOCALE_FOLDER="@0@"'.format(meson.current_build_dir()),
      dependencies: notation_dep,
    ),
    depends: german,
    kwargs: tap,
  )
endif
