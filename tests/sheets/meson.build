subdir('spiral')
subdir('alignment')
subdir('cogo')
subdir('parcel')
subdir('links')
subdir('export')

foreach name : ['every-sheet', 'formula']
  test(name, executable('test-' + name, 'test-' + name + '.c', dependencies: sheets_dep), kwargs: tap)
endforeach

executable('print-steps', 'print-steps.c', dependencies: [sheets_dep, formats_dep])
