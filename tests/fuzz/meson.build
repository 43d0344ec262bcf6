# Each target is a test that replays its kept inputs, and under `tests/fuzz/run` a fuzzer too.

fuzz_needs = [formats_dep, sheets_dep]
fuzz_library = static_library('fuzz', 'es-fuzz.c', dependencies: fuzz_needs)

foreach target : ['notation', 'points', 'landxml', 'job']
  replay = executable(
    'replay-' + target,
    'fuzz-' + target + '.c',
    'replay.c',
    c_args: '-DTARGET="@0@"'.format(target),
    link_with: fuzz_library,
    dependencies: fuzz_needs,
  )
  test('replay-' + target, replay, kwargs: tap)

  if '-fsanitize=fuzzer-no-link' in get_option('c_args')
    executable(
      'fuzz-' + target,
      'fuzz-' + target + '.c',
      link_args: '-fsanitize=fuzzer',
      link_with: fuzz_library,
      dependencies: fuzz_needs,
    )
  endif
endforeach
