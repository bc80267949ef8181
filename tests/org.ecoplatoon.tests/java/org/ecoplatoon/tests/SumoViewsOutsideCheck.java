package org.ecoplatoon.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.MatFile;
import us.hebi.matlab.mat.types.Struct;

/** What can be made of one case that a real SUMO has driven. */
@SecondLane
class SumoViewsOutsideCheck {
  private static final List<String> PARTS =
      List.of("steady", "speed_variation", "acceleration", "grade");

  private static SumoFolder sumo;

  /** On a slope, with cars that enter and leave within the measured time. */
  @BeforeAll
  static void run(@TempDir Path folder) throws Exception {
    sumo = new SumoFolder(folder);
    sumo.network(
        "<node id='a' x='0' y='0' z='0'/><node id='b' x='500' y='0' z='10'/>",
        "<edge id='road' from='a' to='b' speed='25' numLanes='2'/>");
    sumo.scenario(
        45,
        "<route id='r' edges='road'/><flow id='f' route='r' end='9999' probability='0.7' departLane='random' departSpeed='max'/>",
        "",
        "");
    String study =
        sumo.study(
            "cavShare='0.3'",
            "<measure from='10'/><controller type='acc'/><controller label='twin' type='acc'/><controller type='all-human'/>");
    sumo.run("run", study, "--jobs", "1", "--out", "results").expect(0, "");
  }

  private static double sum(List<Double> values, int run) {
    return values.get(2 * run) + values.get(2 * run + 1);
  }

  @Test
  void theSplitAddsUpToTheStoredFiguresAndATwinSavesNothing() throws Exception {
    sumo.run("why", "results", "--all", "--baseline", "acc", "--out", "why.csv").expect(0, "");

    List<Double> stored = sumo.numbers("results/runs.csv", "energy_adjusted_kj_per_km");
    assertEquals(sumo.texts("results/vehicles.csv", "name"), sumo.texts("why.csv", "name"));
    for (int run = 0; run < stored.size(); run++) {
      double spent = 0;
      double saved = 0;
      for (String part : PARTS) {
        spent += sum(sumo.numbers("why.csv", part), run);
        saved += sum(sumo.numbers("why.csv", "saved_" + part + "_percent"), run);
      }
      assertEquals(
          stored.get(run), 1000 * spent / sum(sumo.numbers("why.csv", "distance_m"), run), 1e-5);
      assertEquals(
          run == 0 ? Double.NaN : 100 * (1 - stored.get(run) / stored.getFirst()), saved, 1e-5);
    }
    assertNotEquals(stored.getFirst(), stored.getLast());
    assertTrue(sum(sumo.numbers("why.csv", "stored_in_height"), 0) > 100);
    for (String part : PARTS) {
      assertEquals(
          List.of(0.0, 0.0), sumo.numbers("why.csv", "saved_" + part + "_percent").subList(2, 4));
    }
  }

  @Test
  void aMatFileHasTheRowsOfTheCsvFile() throws Exception {
    sumo.run("trajectory", "results", "--out", "run.csv").expect(0, "");
    sumo.run("trajectory", "results", "--out", "run.mat").expect(0, "");

    List<String> ids = sumo.texts("run.csv", "id");
    List<Double> speeds = sumo.numbers("run.csv", "speed_mps");
    try (MatFile file = Mat5.readFromFile(sumo.path().resolve("run.mat").toFile())) {
      Struct run = file.getStruct("case1_acc");
      assertEquals(ids.size(), run.getMatrix("speed_mps").getNumRows());
      for (int row = 0; row < ids.size(); row++) {
        int vehicle = run.getMatrix("vehicle").getInt(row);
        assertEquals(ids.get(row), run.getCell("vehicles").getChar(vehicle - 1).getString());
        assertEquals(speeds.get(row), run.getMatrix("speed_mps").getDouble(row), 1e-6);
      }
    }
    sumo.run("trajectory", "results", "--out", "run.xml").expect(2, "Name a .csv or .mat file");
  }

  @Test
  void cursorsReadTheStoredEnergyOfEachController() throws Exception {
    List<String> table =
        sumo.run(
                "figure",
                "results",
                "--chart",
                "energy",
                "--cursors",
                "10,45",
                "--out",
                "energy.svg")
            .expect(0, "")
            .out()
            .lines()
            .toList();

    List<Double> stored = sumo.numbers("results/runs.csv", "energy_kj");
    for (int run = 0; run < stored.size(); run++) {
      String[] cells = table.get(run + 1).split(" +");
      assertEquals(sumo.texts("results/runs.csv", "controller").get(run), cells[0]);
      assertEquals(stored.get(run), Double.parseDouble(cells[3]), 0.5);
    }
  }

  @Test
  void theReportHasTheSplitAndTheRoad() {
    for (String chart :
        List.of(
            "why-parts",
            "why-vehicles",
            "why-time",
            "why-types",
            "why-place",
            "time-space-3",
            "gap")) {
      assertTrue(
          Files.exists(sumo.path().resolve("results/report-files/case-1-" + chart + ".svg")),
          chart);
    }
  }
}
