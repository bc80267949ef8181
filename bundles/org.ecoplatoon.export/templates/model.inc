#define GUID "@GUID@"
#define SAMPLE_TIME_TEXT "@TIME_STEP@"

/* The first measurement of the recorded run. */
static const fmi2Real START_VALUES[INPUTS] = {
  @START_VALUES@};
