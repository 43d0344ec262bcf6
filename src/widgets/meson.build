widgets_sources = files()
subdir('job')
