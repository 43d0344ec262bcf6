test_ground_dep = declare_dependency(
  link_with: static_library('test-ground', 'es-test-ground.c', dependencies: [render_dep, test_jobs_dep]),
  include_directories: include_directories('.'),
  dependencies: [render_dep, test_jobs_dep],
)

test('plan', executable('test-plan', 'test-plan.c', dependencies: test_ground_dep), kwargs: tap)
