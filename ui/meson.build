templates = []
subdir('job')
