# Written by EcoPlatoon's export. "make check" replays the recorded run in the exported precision.
PREFIX_OF_NAMES = eco_
CFLAGS ?= -O2 -Wall -Wextra

COMPILE = $(CC) -std=c99 $(CFLAGS) -I.
SOURCES = eco_controller.c eco_controller.h host/signals.h

all: build/replay-double build/replay-single build/external

check: check-@PRECISION@

check-double: build/replay-double
	build/replay-double run.csv @STEPS@ @DOUBLE_TOLERANCE@

check-single: build/replay-single
	build/replay-single run.csv @STEPS@ @SINGLE_TOLERANCE@

build/replay-double: host/replay.c $(SOURCES)
	mkdir -p build
	$(COMPILE) -DECO_SINGLE=0 -o $@ host/replay.c eco_controller.c -lm

build/replay-single: host/replay.c $(SOURCES)
	mkdir -p build
	$(COMPILE) -DECO_SINGLE=1 -o $@ host/replay.c eco_controller.c -lm

build/external: host/external.c $(SOURCES)
	mkdir -p build
	$(COMPILE) -o $@ host/external.c eco_controller.c -lm

clean:
	rm -f build/replay-double build/replay-single build/external

.PHONY: all check check-double check-single clean
