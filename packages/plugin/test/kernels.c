/* Kernels for the tests of the host: they show what it lends, and break its rules. */
#include "tidyfloe.h"

#ifndef UNMARKED
TIDYFLOE_PLUGIN
#endif

static int64_t unreleased = 0;

static void release_schema(struct ArrowSchema *schema) { unreleased--, schema->release = NULL; }
static void release_array(struct ArrowArray *array) { unreleased--, array->release = NULL; }

/* Gives its input back, over the same buffers. Options make it fail afterwards, or drop a row. */
TIDYFLOE_KERNEL(echo)(const TidyfloeCall *call) {
  *call->result_schema = call->schemas[0];
  *call->result = call->inputs[0];
  call->result_schema->release = release_schema;
  call->result->release = release_array;
  unreleased += 2;
  if (tidyfloe_option(call, "width")) call->result_schema->format = "d:10,2,128";
  if (tidyfloe_option(call, "short")) call->result->length--;
  return tidyfloe_option(call, "fail") ? tidyfloe_fail(call, "asked to, by %s", call->options) : 0;
}

static int give(const TidyfloeCall *call, double value) {
  double *out = tidyfloe_allocate(call, "g", 1, sizeof(double));
  if (out) *out = value;
  return !out;
}

TIDYFLOE_KERNEL(leaks)(const TidyfloeCall *call) { return give(call, (double)unreleased); }

TIDYFLOE_KERNEL(total)(const TidyfloeCall *call) {
  double sum;
  if (tidyfloe_expect(call, 1, "g") || tidyfloe_number_option(call, "start", &sum)) return 1;
  for (int64_t row = 0; row < call->inputs->length; row++)
    if (!tidyfloe_is_null(call->inputs, row)) sum += TIDYFLOE_VALUES(double, call->inputs)[row];
  return give(call, sum);
}

/* One string with 32-bit offsets. With an option, it is not UTF-8. */
TIDYFLOE_KERNEL(narrow)(const TidyfloeCall *call) {
  static const int32_t offsets[] = {0, 2};
  static const void *buffers[] = {NULL, offsets, NULL};
  buffers[2] = tidyfloe_option(call, "broken") ? "\xff\xff" : "ok";
  *call->result_schema = (struct ArrowSchema){.format = "u", .release = release_schema};
  *call->result =
      (struct ArrowArray){.length = 1, .n_buffers = 3, .buffers = buffers, .release = release_array};
  unreleased += 2;
  return 0;
}

/* Releases copies of its inputs, as an Arrow library that imports them does. */
TIDYFLOE_KERNEL(consume)(const TidyfloeCall *call) {
  struct ArrowArray array = call->inputs[0];
  struct ArrowSchema schema = call->schemas[0];
  array.release(&array);
  schema.release(&schema);
  return give(call, !array.release && !schema.release);
}

static double reused;
static void wipe(struct ArrowArray *array) { reused = 0, array->release = NULL; }

/* Gives 1, from memory that its release overwrites. */
TIDYFLOE_KERNEL(fleeting)(const TidyfloeCall *call) {
  static const void *buffers[] = {NULL, &reused};
  reused = 1;
  *call->result_schema = (struct ArrowSchema){.format = "g", .release = tidyfloe_release_schema};
  *call->result = (struct ArrowArray){.length = 1, .n_buffers = 2, .buffers = buffers, .release = wipe};
  return 0;
}

TIDYFLOE_KERNEL(idle)(const TidyfloeCall *call) { return tidyfloe_option(call, "fail") ? 7 : 0; }
