#include "eg-web-data.h"

#include "eg-write.h"

#include <glib/gi18n-lib.h>

static void
write_string (GString *out, const char *before, const char *text)
{
  g_string_append_printf (out, "%s\"", before);
  for (const guchar *at = (const guchar *) text; *at != '\0'; at++)
    if (*at < ' ' || *at == '"' || *at == '\\' || *at == '<')
      g_string_append_printf (out, "\\u%04x", *at);
    else
      g_string_append_c (out, (char) *at);
  g_string_append_c (out, '"');
}

/* Enough digits that a small demand is still the difference of two large flows. NULL is 0. */
static void
write_number (GString *out, mpq_srcptr value)
{
  char text[G_ASCII_DTOSTR_BUF_SIZE];

  g_string_append_printf (out, "%s,",
                          g_ascii_formatd (text, sizeof text, "%.12g",
                                           value != NULL ? eg_rational_estimate (value) : 0));
}

/* Ends a list in which each entry was followed by a comma. */
static void
end_list (GString *out, const char *end)
{
  g_string_truncate (out, out->len - (out->str[out->len - 1] == ','));
  g_string_append (out, end);
}

static void
write_nodes (GString *out, const EgDiagram *diagram)
{
  g_string_append (out, ",\n\"nodes\":[");
  for (guint i = 0; i < diagram->network->nodes->len; i++)
    {
      const EgNode *node = eg_network_node (diagram->network, i);

      write_string (out, "[", eg_node_get_name (node));
      write_string (out, ",", diagram->is_in_span[i] ? "line" : eg_kind_to_name (node->kind));
      eg_write_double (g_string_append_c (out, ','), round (node->x));
      eg_write_double (g_string_append_c (out, ','), round (node->y));
      g_string_append (out, "],");
    }
  end_list (out, "]");
}

static void
write_flow (GString *out, const EgDiagram *diagram)
{
  const EgNetwork *network = diagram->network;
  guint tail, head;

  g_string_append (out, "\n{\"arcs\":[");
  for (guint i = 0; diagram->flow != NULL && i < network->links->len; i++)
    if (eg_configuration_get_arc (diagram->flow->configuration, network, i, &tail, &head) &&
        mpq_sgn (eg_flow_get_link_flow (diagram->flow, network, i)) > 0)
      {
        g_string_append_printf (out, "[%u,%u,%u,", diagram->spans[i].link, tail, head);
        write_number (out, eg_flow_get_link_flow (diagram->flow, network, i));
        end_list (out, "],");
      }
  end_list (out, "],\"carried\":[");
  for (guint i = 0; i < network->nodes->len; i++)
    write_number (out,
                  diagram->flow != NULL ? eg_flow_get_carried (diagram->flow, network, i) : NULL);
  end_list (out, "],\"ratings\":[");
  for (guint i = 0; i < network->nodes->len; i++)
    write_number (out, eg_network_node (network, i)->rating != NULL
                           ? eg_network_node (network, i)->rating->value
                           : NULL);
  end_list (out, "]},");
}

void
eg_web_data_write (GString *out, const GPtrArray *diagrams)
{
  const EgDiagram *first = diagrams->pdata[0];

  write_string (out, "{\"unit\":", first->network->unit);

  /* Translators: on a web page; the words in braces are filled in, and must stay as they are. */
  write_string (out, ",\"words\":{\"receives\":", _ ("Receives {amount}:"));
  write_string (out, ",\"from\":", _ ("{amount} from {name} ({share})"));
  write_string (out, ",\"nothing\":", _ ("Receives nothing."));
  write_string (out, ",\"supplies\":", _ ("Supplies {amount} of {limit} ({share})."));
  write_string (out, ",\"carries\":", _ ("Carries {amount} of {limit} ({share})."));
  write_string (out, ",\"takes\":", _ ("Takes in {amount}."));
  write_string (out, ",\"lacks\":", _ ("Goes without {amount}."));
  write_string (out, ",\"passes\":", _ ("Carries {amount}."));
  write_string (out, ",\"others\":", _ ("other sources"));
  write_string (out, ",\"unknown\":", _ ("No such name."));
  g_string_append_c (out, '}');
  write_nodes (out, first);
  g_string_append (out, ",\"flows\":[");
  for (guint i = 0; i < diagrams->len; i++)
    write_flow (out, diagrams->pdata[i]);
  end_list (out, "]}");
}
