/* A libFuzzer target for zips and workbooks. It packs a bundle, since few changes to packed bytes
 * get past their checksum. */
#include "bundle.h"
#include "exercise.h"

#include <stdint.h>

int LLVMFuzzerTestOneInput (const uint8_t *data, size_t size);

int
LLVMFuzzerTestOneInput (const uint8_t *data, size_t size)
{
  g_autofree char *text = g_strndup (size > 0 ? (const char *) data : "", size);
  g_autoptr (GBytes) zip = eg_bundle_pack (text);

  g_log_set_always_fatal (G_LOG_LEVEL_CRITICAL | G_LOG_LEVEL_WARNING);
  eg_exercise_readers (zip);
  eg_exercise_profiles (zip);
  return 0;
}
