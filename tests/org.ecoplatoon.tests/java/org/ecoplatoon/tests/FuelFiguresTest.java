package org.ecoplatoon.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.ecoplatoon.results.ResultFile;
import org.ecoplatoon.results.ResultFolder;
import org.ecoplatoon.results.writing.OverwritePolicy;
import org.ecoplatoon.results.writing.PreparedStudy;
import org.ecoplatoon.results.writing.ResultWriter;
import org.ecoplatoon.study.StudyPlan;
import org.ecoplatoon.study.run.Progress;
import org.ecoplatoon.study.run.ReplayCache;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Fuel and CO2 in result folders and tables. */
class FuelFiguresTest {
  private static final String MIXED =
      """
      <study format="1" reference="all-human" gridIntensity="100">
        <leader profile="sine" duration="30"/>
        <platoon start="human">
          <cav vehicleType="sedan"/><human vehicleType="truck"/><human/>
        </platoon>
        <controller type="all-human"/><controller type="ovm-cruise"/>
        <score label="lorry" vehicleType="truck"/>
        <sweep parameter="hdv1.headway" values="1.2 1.5 1.8" role="sample"/>
      </study>
      """;

  @TempDir Path folder;

  private Product command(Object... arguments) throws Exception {
    return Commands.run(folder, arguments);
  }

  private String run(String study, String out, Object... options) throws Exception {
    Files.writeString(folder.resolve(out + ".study"), study);
    List<Object> words =
        new ArrayList<>(List.of("run", out + ".study", "--out", out, "--jobs", 1, "--full"));
    words.addAll(List.of(options));
    return command(words.toArray()).expect(0, "").out();
  }

  private double[] column(String file, String name, Map<String, String> where) {
    List<Double> values = new ArrayList<>();
    ResultFile.forEachRow(
        folder.resolve(file),
        row -> {
          if (where.keySet().stream().allMatch(key -> row.text(key).equals(where.get(key)))) {
            values.add(row.number(name));
          }
        });
    return values.stream().mapToDouble(Double::doubleValue).toArray();
  }

  private double only(String file, String name, Map<String, String> where) {
    double[] values = column(file, name, where);
    assertEquals(1, values.length);
    return values[0];
  }

  private static double mean(double[] values) {
    return Arrays.stream(values).average().orElseThrow();
  }

  @Test
  void theTablesFollowFromTheVehicles() throws Exception {
    String printed = run(MIXED, "a");
    for (String part :
        List.of(
            "The total energy adds up petrol, diesel and electricity",
            "The type truck uses",
            "Diesel as driven, L/100 km",
            "(no type)",
            "HDV1 (truck), kJ",
            "at 100 g/kWh",
            "lorry, diesel, L/100 km")) {
      assertTrue(printed.contains(part), part + " in " + printed);
    }

    Map<String, String> first = Map.of("case", "1", "controller", "ovm-cruise");
    double[] kilojoules = column("a/vehicles.csv", "energy_kj", first);
    double metres = Arrays.stream(column("a/vehicles.csv", "distance_m", first)).sum();
    double grams =
        (kilojoules[0] / 42.36 / 742 * 8887 + kilojoules[1] / 42.47 / 836 * 10_180) / 3.785411784
            + kilojoules[2] / 3600 * 100;
    assertEquals(1000 * grams / metres, only("a/runs.csv", "co2_g_per_km", first), 1e-4);

    String figure = "diesel_l_per_100km";
    double[] own =
        column("a/vehicles.csv", figure, Map.of("type", "truck", "controller", "ovm-cruise"));
    double[] humans =
        column("a/vehicles.csv", figure, Map.of("type", "truck", "controller", "all-human"));
    String means = "a/report-files/consumption-means.csv";
    Map<String, String> row = Map.of("controller", "ovm-cruise", "name", "truck", "figure", figure);
    assertEquals(100 * (1 - mean(own) / mean(humans)), only(means, "saving_percent", row), 1e-4);
    double squares = Arrays.stream(own).map(each -> Math.pow(each - mean(own), 2)).sum();
    double studentsT = 4.302653;
    assertEquals(
        mean(own) + studentsT * Math.sqrt(squares / 2 / 3), only(means, "mean_to", row), 1e-4);

    for (String chart : List.of("by-type", "further-models")) {
      command("figure", "a", "--chart", chart, "--out", chart + ".svg").expect(0, "Wrote");
    }
    assertTrue(Files.readString(folder.resolve("further-models.svg")).contains("lorry"));
    command("trajectory", "a", "--out", "run.mat").expect(0, "");

    command("reproduce", "a").expect(0, "are identical");
    Results.editCell(folder.resolve("a/consumption.csv"), 5, figure, cell -> "1" + cell);
    command("reproduce", "a").expect(1, "consumption.csv, case 1, all-human, score");
  }

  @Test
  void eachFleetOfASweepHasItsOwnRows() throws Exception {
    String printed =
        run(
            """
            <study format="1">
              <leader profile="constant" speed="20" duration="10"/>
              <platoon start="human"><cav/><human/></platoon>
              <controller type="all-human"/>
              <sweep parameter="platoon.vehicleType" values="sedan truck" chart="co2_g_per_km"/>
            </study>
            """,
            "a");
    // The reference rates at 20 m/s are 0.8431 and 4.4289 g/s.
    assertTrue(
        printed
            .replaceAll("\\s+", " ")
            .contains(
                "Petrol as driven, L/100 km sedan 5.68 Diesel as driven, L/100 km truck 26.49"),
        printed);
    assertTrue(printed.contains("At equal speed, kJ/km") && !printed.contains("adds up"), printed);
    assertTrue(Files.exists(folder.resolve("a/report-files/by-setting-co2_g_per_km.svg")));
  }

  @Test
  void aPlaceIsNotAveragedOverSeveralTypes() throws Exception {
    String printed =
        run(
            MIXED.replace(
                "hdv1.headway\" values=\"1.2 1.5 1.8", "hdv1.vehicleType\" values=\"suv truck"),
            "a");
    assertTrue(
        printed.contains("The types of the followers differ") && !printed.contains("HDV1"),
        printed);
  }

  @Test
  void electricCarsWithoutTypesHaveTheFiguresOnlyInTheReport() throws Exception {
    String printed = run(MIXED.replaceAll(" vehicleType=\"\\w+\"|<score.*", ""), "a");
    assertFalse(printed.contains("CO2"), printed);
    assertTrue(
        Files.readString(folder.resolve("a/report-files/by-type.csv"))
            .contains("Electricity as driven"));
  }

  @Test
  void theTableCutAtAnyByteResumesToTheSame() throws IOException {
    StudyPlan plan = Studies.parse(MIXED.replaceAll("</?study.*", ""));
    Path table = ResultWriter.run(plan, folder, 1, Progress.NONE).path().resolve("consumption.csv");
    byte[] whole = Files.readAllBytes(table);
    int lastRow = Files.readString(table).lastIndexOf("3,ovm-cruise,all");
    for (int length :
        IntStream.concat(
                IntStream.of(0, lastRow, whole.length - 1), new Random(1).ints(6, 0, whole.length))
            .toArray()) {
      Results.edit(folder.resolve("result.json"), "\"complete\": true", "\"complete\": false");
      Files.write(table, Arrays.copyOf(whole, length));
      assertTrue(ResultFolder.open(folder).wholeCases() < 3);
      ResultWriter.run(
          new ReplayCache(plan),
          PreparedStudy.of(plan).snapshot(),
          folder,
          OverwritePolicy.CONTINUE,
          1,
          Progress.NONE);
      assertEquals(-1, Arrays.mismatch(whole, Files.readAllBytes(table)));
    }
  }

  @Test
  void onlyShardsThatAllHaveTheTableGiveItToTheWhole() throws Exception {
    run(MIXED, "a");
    for (int shard = 1; shard <= 2; shard++) {
      command("run", "a.study", "--shard", shard + "/2", "--out", "s/" + shard).expect(0, "");
    }
    command("merge", "s", "--out", "merged").expect(0, "");
    Results.assertSameBytes(folder.resolve("a"), folder.resolve("merged"));

    makeOlderThanTheTable(folder.resolve("s/1"));
    command("merge", "s", "--out", "partly").expect(0, "");
    assertFalse(Files.exists(folder.resolve("partly/consumption.csv")));

    makeOlderThanTheTable(folder.resolve("a"));
    Results.stopAfter(1, folder.resolve("a"));
    assertFalse(
        command("run", "a", "--resume", "--full").expect(0, "").out().contains("Fuel and CO2"));
    assertFalse(Files.exists(folder.resolve("a/consumption.csv")));
    command("reproduce", "a").expect(0, "are identical");
  }

  private static void makeOlderThanTheTable(Path result) throws IOException {
    Files.delete(result.resolve("consumption.csv"));
    Path runs = result.resolve("runs.csv");
    Files.writeString(runs, Files.readString(runs).replaceAll("(,[^,\n]*){4}\n", "\n"));
  }
}
