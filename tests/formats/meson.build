subdir('job')
subdir('exchange')
