#include "eg-mipmap.h"

#define MOST_SIDE (1 << (EG_MIPMAP_MOST_LEVELS - 1))
#define MOST_PIXELS 25e6
#define MOST_ENTRIES 8
#define MOST_CACHED_PIXELS 52e6
#define PALE_LUMA 195
#define EVEN_BYTES 0x00ff00ffu

typedef struct
{
  GBytes *image;
  EgMipmap *mipmap; /* NULL if it is damaged */
} Entry;

static GQueue cache = G_QUEUE_INIT; /* the last one used comes first */
static GMutex cache_lock;
static GMutex decoding_lock; /* so that two threads do not decode the same image */

static guint32
premultiply (const guint8 *rgb, guint32 alpha)
{
  return alpha << 24 | (rgb[0] * alpha + 127) / 255 << 16 | (rgb[1] * alpha + 127) / 255 << 8 |
         (rgb[2] * alpha + 127) / 255;
}

static void
take_pixels (EgMipmap *self, GdkPixbuf *pixbuf)
{
  int width = gdk_pixbuf_get_width (pixbuf), height = gdk_pixbuf_get_height (pixbuf);
  int n_channels = gdk_pixbuf_get_n_channels (pixbuf);
  guint32 *out = g_new (guint32, (gsize) width * height);

  self->levels[self->n_levels++] = (EgRaster){ out, width, height };
  self->is_opaque = TRUE;
  for (int y = 0; y < height; y++)
    {
      const guint8 *in =
          gdk_pixbuf_read_pixels (pixbuf) + (gsize) y * gdk_pixbuf_get_rowstride (pixbuf);

      for (int x = 0; x < width; x++, in += n_channels)
        if (n_channels == 3 || in[3] == 0xff)
          *out++ = 0xff000000 | in[0] << 16 | in[1] << 8 | in[2];
        else
          {
            *out++ = premultiply (in, in[3]);
            self->is_opaque = FALSE;
          }
    }
}

/* Two channels at a time. */
static guint32
average (guint32 a, guint32 b, guint32 c, guint32 d)
{
  guint32 even = (a & EVEN_BYTES) + (b & EVEN_BYTES) + (c & EVEN_BYTES) + (d & EVEN_BYTES);
  guint32 odd =
      (a >> 8 & EVEN_BYTES) + (b >> 8 & EVEN_BYTES) + (c >> 8 & EVEN_BYTES) + (d >> 8 & EVEN_BYTES);

  return ((even + 0x20002) >> 2 & EVEN_BYTES) | ((odd + 0x20002) >> 2 & EVEN_BYTES) << 8;
}

static EgRaster
halve (EgRaster whole)
{
  EgRaster half = { NULL, (whole.width + 1) / 2, (whole.height + 1) / 2 };
  guint32 *out = half.pixels = g_new (guint32, (gsize) half.width * half.height);

  for (int y = 0; y < whole.height; y += 2)
    {
      const guint32 *upper = whole.pixels + (gsize) y * whole.width;
      const guint32 *lower = y + 1 < whole.height ? upper + whole.width : upper;

      for (int x = 0; x < whole.width; x += 2)
        {
          int next = MIN (x + 1, whole.width - 1);

          *out++ = average (upper[x], upper[next], lower[x], lower[next]);
        }
    }
  return half;
}

/* As it would look on white paper. */
static gboolean
is_pale (EgRaster raster)
{
  gsize n_pixels = (gsize) raster.width * raster.height;
  guint64 sum = 0;

  for (gsize i = 0; i < n_pixels; i++)
    sum += eg_pixel_get_luma (raster.pixels[i]) + 0xff - (raster.pixels[i] >> 24);
  return sum > (guint64) PALE_LUMA * n_pixels;
}

static EgMipmap *
decode (GBytes *image)
{
  g_autoptr (EgMipmap) self = g_atomic_rc_box_new0 (EgMipmap);
  const EgImageFile *file = &self->file;

  if (!eg_image_file_read (&self->file, image, NULL) ||
      MAX (file->width, file->height) > MOST_SIDE ||
      (double) file->width * file->height > MOST_PIXELS)
    return NULL;

  g_autoptr (GdkPixbuf) pixbuf =
      eg_image_file_decode (file, (int) file->width, (int) file->height, NULL);
  if (pixbuf == NULL)
    return NULL;
  take_pixels (self, pixbuf);
  for (EgRaster last = self->levels[0]; last.width > 1 || last.height > 1;)
    last = self->levels[self->n_levels++] = halve (last);
  self->is_pale = is_pale (self->levels[self->n_levels / 3]);
  return g_steal_pointer (&self);
}

static void
clear (gpointer data)
{
  EgMipmap *self = data;

  eg_image_file_clear (&self->file);
  for (guint i = 0; i < self->n_levels; i++)
    g_free (self->levels[i].pixels);
}

void
eg_mipmap_unref (EgMipmap *self)
{
  g_atomic_rc_box_release_full (self, clear);
}

static gboolean
look_up (GBytes *image, EgMipmap **mipmap)
{
  G_GNUC_UNUSED g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&cache_lock);

  for (GList *at = cache.head; at != NULL; at = at->next)
    {
      Entry *entry = at->data;

      if (entry->image != image && !g_bytes_equal (entry->image, image))
        continue;

      /* The next frame will bring the same copy, which is then found without comparing. */
      g_bytes_ref (image);
      g_bytes_unref (entry->image);
      entry->image = image;
      g_queue_unlink (&cache, at);
      g_queue_push_head_link (&cache, at);
      *mipmap = entry->mipmap != NULL ? g_atomic_rc_box_acquire (entry->mipmap) : NULL;
      return TRUE;
    }
  return FALSE;
}

static double
count_cached_pixels (void)
{
  double n_pixels = 0;

  for (const GList *at = cache.head; at != NULL; at = at->next)
    {
      const EgMipmap *mipmap = ((const Entry *) at->data)->mipmap;

      n_pixels += mipmap != NULL ? (double) mipmap->file.width * mipmap->file.height : 0;
    }
  return n_pixels;
}

static void
remember (GBytes *image, EgMipmap *mipmap)
{
  G_GNUC_UNUSED g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&cache_lock);
  Entry entry = { g_bytes_ref (image), mipmap != NULL ? g_atomic_rc_box_acquire (mipmap) : NULL };

  g_queue_push_head (&cache, g_memdup2 (&entry, sizeof entry));
  while (cache.length > MOST_ENTRIES || count_cached_pixels () > MOST_CACHED_PIXELS)
    {
      g_autofree Entry *oldest = g_queue_pop_tail (&cache);

      g_bytes_unref (oldest->image);
      g_clear_pointer (&oldest->mipmap, eg_mipmap_unref);
    }
}

EgMipmap *
eg_mipmap_get (GBytes *image)
{
  EgMipmap *self = NULL;

  if (look_up (image, &self))
    return self;

  G_GNUC_UNUSED g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&decoding_lock);
  if (!look_up (image, &self))
    {
      self = decode (image);
      remember (image, self);
    }
  return self;
}

gboolean
eg_mipmap_is_cached (GBytes *image)
{
  g_autoptr (EgMipmap) self = NULL;

  return look_up (image, &self);
}
