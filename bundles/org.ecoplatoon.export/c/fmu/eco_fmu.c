/* The controller as an FMI 2.0 co-simulation. It takes a measurement once in each of its own time
 * steps, and holds its outputs in between.
 *
 * A tool that builds this file supplies the standard's headers. For a shared library without them:
 *   cc -shared -fPIC -O2 -DECO_SHARED_LIBRARY eco_fmu.c eco_controller.c -lm */
#ifdef ECO_SHARED_LIBRARY
#include "fmi_types.h"
#else
#ifndef FMI2_FUNCTION_PREFIX
#define FMI2_FUNCTION_PREFIX eco_controller_
#endif
#include "fmi2Functions.h"
#endif

#include <stdlib.h>
#include <string.h>

#include "signals.h"

/* The value references of modelDescription.xml. The inputs are the first real numbers. */
enum {
  STALE = INPUTS,
  FIRST_COMMAND = STALE + ECO_ONBOARD,
  FIRST_UNGUARDED = FIRST_COMMAND + ECO_CAVS,
  REALS = FIRST_UNGUARDED + ECO_CAVS
};
enum { PREVIEW_STEPS, STATUS, CAUSE, ITERATIONS, INTEGERS };
enum { RESET, BOOLEANS };

#include "model.inc"

/* Times that differ by less are the same instant. */
#define SAME_INSTANT (1e-4 * ECO_TIME_STEP)

/* All that fmi2GetFMUstate saves. */
typedef struct {
  fmi2Real reals[REALS];
  fmi2Integer integers[INTEGERS];
  fmi2Boolean booleans[BOOLEANS];
  fmi2Boolean initialized;
  double start_time;
  double samples;
  eco_state controller;
} snapshot;

typedef struct {
  snapshot now;
  fmi2CallbackFunctions callbacks;
  char name[];
} instance;

static snapshot *now_of(fmi2Component component) { return &((instance *)component)->now; }

static void log_error(const fmi2CallbackFunctions *callbacks, fmi2String name, fmi2String message) {
  if (callbacks->logger != NULL) {
    callbacks->logger(callbacks->componentEnvironment, name, fmi2Error, "logStatusError", message);
  }
}

static fmi2Status fail(fmi2Component component, fmi2String message) {
  instance *self = component;
  log_error(&self->callbacks, self->name, message);
  return fmi2Error;
}

FMI2_Export const char *fmi2GetTypesPlatform(void) { return "default"; }
FMI2_Export const char *fmi2GetVersion(void) { return "2.0"; }

FMI2_Export fmi2Status fmi2Reset(fmi2Component component) {
  snapshot *now = now_of(component);
  memset(now, 0, sizeof *now);
  memcpy(now->reals, START_VALUES, sizeof START_VALUES);
  eco_reset(&now->controller);
  return fmi2OK;
}

FMI2_Export fmi2Component fmi2Instantiate(fmi2String name, fmi2Type type, fmi2String guid,
                                          fmi2String resources, const fmi2CallbackFunctions *callbacks,
                                          fmi2Boolean visible, fmi2Boolean logging) {
  (void)resources, (void)visible, (void)logging;
  if (name == NULL || callbacks == NULL) {
    return NULL;
  }
  if (type != fmi2CoSimulation || guid == NULL || strcmp(guid, GUID) != 0) {
    log_error(callbacks, name, "This is the co-simulation with the GUID " GUID ", and no other.");
    return NULL;
  }
  instance *self = malloc(sizeof *self + strlen(name) + 1);
  if (self == NULL) {
    log_error(callbacks, name, "There is no memory for the controller.");
    return NULL;
  }
  memcpy(&self->callbacks, callbacks, sizeof *callbacks);
  strcpy(self->name, name);
  fmi2Reset(self);
  return self;
}

FMI2_Export void fmi2FreeInstance(fmi2Component component) { free(component); }

FMI2_Export fmi2Status fmi2SetupExperiment(fmi2Component component, fmi2Boolean has_tolerance,
                                           fmi2Real tolerance, fmi2Real start_time,
                                           fmi2Boolean has_stop_time, fmi2Real stop_time) {
  (void)has_tolerance, (void)tolerance, (void)has_stop_time, (void)stop_time;
  now_of(component)->start_time = start_time;
  return fmi2OK;
}

FMI2_Export fmi2Status fmi2ExitInitializationMode(fmi2Component component) {
  now_of(component)->initialized = 1;
  return fmi2OK;
}

static void take_sample(snapshot *now) {
  eco_input input = input_of(now->reals, now->integers[PREVIEW_STEPS]);
  set_stale(&input, now->reals[STALE] > 0.5);
  eco_output output;
  now->integers[STATUS] = (fmi2Integer)eco_step(&now->controller, &input, &output);
  now->integers[CAUSE] = (fmi2Integer)output.cause;
  now->integers[ITERATIONS] = output.iterations;
  for (int cav = 0; cav < ECO_CAVS; cav++) {
    now->reals[FIRST_COMMAND + cav] = (fmi2Real)output.command[cav];
    now->reals[FIRST_UNGUARDED + cav] = (fmi2Real)output.unguarded[cav];
  }
  now->samples++;
}

FMI2_Export fmi2Status fmi2DoStep(fmi2Component component, fmi2Real time, fmi2Real length,
                                  fmi2Boolean never_goes_back) {
  (void)never_goes_back;
  snapshot *now = now_of(component);
  double due = now->start_time + now->samples * ECO_TIME_STEP;
  double end = time + length - SAME_INSTANT;
  /* Two samples of the same inputs would be taken for a platoon that stands still. */
  if (!(length >= 0 && length <= ECO_TIME_STEP + SAME_INSTANT && end <= due + ECO_TIME_STEP)) {
    return fail(component, "The controller needs a new measurement every " SAMPLE_TIME_TEXT
                           " s. Make the communication step that long, or shorter.");
  }
  if (now->booleans[RESET]) {
    eco_reset(&now->controller);
  }
  if (due < end) {
    take_sample(now);
  }
  return fmi2OK;
}

/* Defines the getter and the setter of one type. Its first variables are the inputs. The outputs
 * are initial="exact", so a tool may give them start values until the initialization has ended. */
#define ACCESSORS(Type, values, all, inputs)                                                       \
  FMI2_Export fmi2Status fmi2Get##Type(fmi2Component component, const fmi2ValueReference which[],  \
                                       size_t count, fmi2##Type given[]) {                         \
    for (size_t i = 0; i < count; i++) {                                                           \
      if (which[i] >= (all)) {                                                                     \
        return fail(component, "There is no such variable.");                                      \
      }                                                                                            \
      given[i] = now_of(component)->values[which[i]];                                              \
    }                                                                                              \
    return fmi2OK;                                                                                 \
  }                                                                                                \
  FMI2_Export fmi2Status fmi2Set##Type(fmi2Component component, const fmi2ValueReference which[],  \
                                       size_t count, const fmi2##Type given[]) {                   \
    for (size_t i = 0; i < count; i++) {                                                           \
      if (which[i] >= (all)) {                                                                     \
        return fail(component, "There is no such variable.");                                      \
      }                                                                                            \
      if (which[i] >= (inputs) && now_of(component)->initialized) {                                \
        return fail(component, "After the initialization, only inputs can be set.");               \
      }                                                                                            \
      now_of(component)->values[which[i]] = given[i];                                              \
    }                                                                                              \
    return fmi2OK;                                                                                 \
  }

ACCESSORS(Real, reals, REALS, FIRST_COMMAND)
ACCESSORS(Integer, integers, INTEGERS, STATUS)
ACCESSORS(Boolean, booleans, BOOLEANS, BOOLEANS)

FMI2_Export fmi2Status fmi2GetFMUstate(fmi2Component component, fmi2FMUstate *saved) {
  if (*saved == NULL && (*saved = malloc(sizeof(snapshot))) == NULL) {
    return fail(component, "There is no memory for the state.");
  }
  memcpy(*saved, now_of(component), sizeof(snapshot));
  return fmi2OK;
}

FMI2_Export fmi2Status fmi2SetFMUstate(fmi2Component component, fmi2FMUstate saved) {
  memcpy(now_of(component), saved, sizeof(snapshot));
  return fmi2OK;
}

/* The standard asks for the remaining functions, but they have little or nothing to do here. */
#ifdef __GNUC__
#pragma GCC diagnostic ignored "-Wunused-parameter"
#endif

FMI2_Export fmi2Status fmi2FreeFMUstate(fmi2Component c, fmi2FMUstate *saved) {
  if (saved != NULL) {
    free(*saved);
    *saved = NULL;
  }
  return fmi2OK;
}

FMI2_Export fmi2Status fmi2SetDebugLogging(fmi2Component c, fmi2Boolean on, size_t count, const fmi2String categories[]) { return fmi2OK; }
FMI2_Export fmi2Status fmi2EnterInitializationMode(fmi2Component c) { return fmi2OK; }
FMI2_Export fmi2Status fmi2Terminate(fmi2Component c) { return fmi2OK; }

#define UNSUPPORTED { return fail(c, "The controller does not support this function."); }
#define NO_STRINGS { return count == 0 ? fmi2OK : fail(c, "The controller has no strings."); }
#define NO_STATUS { return fmi2Discard; }

FMI2_Export fmi2Status fmi2GetString(fmi2Component c, const fmi2ValueReference which[], size_t count, fmi2String given[]) NO_STRINGS
FMI2_Export fmi2Status fmi2SetString(fmi2Component c, const fmi2ValueReference which[], size_t count, const fmi2String given[]) NO_STRINGS
FMI2_Export fmi2Status fmi2SerializedFMUstateSize(fmi2Component c, fmi2FMUstate saved, size_t *size) UNSUPPORTED
FMI2_Export fmi2Status fmi2SerializeFMUstate(fmi2Component c, fmi2FMUstate saved, fmi2Byte bytes[], size_t size) UNSUPPORTED
FMI2_Export fmi2Status fmi2DeSerializeFMUstate(fmi2Component c, const fmi2Byte bytes[], size_t size, fmi2FMUstate *saved) UNSUPPORTED
FMI2_Export fmi2Status fmi2GetDirectionalDerivative(fmi2Component c, const fmi2ValueReference unknown[], size_t unknowns, const fmi2ValueReference known[], size_t knowns, const fmi2Real seed[], fmi2Real result[]) UNSUPPORTED
FMI2_Export fmi2Status fmi2SetRealInputDerivatives(fmi2Component c, const fmi2ValueReference which[], size_t count, const fmi2Integer order[], const fmi2Real given[]) UNSUPPORTED
FMI2_Export fmi2Status fmi2GetRealOutputDerivatives(fmi2Component c, const fmi2ValueReference which[], size_t count, const fmi2Integer order[], fmi2Real given[]) UNSUPPORTED
FMI2_Export fmi2Status fmi2CancelStep(fmi2Component c) UNSUPPORTED
FMI2_Export fmi2Status fmi2GetStatus(fmi2Component c, const fmi2StatusKind kind, fmi2Status *value) NO_STATUS
FMI2_Export fmi2Status fmi2GetRealStatus(fmi2Component c, const fmi2StatusKind kind, fmi2Real *value) NO_STATUS
FMI2_Export fmi2Status fmi2GetIntegerStatus(fmi2Component c, const fmi2StatusKind kind, fmi2Integer *value) NO_STATUS
FMI2_Export fmi2Status fmi2GetBooleanStatus(fmi2Component c, const fmi2StatusKind kind, fmi2Boolean *value) NO_STATUS
FMI2_Export fmi2Status fmi2GetStringStatus(fmi2Component c, const fmi2StatusKind kind, fmi2String *value) NO_STATUS
