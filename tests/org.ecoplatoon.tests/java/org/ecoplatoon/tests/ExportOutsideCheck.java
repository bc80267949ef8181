package org.ecoplatoon.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ecoplatoon.results.ResultFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Exported controllers, built by their own Makefile. */
class ExportOutsideCheck {
  private static final String WARNINGS =
      "CFLAGS=-O1 -Wall -Wextra -Wpedantic -Wconversion -Wdouble-promotion -Wshadow -Werror";
  private static final String SANITIZERS =
      " -fsanitize=address,undefined -fno-sanitize-recover=all";

  @TempDir Path folder;

  /** Into the folder "c". */
  private Product export(Object study, String options, Object... more) throws Exception {
    Stream<Object> start = Stream.of("export", study, "--out", "c", "--controller");
    return Commands.run(
            folder,
            Stream.of(start, Stream.of(options.split(" ")), Stream.of(more))
                .flatMap(words -> words)
                .toArray())
        .expect(0, "Wrote");
  }

  private Product run(Object... command) throws Exception {
    return Product.start(folder, Map.of(), command).finish();
  }

  private Product checkBothPrecisions() throws Exception {
    return run("make", "-j2", "-C", "c", WARNINGS + SANITIZERS, "check-double", "check-single")
        .expect(0, "Double precision: passed")
        .expect(0, "Single precision: passed");
  }

  @ParameterizedTest
  @CsvSource({
    "paper-case, d3pc",
    "paper-case, deepc",
    "paper-case, spc --add-controllers spc --noise 0.5 --set spc.robustGaps=1",
    "paper-case, mpc --add-controllers mpc --set preview=2 --set energy.model=vt-cpem",
    "paper-case, gamma-ddpc --add-controllers gamma-ddpc --set gamma-ddpc.cost=convex",
    "paper-case, d3pc --set d3pc.scope=local --group 2 --set preview=20 --set sharing=plans",
    "paper-case, d3pc --set d3pc.past=1 --set d3pc.horizon=1 --set d3pc.averagingTime=0.1 --set energy.model=arrb",
    "paper-case, d3pc --set d3pc.leaderInput=false --set guard.enabled=false --set energy.model=sumo-electric",
    "paper-case, d3pc --set platoon.actuatorLag=1 --set measurementDelay=0.3 --set dropouts=0.1",
    "paper-case, d3pc --set d3pc.minGap=49 --set d3pc.maxGap=50",
    "emergency-brake, d3pc --set platoon.minCommand=-2",
    "emergency-brake, d3pc --set guard.kind=onboard --set leader.braking=8 --set gapNoise=0.2 --set sensorRate=4 --set measurementDelay=0.3",
    "paper-case, d3pc --set guard.kind=onboard --set guard.margin=15 --set platoon.actuatorLag=0.5 --set d3pc.controlPeriod=0.3 --set preview=3 --set d3pc.denoise=true",
    "deep-lcc-braking, deep-lcc"
  })
  void theCGivesTheCommandsOfTheJava(String example, String options) throws Exception {
    export(example.equals("paper-case") ? Studies.PAPER_CASE : Studies.example(example), options);
    checkBothPrecisions();
  }

  /** The wide margin makes the guard act. Only a truck's brakes are weaker than the commands. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          platoon.vehicleType=sedan | sedan for CAV1, HDV1, CAV2, HDV2.
          platoon.vehicleType=truck | truck for CAV1, HDV1, CAV2, HDV2.
          cav2.vehicleType=truck hdv1.vehicleType=delivery guard.kind=onboard | no type for CAV1, HDV2; delivery for HDV1; truck for CAV2.
          """)
  void itDoesForVehicleTypesToo(String settings, String types) throws Exception {
    String all = " " + settings + " platoon.minCommand=-9 guard.margin=20 guard.delay=1";
    export(Studies.PAPER_CASE, "d3pc" + all.replace(" ", " --set "));
    assertTrue(Files.readString(folder.resolve("c/README.md")).contains("vehicle types: " + types));
    assertTrue(Files.readString(folder.resolve("c/Makefile")).contains("1e-9"));
    List<Boolean> guarded = new ArrayList<>();
    ResultFile.forEachRow(
        folder.resolve("c/run.csv"),
        row -> guarded.add(row.number("command2") < row.number("unguarded2")));
    assertTrue(guarded.contains(true) && guarded.contains(false));
    checkBothPrecisions();
  }

  @Test
  void aControllerFromARecordedPlatoonDoesToo() throws Exception {
    Path recording = Studies.ROOT.resolve("tests/releases/0.1.0/data/platoon.csv");
    export(Studies.PAPER_CASE, "d3pc --recording", recording);
    assertTrue(Files.readString(folder.resolve("c/README.md")).contains("recorded samples"));
    checkBothPrecisions();
  }

  @Test
  void aPluginsPredictorAndEnergyModelDoToo() throws Exception {
    Commands.run(folder, "new-plugin", "predictor", "idea").expect(0, "");
    Commands.run(folder, "new-plugin", "energy", "wind").expect(0, "");
    Results.edit(
        folder.resolve("wind/src/plugins/windplugin/WindPlugin.java"),
        "speed * speed",
        "StrictMath.pow(Math.abs(speed), 2.3)");
    run(folder.resolve("idea/build")).expect(0, "Built");
    run(folder.resolve("wind/build")).expect(0, "Built");
    export(
        "idea/try.study", "idea --plugins idea/dist --plugins wind/dist --set energy.model=wind");
    assertTrue(Files.readString(folder.resolve("c/Makefile")).contains("1e-9"));
    checkBothPrecisions();
  }

  @Test
  void theCheckFailsOnAWrongCommandAShortRunAndTooFewIterations() throws Exception {
    export(Studies.PAPER_CASE, "d3pc");
    Path run = folder.resolve("c/run.csv");
    Results.editCell(
        run, 101, "command2", cell -> Double.toString(Double.parseDouble(cell) + 2e-9));
    run("make", "-C", "c", "check").expect(2, "At 9.9 s, a command is off by 2e-09");
    Files.write(run, Files.readAllLines(run).subList(0, 50));
    run("make", "-C", "c", "check").expect(2, "should have 3600 steps, but 49 can be read");
    export(Studies.PAPER_CASE, "d3pc --overwrite --max-iterations 3");
    run("make", "-C", "c", "check")
        .expect(2, "The status is 2 with cause 2")
        .expect(2, "at most 3.");
  }

  @Test
  void theCodeHasNoHeapNoGlobalsAndTheSizeThatItStates() throws Exception {
    export(Studies.PAPER_CASE, "d3pc --single --prefix Car")
        .expect(0, "449 kB for constants, and 58 kB of RAM");
    run("make", "-C", "c", "check").expect(0, "Single precision: passed").expect(0, "State: 574");
    run("cc", "-std=c99", "-O2", "-fno-stack-protector", "-c", "c/Car_controller.c").expect(0, "");
    for (String symbol : run("nm", "-P", "Car_controller.o").expect(0, "").out().lines().toList()) {
      assertTrue(
          symbol.matches(
              "(\\S+ [tr]|Car_(step|reset)_single T|(memcpy|memmove|memset|sqrtf) U) .*"),
          symbol);
    }
    Files.writeString(
        folder.resolve("main.cpp"),
        "#include \"c/Car_controller.h\"\nstatic Car_state state;\nint main() { Car_reset(&state); }\n");
    run("g++", "main.cpp", "Car_controller.o").expect(0, "");
    run("g++", "-DCAR_SINGLE=0", "main.cpp", "Car_controller.o").expect(1, "Car_reset");
    run("cc", "-ffast-math", "-c", "c/Car_controller.c").expect(1, "Compile without it");
  }

  @Test
  void aLabelAndAFileNameStayText() throws Exception {
    String label = "*/ #error $(shell touch obeyed) `touch obeyed` ??/ \\";
    String study = "a\n*\\\n.study";
    Files.writeString(
        folder.resolve(study),
        "<study format='1'><leader duration='5'/><platoon><cav/></platoon><controller type='mpc' label='"
            + label
            + "'/></study>");
    Commands.run(folder, "export", study, "--controller", label, "--out", "c")
        .expect(0, "error_shell_touch_ob_controller.c");
    checkBothPrecisions();
    assertFalse(Files.exists(folder.resolve("c/obeyed")));
  }

  @Test
  void theOnboardGuardAloneStopsTheCarInClosedLoopAsInTheSimulator() throws Exception {
    Files.writeString(
        folder.resolve("stop.study"),
        """
        <study format="1" noise="0.5" measurementDelay="0.3" dropouts="0.2">
          <leader profile="emergency-brake" speed="35" braking="8" duration="35"/>
          <platoon actuatorLag="0.5" minCommand="-9" maxSpeed="35" freeGap="70"><cav/></platoon>
          <guard kind="onboard"/>
          <controller label="java" type="mpc" maxHeadway="1.2" controlPeriod="0.2"/>
          <controller label="c" type="external" program="c/build/external"/>
          <controller label="bare" type="external" program="c/build/external --no-guard"/>
        </study>
        """);
    export("stop.study", "java");
    run("make", "-C", "c", WARNINGS + SANITIZERS, "build/external").expect(0, "");
    Commands.run(folder, "run", "stop.study", "--controllers", "java", "--out", "simulated")
        .expect(0, "");
    Commands.run(
        folder,
        "run",
        "stop.study",
        "--controllers",
        "c,bare",
        "--allow-programs",
        "--set",
        "guard.enabled=false",
        "--out",
        "exported");
    List<Double> gaps = new ArrayList<>();
    for (String result : List.of("simulated", "exported")) {
      ResultFile.forEachRow(
          folder.resolve(result + "/runs.csv"), row -> gaps.add(row.number("min_gap_m")));
    }
    assertEquals(gaps.get(0), gaps.get(1), 0.1);
    assertTrue(gaps.get(1) > 1 && gaps.get(2) <= 0, gaps.toString());
  }

  private Product driveBeside(String platoon, String controller, String external, String... options)
      throws Exception {
    Files.writeString(
        folder.resolve("both.study"),
        "<study format='1'><leader duration='360'/><platoon>"
            + platoon
            + "</platoon><controller label='java' "
            + controller
            + "/><controller label='c' type='external' "
            + external
            + "/></study>");
    Stream<String> start =
        Stream.of("run", "both.study", "--allow-programs", "--overwrite", "--out", "results");
    return Commands.run(folder, Stream.concat(start, Stream.of(options)).toArray());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          type='d3pc' | program='c/build/external' | noise=0.1 | --prefix=a
          type='d3pc' | program='c/build/external' | noise=0.1 | --single
          type='spc' | program='c/build/external' usePreview='true' | preview=3 | --prefix=a
          type='deepc' | program='c/build/external --no-guard' | noise=0.1 | --prefix=a
          """)
  void inClosedLoopItUsesTheSameEnergy(
      String controller, String external, String value, String option) throws Exception {
    String platoon = "<cav/><human headway='1.2'/><cav/><human headway='1.8'/>";
    driveBeside(platoon, controller, external, "--controllers", "java").expect(0, "");
    export("both.study", "java --set", value, option);
    run("make", "-C", "c", WARNINGS + SANITIZERS, "build/external").expect(0, "");
    driveBeside(platoon, controller, external, "--set", value).expect(0, "");
    List<Double> energies = new ArrayList<>();
    ResultFile.forEachRow(
        folder.resolve("results/runs.csv"), row -> energies.add(row.number("energy_kj")));
    System.out.println(controller + " " + option + " uses, in Java and in C, " + energies + " kJ.");
    assertEquals(1, energies.get(1) / energies.get(0), 1e-4);
    driveBeside("<cav/><human/>", "type='acc'", external)
        .expect(1, "exported for the platoon chch");
    driveBeside(platoon, "type='acc'", external, "--set", "step=0.2")
        .expect(1, "another time step");
  }
}
