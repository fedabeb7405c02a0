translations = i18n.gettext('equigrid', preset: 'glib', args: ['--no-location', '--copyright-holder=The Equigrid project', '--add-comments=Translators'])
