/* A libFuzzer target for the reader that FORMAT names. tools/fuzz builds and runs it. */
#include "exercise.h"

#include "eg-dss-master.h"
#include "eg-matpower-reader.h"

#include <stdint.h>

int LLVMFuzzerTestOneInput (const uint8_t *data, size_t size);

static const char *
name_format (const char *text)
{
  if (*text == '<' || *text == '{')
    return *text == '<' ? "graphml" : "pandapower";
  if (eg_matpower_recognize (text))
    return "matpower";
  return eg_dss_recognize (text) ? "opendss" : "table";
}

int
LLVMFuzzerTestOneInput (const uint8_t *data, size_t size)
{
  g_autoptr (GBytes) bytes = g_bytes_new_static (data, size);
  g_autofree char *text = g_strndup ((const char *) data, size);

  g_log_set_always_fatal (G_LOG_LEVEL_CRITICAL | G_LOG_LEVEL_WARNING);
  if (g_str_equal (FORMAT, "profiles"))
    eg_exercise_profiles (bytes);
  else if (size > 0 && g_str_equal (name_format (text), FORMAT))
    eg_exercise_readers (bytes);
  return 0;
}
