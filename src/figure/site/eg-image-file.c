#include "eg-image-file.h"

#include "eg-error.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#define PNG_SIGNATURE "\x89PNG\r\n\x1a\n"
#define JPEG_SIGNATURE "\xff\xd8\xff"
#define JPEG_QUALITY "88"
#define EXIF_ORIENTATION 0x0112
#define FEED_SIZE 65536

enum
{
  JPEG_FIRST_RESTART = 0xd0,
  JPEG_LAST_RESTART = 0xd7,
  JPEG_END = 0xd9,
  JPEG_SCAN = 0xda,
  JPEG_JFIF = 0xe0,
  JPEG_EXIF = 0xe1,
  JPEG_ADOBE = 0xee,
};

typedef struct
{
  const guint8 *data;
  gsize size;
} Span;

/* 0 past the end. */
static guint32
read_number (Span span, guint64 at, guint length, gboolean is_big_endian)
{
  guint32 number = 0;

  for (guint i = 0; at + length <= span.size && i < length; i++)
    number = number << 8 | span.data[at + (is_big_endian ? i : length - 1 - i)];
  return number;
}

static gboolean
starts_with (Span span, const char *text)
{
  return span.size >= strlen (text) && memcmp (span.data, text, strlen (text)) == 0;
}

static void
read_orientation (EgImageFile *self, Span tiff)
{
  gboolean is_big_endian = starts_with (tiff, "MM");
  guint64 directory = read_number (tiff, 4, 4, is_big_endian);
  guint n_entries = read_number (tiff, directory, 2, is_big_endian);

  for (guint64 i = 0, at = directory + 2; i < n_entries && at < tiff.size; i++, at += 12)
    {
      guint value = read_number (tiff, at + 8, 2, is_big_endian);

      if (read_number (tiff, at, 2, is_big_endian) == EXIF_ORIENTATION && value >= 1 && value <= 8)
        self->orientation = value;
    }
}

static gboolean
read_png (EgImageFile *self, Span file, GByteArray *bare)
{
  gsize at = strlen (PNG_SIGNATURE);

  g_byte_array_append (bare, file.data, at);
  while (file.size - at >= 12 && read_number (file, at, 4, TRUE) <= file.size - at - 12)
    {
      Span type = { file.data + at + 4, 4 };
      Span body = { file.data + at + 8, read_number (file, at, 4, TRUE) };

      if (starts_with (type, "IHDR") != (at == strlen (PNG_SIGNATURE)))
        return FALSE;
      if (starts_with (type, "IHDR"))
        {
          self->width = read_number (body, 0, 4, TRUE);
          self->height = read_number (body, 4, 4, TRUE);
        }
      if (starts_with (type, "eXIf"))
        read_orientation (self, body);

      /* The chunks that a decoder needs start with a capital. */
      if (g_ascii_isupper (type.data[0]) || starts_with (type, "tRNS"))
        g_byte_array_append (bare, file.data + at, body.size + 12);
      if (starts_with (type, "IEND"))
        return TRUE;
      at += body.size + 12;
    }
  return FALSE;
}

static gboolean
is_frame_marker (guint8 marker)
{
  return marker >> 4 == 0xc && marker != 0xc4 && marker != 0xc8 && marker != 0xcc;
}

static gsize
find_next_marker (Span file, gsize at)
{
  for (; at + 1 < file.size; at++)
    {
      guint8 next = file.data[at + 1];

      if (file.data[at] == 0xff && next != 0 && next != 0xff &&
          (next < JPEG_FIRST_RESTART || next > JPEG_LAST_RESTART))
        return at;
    }
  return file.size;
}

static gboolean
read_jpeg (EgImageFile *self, Span file, GByteArray *bare)
{
  g_byte_array_append (bare, file.data, 2);
  for (gsize at = find_next_marker (file, 2); at < file.size;)
    {
      guint8 marker = file.data[at + 1];
      gsize length = read_number (file, at + 2, 2, TRUE);

      if (marker == JPEG_END)
        {
          g_byte_array_append (bare, file.data + at, 2);
          return TRUE;
        }
      if (length < 2 || length > file.size - at - 2 ||
          (is_frame_marker (marker) && self->width > 0))
        return FALSE;

      Span body = { file.data + at + 4, length - 2 };
      gsize next = find_next_marker (file, at + 2 + length);
      if (is_frame_marker (marker))
        {
          self->height = read_number (body, 1, 2, TRUE);
          self->width = read_number (body, 3, 2, TRUE);
          self->is_cmyk = read_number (body, 5, 1, TRUE) == 4;
        }
      if (marker == JPEG_EXIF && starts_with (body, "Exif") && body.size > 6)
        read_orientation (self, (Span){ body.data + 6, body.size - 6 });

      /* Of the applications' segments, these two say how the colours are coded. */
      if (marker < JPEG_JFIF || (marker == JPEG_JFIF && starts_with (body, "JFIF")) ||
          marker == JPEG_ADOBE)
        g_byte_array_append (bare, file.data + at, marker == JPEG_SCAN ? next - at : length + 2);
      at = next;
    }
  return FALSE;
}

static gboolean
fail_as_damaged (GError **error)
{
  g_set_error_literal (error, EG_ERROR, EG_ERROR_INVALID,
                       _ ("the picture is damaged or cut short"));
  return FALSE;
}

gboolean
eg_image_file_read (EgImageFile *self, GBytes *bytes, GError **error)
{
  Span file = { g_bytes_get_data (bytes, NULL), g_bytes_get_size (bytes) };
  g_autoptr (GByteArray) bare = g_byte_array_new ();

  *self = (EgImageFile){ .is_jpeg = starts_with (file, JPEG_SIGNATURE), .orientation = 1 };
  if (!self->is_jpeg && !starts_with (file, PNG_SIGNATURE))
    {
      g_set_error_literal (error, EG_ERROR, EG_ERROR_UNSUPPORTED,
                           _ ("this is not a PNG or JPEG picture"));
      return FALSE;
    }
  if (!(self->is_jpeg ? read_jpeg : read_png) (self, file, bare) || self->width == 0 ||
      self->height == 0)
    return fail_as_damaged (error);
  self->bare = g_byte_array_free_to_bytes (g_steal_pointer (&bare));
  return TRUE;
}

void
eg_image_file_clear (EgImageFile *self)
{
  g_clear_pointer (&self->bare, g_bytes_unref);
}

GdkPixbuf *
eg_image_file_decode (const EgImageFile *self, int width, int height, GError **error)
{
  g_autoptr (GdkPixbufLoader) loader =
      gdk_pixbuf_loader_new_with_type (self->is_jpeg ? "jpeg" : "png", error);
  Span file = { g_bytes_get_data (self->bare, NULL), g_bytes_get_size (self->bare) };
  g_autoptr (GError) cause = NULL;
  gboolean is_sound = TRUE;

  if (loader == NULL)
    return NULL;
  gdk_pixbuf_loader_set_size (loader, width, height);
  for (gsize at = 0; is_sound && at < file.size; at += FEED_SIZE)
    is_sound =
        gdk_pixbuf_loader_write (loader, file.data + at, MIN (FEED_SIZE, file.size - at), &cause);

  /* A write that fails closes the loader. */
  if (is_sound && gdk_pixbuf_loader_close (loader, &cause) &&
      gdk_pixbuf_loader_get_pixbuf (loader) != NULL)
    return g_object_ref (gdk_pixbuf_loader_get_pixbuf (loader));
  if (g_error_matches (cause, GDK_PIXBUF_ERROR, GDK_PIXBUF_ERROR_INSUFFICIENT_MEMORY))
    g_propagate_error (error, g_steal_pointer (&cause));
  else
    fail_as_damaged (error);
  return NULL;
}

GBytes *
eg_image_file_encode (GdkPixbuf *pixels, gboolean as_jpeg, GError **error)
{
  char *data;
  gsize size;

  if (as_jpeg ? gdk_pixbuf_save_to_buffer (pixels, &data, &size, "jpeg", error, "quality",
                                           JPEG_QUALITY, NULL)
              : gdk_pixbuf_save_to_buffer (pixels, &data, &size, "png", error, NULL))
    return g_bytes_new_take (data, size);
  return NULL;
}
