# What makes the program part of the desktop.

datadir = get_option('datadir')
po_dir = meson.project_source_root() / 'po'

foreach entry : [
  [app_id + '.desktop.in', app_id + '.desktop', 'desktop', 'applications'],
  [app_id + '.metainfo.xml.in', app_id + '.metainfo.xml', 'xml', 'metainfo'],
  [app_id + '.mime.xml.in', app_id + '.xml', 'xml', 'mime/packages'],
]
  i18n.merge_file(
    input: entry[0],
    output: entry[1],
    type: entry[2],
    po_dir: po_dir,
    install: true,
    install_dir: datadir / entry[3],
  )
endforeach

install_data(app_id + '.svg', install_dir: datadir / 'icons/hicolor/scalable/apps')
install_data(app_id + '-symbolic.svg', install_dir: datadir / 'icons/hicolor/symbolic/apps')
install_man('easement.1', 'easement-cli.1')
install_subdir(meson.project_source_root() / 'docs', install_dir: datadir / 'doc/easement', strip_directory: true)

gnome.post_install(gtk_update_icon_cache: true, update_desktop_database: true, update_mime_database: true)
