/* Replays a run on QEMU's MPS2 boards. It reads inputs.bin and writes outputs.bin, both of doubles,
 * through semihosting. The last row of the output has the stack's depth and a timed loop. */
#include <stdint.h>
#include <string.h>

#include "signals.h"

#define COPROCESSOR_ACCESS (*(volatile uint32_t *)0xE000ED88)
#define TIMER ((volatile uint32_t *)0x40000000)
#define UNTOUCHED 0xA5A5A5A5u

enum { CONTROL, VALUE, RELOAD };
enum { OPEN = 1, WRITE = 5, READ = 6, EXIT = 0x18 };
enum { READ_BINARY = 1, WRITE_BINARY = 5, DONE = 0x20026, CRASHED = 0x20023 };

extern uint32_t data_start[], data_end[], data_image[], zeros_start[], zeros_end[];
extern uint32_t stack_bottom[], stack_top[];

static eco_state state;

static uintptr_t ask_host(uintptr_t operation, uintptr_t argument) {
  register uintptr_t r0 __asm__("r0") = operation;
  register uintptr_t r1 __asm__("r1") = argument;
  __asm__ volatile("bkpt 0xab" : "+r"(r0) : "r"(r1) : "memory");
  return r0;
}

static uintptr_t call(uintptr_t operation, uintptr_t first, uintptr_t second, uintptr_t third) {
  const uintptr_t arguments[] = {first, second, third};
  return ask_host(operation, (uintptr_t)arguments);
}

static uintptr_t open_file(const char *name, uintptr_t mode) {
  return call(OPEN, (uintptr_t)name, mode, strlen(name));
}

/* Two instructions a round, which tells how many a tick of the timer is. */
static uint32_t ticks_of_loop(uint32_t rounds) {
  uint32_t start = TIMER[VALUE];
  __asm__ volatile("1: subs %0, #1\n bne 1b" : "+r"(rounds) : : "cc");
  return start - TIMER[VALUE];
}

static __attribute__((noinline)) void replay(void) {
  uintptr_t inputs = open_file("inputs.bin", READ_BINARY);
  uintptr_t outputs = open_file("outputs.bin", WRITE_BINARY);
  double given[1 + INPUTS], found[2 + ECO_CAVS];
  TIMER[RELOAD] = UINT32_MAX;
  TIMER[CONTROL] = 1;
  eco_reset(&state);
  while (call(READ, inputs, (uintptr_t)given, sizeof given) == 0) {
    eco_input input = input_of(given + 1, (int)given[0]);
    eco_output output;
    uint32_t start = TIMER[VALUE];
    eco_status status = eco_step(&state, &input, &output);
    found[0] = start - TIMER[VALUE];
    found[1] = status;
    for (int cav = 0; cav < ECO_CAVS; cav++) {
      found[2 + cav] = (double)output.command[cav];
    }
    call(WRITE, outputs, (uintptr_t)found, sizeof found);
  }
  const uint32_t *deepest = stack_bottom;
  while (*deepest == UNTOUCHED) {
    deepest++;
  }
  found[0] = (double)ticks_of_loop(500000) / 1e6;
  found[1] = 4 * (stack_top - deepest);
  call(WRITE, outputs, (uintptr_t)found, sizeof found);
}

static void start(void) {
  COPROCESSOR_ACCESS |= 0xFu << 20;
  __asm__ volatile("dsb\n isb" : : : "memory");
  memcpy(data_start, data_image, 4 * (size_t)(data_end - data_start));
  memset(zeros_start, 0, 4 * (size_t)(zeros_end - zeros_start));
  for (volatile uint32_t *word = stack_bottom; word < stack_bottom + STACK_BYTES / 4 - 16; word++) {
    *word = UNTOUCHED;
  }
  replay();
  ask_host(EXIT, DONE);
}

static void crash(void) { ask_host(EXIT, CRASHED); }

__attribute__((section(".vectors"), used)) static const struct {
  uint32_t *stack;
  void (*handlers[3])(void);
} VECTORS = {stack_top, {start, crash, crash}};
