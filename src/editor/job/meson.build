editor_sources += files('eg-job.c')
