package org.ecoplatoon.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.ecoplatoon.results.ResultFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The command export, as far as it needs no C compiler. */
class ExportTest {
  @TempDir Path folder;

  @BeforeEach
  void writeStudy() throws Exception {
    Files.writeString(
        folder.resolve("a.study"),
        """
        <study format="1" noise="0">
          <leader duration="10"/>
          <platoon><cav/><human/><cav/><human/><human/></platoon>
          <controller type="d3pc" horizon="10"/>
          <controller label="local" type="mpc" scope="local"/>
          <controller type="deepc" form="full" horizon="5" past="5"/>
          <controller type="spc" solver="ojalgo"/>
          <controller type="d3pc-adaptive"/>
          <controller type="offline-optimum"/>
          <controller type="acc"/>
          <controller type="d3pc-road"/>
          <controller type="all-human"/>
          <controller type="external" program="touch started"/>
          <sweep parameter="seed" values="1 2"/>
        </study>
        """);
  }

  private Product export(String options) throws Exception {
    return Commands.run(folder, (Object[]) ("export a.study " + options).split(" "));
  }

  private List<String> filesIn(String name) throws Exception {
    try (Stream<Path> files = Files.list(folder.resolve(name))) {
      return files.map(file -> file.getFileName().toString()).sorted().toList();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          d3pc-adaptive | learns while it drives
          offline-optimum | knows the whole future
          acc | does not solve the eco-driving problem
          acc --group 1 | does not solve the eco-driving problem
          d3pc-road | does not solve the eco-driving problem
          all-human | does not solve the eco-driving problem
          external | starts a program
          deepc | Set deepc.form=condensed
          spc | Set spc.solver=active-set
          local | Choose one with --group, from 1 to 2
          local --group 3 | Choose one with --group, from 1 to 2
          d3pc --group 1 | Its scope is central
          d3pc --case 3 | has only 2 cases
          d3pc --case 0 | must be a whole number from 1
          d3pc --max-iterations 0 | must be a whole number from 1
          d3pc --prefix 2-cars | such as eco_2_cars
          d3pc --set d3pc.horizon=400 | the limit is 4000000
          d3pc --set collection.excitation=0 --set collection.leaderKick=0 | too flat
          d3cp | Did you mean "d3pc"?
          """)
  void aRefusalGivesItsReasonAndWritesNothing(String options, String reason) throws Exception {
    export("--out c --controller " + options).expect(2, reason);
    assertEquals(List.of("a.study"), filesIn("."));
  }

  @Test
  void aStudyInSumoIsRefused() throws Exception {
    Commands.run(
            folder, "export", Studies.example("sumo/merge"), "--controller", "d3pc", "--out", "c")
        .expect(2, "a study with a fixed platoon");
  }

  @Test
  void theRecordedRunIsThatOfTheCaseAndTheGroup() throws Exception {
    export("--controller local --group 2 --case 2 --out c").expect(0, "(seed = 2)");
    List<Double> simulated = new ArrayList<>();
    Studies.run(
        Studies.parse(
            "<leader duration='10'/><platoon><cav/><human/><cav/><human/><human/></platoon><controller type='mpc' scope='local'/>",
            "noise='0' seed='2'"),
        "mpc",
        (state, fellBack) -> simulated.add(state.vehicles().get(2).acceleration()));
    List<Double> recorded = new ArrayList<>();
    ResultFile.forEachRow(folder.resolve("c/run.csv"), row -> recorded.add(row.number("command1")));
    assertEquals(simulated.subList(1, 101), recorded);
    assertTrue(Files.readString(folder.resolve("c/README.md")).contains("Speed of HDV3"));
    assertTrue(
        Files.readString(folder.resolve("c/local_controller.h")).contains("PLATOON \"chh\""));
  }

  @Test
  void aResultFolderGivesTheControllerThatItRan() throws Exception {
    Commands.run(folder, "run", "a.study", "--controllers", "d3pc", "--out", "results")
        .expect(0, "");
    export("--controller d3pc --case 2 --out c").expect(0, "");
    Commands.run(folder, "export", "results", "--controller", "d3pc", "--case", "2", "--out", "d")
        .expect(0, "");
    assertEquals(-1, Files.mismatch(folder.resolve("c/run.csv"), folder.resolve("d/run.csv")));
  }

  @Test
  void onlyAnEarlierExportIsReplaced() throws Exception {
    export("--controller d3pc --fmu --out c").expect(0, "d3pc_controller.fmu");
    export("--controller d3pc --fmu --out twin").expect(0, "");
    assertEquals(
        -1,
        Files.mismatch(
            folder.resolve("c/d3pc_controller.fmu"), folder.resolve("twin/d3pc_controller.fmu")));
    Files.writeString(folder.resolve("c/main.c"), "mine");
    export("--controller d3pc --out c").expect(2, "add --overwrite");
    export("--controller acc --out c --overwrite").expect(2, "cannot be exported");
    assertTrue(Files.exists(folder.resolve("c/d3pc_controller.c")));
    export("--controller d3pc --prefix Next --out c --overwrite").expect(0, "");
    assertEquals(
        List.of(
            "Makefile",
            "Next_controller.c",
            "Next_controller.h",
            "README.md",
            "host",
            "main.c",
            "run.csv"),
        filesIn("c"));

    Files.writeString(folder.resolve("README.md"), "mine");
    export("--controller d3pc --out . --overwrite")
        .expect(2, "README.md: the export would replace this");
    assertEquals("mine", Files.readString(folder.resolve("README.md")));
    assertFalse(Files.exists(folder.resolve("Makefile")));
  }

  @Test
  void singlePrecisionIsWarnedOfOnlyFarOutsideTheBand() throws Exception {
    String options = "--controller d3pc --single --set d3pc.horizon=40 --overwrite --out c";
    assertEquals("", export(options + " --set guard.kind=onboard").expect(0, "").err());
    export(options + " --set d3pc.minGap=49 --set d3pc.maxGap=50").expect(0, "loses digits");
  }

  @Test
  void whatWeakensTheCodeIsSaidThereToo() throws Exception {
    export("--controller d3pc --set guard.enabled=false --out c")
        .expect(0, "warning: The study turns the safety guard off");
    assertTrue(
        Files.readString(folder.resolve("c/README.md")).contains("turns the safety guard off"));
    export("--controller d3pc --out ideal")
        .expect(0, "the ideal guard, which no car can have")
        .expect(0, "guard.kind=onboard");
    assertFalse(Files.readString(folder.resolve("ideal/run.csv")).contains("stale"));
  }

  @Test
  void theOnboardGuardsRecordedCommandsAreThoseOfTheSimulator() throws Exception {
    String study =
        "<leader profile='emergency-brake' speed='25' start='4' braking='8' duration='12'/><platoon minCommand='-9'><cav/></platoon><guard kind='onboard'/><controller type='mpc' controlPeriod='0.3'/>";
    String sensors = "noise='0.5' measurementDelay='0.3' dropouts='0.2' sensorRate='4'";
    Files.writeString(
        folder.resolve("a.study"), "<study format='1' " + sensors + ">" + study + "</study>");
    export("--controller mpc --out c").expect(0, "Measurements may be 0.30 s old");
    List<Double> commands = new ArrayList<>();
    List<Double> statuses = new ArrayList<>();
    ResultFile.forEachRow(
        folder.resolve("c/run.csv"),
        row -> {
          commands.add(row.number("command1"));
          statuses.add(row.number("status"));
        });
    assertEquals(120, commands.size());
    assertTrue(statuses.contains(1.0));
    List<double[]> motion = new ArrayList<>();
    Studies.run(
        Studies.parse(study, sensors),
        "mpc",
        (state, fellBack) ->
            motion.add(
                new double[] {
                  state.vehicles().getFirst().speed(), state.vehicles().getFirst().acceleration()
                }));
    for (int step = 0; step < commands.size(); step++) {
      assertEquals(
          Math.max(commands.get(step), -motion.get(step)[0] / 0.1), motion.get(step + 1)[1], 1e-12);
    }
  }
}
