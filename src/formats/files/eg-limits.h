/* What a file may hold. Below these limits, reading takes linear time and memory. */
#pragma once

#define EG_MAX_FILE_MEGABYTES 1024
#define EG_MAX_FILE_SIZE ((gsize) EG_MAX_FILE_MEGABYTES << 20)
#define EG_MAX_TOTAL_MEGABYTES 2048 /* of all the files of one network */
#define EG_MAX_FILES_READ 10000     /* for one network */
#define EG_MAX_MEMBERS 100000       /* of a zip, or of the folders that are looked through */
#define EG_MAX_NODES 5000000
#define EG_MAX_NESTING 100
#define EG_MAX_TEXT_LENGTH 1000000 /* bytes in one value */
#define EG_MAX_NAME_LENGTH 1000    /* characters in an id, a label, a title or a unit */
#define EG_MAX_FIELDS 1000         /* keys or columns */

#define EG_MAX_SHEET_ROWS 1048576 /* and the columns: as in Excel and LibreOffice */
#define EG_MAX_SHEET_COLUMNS 16384
#define EG_MAX_WORKBOOK_CELLS 50000000 /* that are filled */

#define EG_MAX_DRAWN_ITEMS 100000 /* notes; and as many areas */
#define EG_MAX_PLAN_MEGABYTES 32  /* of the site plan's image, before base64 */
#define EG_MAX_PLAN_SIZE ((gsize) EG_MAX_PLAN_MEGABYTES << 20)
