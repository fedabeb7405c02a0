#include "eg-tex-image.h"

#include "eg-image-tone.h"
#include "eg-page-setup.h"

/* Each byte takes two of the five million words of pdfTeX's memory, of which LaTeX needs two
 * million itself. */
#define MOST_BYTES 1000000
#define BYTES_PER_LINE 48

/* The data of a PDF image. */
typedef struct
{
  GBytes *colours;
  GBytes *mask; /* or NULL */
  gboolean is_jpeg;
  int width, height;
} Streams;

static void
streams_clear (Streams *self)
{
  g_clear_pointer (&self->colours, g_bytes_unref);
  g_clear_pointer (&self->mask, g_bytes_unref);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Streams, streams_clear)

static GBytes *
deflate_channels (GdkPixbuf *pixbuf, int first, int n_channels)
{
  g_autoptr (GZlibCompressor) zlib = g_zlib_compressor_new (G_ZLIB_COMPRESSOR_FORMAT_ZLIB, -1);
  g_autoptr (GOutputStream) memory = g_memory_output_stream_new_resizable ();
  g_autoptr (GOutputStream) stream = g_converter_output_stream_new (memory, G_CONVERTER (zlib));
  int length = gdk_pixbuf_get_width (pixbuf) * n_channels,
      step = gdk_pixbuf_get_n_channels (pixbuf);
  g_autofree guint8 *row = g_malloc (length);

  for (int y = 0; y < gdk_pixbuf_get_height (pixbuf); y++)
    {
      const guint8 *in =
          gdk_pixbuf_read_pixels (pixbuf) + (gsize) y * gdk_pixbuf_get_rowstride (pixbuf) + first;

      for (int i = 0; i < length; i++)
        row[i] = in[i / n_channels * step + i % n_channels];
      g_output_stream_write_all (stream, row, length, NULL, NULL, NULL);
    }
  g_output_stream_close (stream, NULL, NULL);
  return g_memory_output_stream_steal_as_bytes (G_MEMORY_OUTPUT_STREAM (memory));
}

static gboolean
streams_fit (const Streams *self)
{
  return self->colours != NULL &&
         g_bytes_get_size (self->colours) +
                 (self->mask != NULL ? g_bytes_get_size (self->mask) : 0) <=
             MOST_BYTES;
}

/* A drawing stays exact if it fits that way. */
static void
encode (Streams *self, const EgMipmap *image, guint level, EgPalette palette)
{
  g_autoptr (GdkPixbuf) pixbuf = eg_image_tone_to_pixbuf (image, level, palette);

  streams_clear (self);
  *self = (Streams){ .colours = image->file.is_jpeg && level + 1 < image->n_levels
                                    ? NULL
                                    : deflate_channels (pixbuf, 0, 3),
                     .mask = image->is_opaque ? NULL : deflate_channels (pixbuf, 3, 1),
                     .width = gdk_pixbuf_get_width (pixbuf),
                     .height = gdk_pixbuf_get_height (pixbuf) };
  if (streams_fit (self) || !image->is_opaque)
    return;
  streams_clear (self);
  self->colours = eg_image_file_encode (pixbuf, TRUE, NULL);
  self->is_jpeg = TRUE;
}

static void
write_object (GString *out, const Streams *streams, GBytes *data, const char *attributes)
{
  gsize size;
  const guint8 *bytes = g_bytes_get_data (data, &size);

  g_string_append_printf (
      out,
      "    \\immediate\\pdfobj stream attr {/Subtype/Image/Width %d/Height %d/BitsPerComponent 8\n"
      "      /Filter[/ASCIIHexDecode/%s]%s} {",
      streams->width, streams->height, streams->is_jpeg ? "DCTDecode" : "FlateDecode", attributes);
  for (gsize i = 0; i < size; i++)
    {
      if (i % BYTES_PER_LINE == 0)
        g_string_append_c (out, '\n');
      g_string_append_c (out, "0123456789ABCDEF"[bytes[i] >> 4]);
      g_string_append_c (out, "0123456789ABCDEF"[bytes[i] & 0xf]);
    }
  g_string_append (out, ">}%\n");
}

static void
write_number (GString *out, const char *before, double number)
{
  eg_page_setup_write_number (g_string_append (out, before), number);
}

void
eg_tex_write_image (GString *out,
                    const EgMipmap *image,
                    EgPalette palette,
                    double width,
                    double height,
                    double opacity)
{
  g_auto (Streams) streams = { 0 };

  for (guint level = 0; !streams_fit (&streams); level++)
    encode (&streams, image, level, palette);
  g_string_append (
      out,
      "%\n"
      "    % The picture is PDF data, which pdflatex and lualatex show. Other engines leave it "
      "out.\n"
      "    \\ifdefined\\pdfextension\n"
      "      \\def\\pdfobj{\\pdfextension obj }\\def\\pdfliteral{\\pdfextension literal }%\n"
      "      \\def\\pdflastobj{\\numexpr\\pdffeedback lastobj\\relax}\\let\\pdfoutput\\outputmode\n"
      "      \\let\\pdfxform\\saveboxresource \\let\\pdfrefxform\\useboxresource\n"
      "      \\let\\pdflastxform\\lastsavedboxresourceindex\n"
      "      \\def\\pdfcompresslevel{\\pdfvariable compresslevel}%\n"
      "    \\fi\n"
      "    \\ifnum\\ifdefined\\pdfobj\\pdfoutput\\else0\\fi>0\n"
      "    \\pdfcompresslevel=0 % or TeX would put its own filter in place of these\n");
  if (streams.mask != NULL)
    write_object (out, &streams, streams.mask, "/ColorSpace/DeviceGray");
  write_object (out, &streams, streams.colours,
                streams.mask != NULL ? "/ColorSpace/DeviceRGB/SMask \\the\\pdflastobj\\space 0 R"
                                     : "/ColorSpace/DeviceRGB");
  write_number (out, "    \\setbox0=\\hbox to ", width);
  write_number (out, "bp{\\vrule width 0pt height ", height);
  write_number (out, "bp\n      \\pdfliteral{/Fade gs ", width);
  write_number (out, " 0 0 ", height);
  write_number (
      out, " 0 0 cm /Plan Do}\\hss}%\n    \\immediate\\pdfxform resources {/ExtGState<</Fade<</ca ",
      opacity);
  g_string_append (out, ">>>>\n"
                        "      /XObject<</Plan \\the\\pdflastobj\\space 0 R>>} 0\n"
                        "    \\pdfrefxform\\pdflastxform\n"
                        "    \\fi");
}
