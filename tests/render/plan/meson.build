test_job_dep = declare_dependency(
  link_with: static_library('test-job', 'es-test-job.c', dependencies: render_dep),
  include_directories: include_directories('.'),
  dependencies: render_dep,
)

test('plan', executable('test-plan', 'test-plan.c', dependencies: test_job_dep), kwargs: tap)
