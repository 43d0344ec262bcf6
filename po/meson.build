i18n.gettext('easement', preset: 'glib', args: ['--no-location', '--package-version=' + meson.project_version()])
