package org.ecoplatoon.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ecoplatoon.analysis.bench.BenchRow;
import org.ecoplatoon.charts.tools.PlotFiles;
import org.ecoplatoon.charts.tools.ToolCharts;
import org.ecoplatoon.report.BenchReport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The report, the figure command and the window name the same charts. The window's test reads the
 * same list, which is what release 0.2.0's figure command listed and what its report wrote.
 */
class CatalogueTest {
  private static final Path FIXTURE = Studies.ROOT.resolve("tests/catalogue");

  @TempDir Path folder;

  private List<String> listed(String output) throws Exception {
    return Commands.run(folder, "figure", output)
        .expect(0, "")
        .out()
        .lines()
        .skip(1)
        .takeWhile(line -> !line.startsWith("Controllers:"))
        .filter(line -> !line.isEmpty() && !line.endsWith(":"))
        .map(line -> line.split(" ")[0])
        .toList();
  }

  private List<String> pictures(String output) throws IOException {
    try (Stream<Path> files = Files.list(folder.resolve(output))) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(name -> name.endsWith(".svg"))
          .sorted()
          .toList();
    }
  }

  /** Its title, legend and labels of axes. The ticks depend on the size. */
  private static List<String> words(Path svg) throws IOException {
    return Pattern.compile(">([^<]*\\p{L}[^<]*)</text>")
        .matcher(Files.readString(svg))
        .results()
        .map(found -> found.group(1))
        .toList();
  }

  private List<String> draw(String output, String name) throws Exception {
    Commands.run(
            folder,
            "figure",
            output,
            "--chart",
            name,
            "--width",
            "24cm",
            "--height",
            "14cm",
            "--out",
            "made.svg",
            "--overwrite")
        .expect(0, "Wrote");
    return words(folder.resolve("made.svg"));
  }

  @Test
  void figureListsAndDrawsWhatTheReportShows() throws Exception {
    Commands.run(folder, "run", FIXTURE.resolve("charted.study"), "--jobs", 1, "--out", "a")
        .expect(0, "");
    List<String> names = listed("a");
    assertEquals(Files.readAllLines(FIXTURE.resolve("names.txt")), names);
    List<String> reported = names.subList(names.indexOf("why-time") + 1, names.size());
    assertEquals(
        pictures("a/report-files"),
        reported.stream().map(name -> name.replace(".svg", "") + ".svg").sorted().toList());
    for (String name : names) {
      if (name.startsWith("prediction-error")) {
        Commands.run(folder, "figure", "a", "--chart", name, "--out", "b.svg")
            .expect(2, "none of these controllers made such a prediction");
        continue;
      }
      List<String> drawn = draw("a", name);
      if (reported.contains(name)) {
        assertEquals(
            words(folder.resolve("a/report-files/" + name.replace(".svg", "") + ".svg")),
            drawn,
            name);
      }
    }

    assertTrue(draw("a", "energy").contains("Time (s)"));
    assertFalse(draw("a", "energy.svg").contains("Time (s)"));
    Commands.run(folder, "report", "a", "--chart", "max_gap_m").expect(0, "");
    assertEquals(
        words(folder.resolve("a/report-files/by-setting-max_gap_m-2.svg")),
        draw("a", "by-setting-max_gap_m-2"));
    Commands.run(folder, "figure", "a", "--chart", "timing", "--case", 1, "--out", "b.svg")
        .expect(2, "--case does not apply to timing");
  }

  @Test
  void figureDrawsWhatEachToolWrote() throws Exception {
    Path log = Studies.ROOT.resolve("tests/releases/0.1.0/data/platoon.csv");
    Commands.run(folder, "calibrate", log, "--out", "calibration").expect(0, "");
    Commands.run(
            folder,
            "identify",
            log,
            "--followers",
            2,
            "--past",
            3,
            "--horizon",
            4,
            "--out",
            "model")
        .expect(0, "");
    Commands.run(
            folder,
            "tune",
            FIXTURE.resolve("charted.study"),
            "--controllers",
            "ovm-cruise",
            "--evaluations",
            3,
            "--training-cases",
            1,
            "--test-cases",
            1,
            "--jobs",
            1,
            "--out",
            "tuning")
        .expect(0, "");
    double[] figures = {1, 10, 1, 1, 0, 9, 2, 1, 0};
    new BenchReport(List.of(new BenchRow("horizon", 20, "d3pc", figures, "")))
        .write(folder.resolve("bench"));

    Map<String, List<String>> expected =
        Map.of(
            "calibration", List.of("histogram", "fit"),
            "model", List.of("speed-error", "gap-error", "singular-values"),
            "tuning",
                List.of(
                    "equal-speed-energy-against-time-gap",
                    "tuned-equal-speed-energy-against-time-gap",
                    "energy-against-time-gap",
                    "tuned-energy-against-time-gap"),
            "bench", List.of("step-time-horizon"));
    for (String output : expected.keySet()) {
      assertEquals(expected.get(output), listed(output));
      assertFalse(pictures(output).isEmpty());
      Path again = Files.createDirectory(folder.resolve(output + "-again"));
      PlotFiles.write(ToolCharts.in(folder.resolve(output)).orElseThrow().listed(), again);
      for (String picture : pictures(output)) {
        Path written = folder.resolve(output);
        assertEquals(words(written.resolve(picture)), draw(output, picture));
        String data = picture.replace(".svg", ".csv");
        assertEquals(
            Files.readString(written.resolve(data)), Files.readString(again.resolve(data)));
      }
    }
    Path errors = folder.resolve("model/gap-error.csv");
    List<String> rows = Files.readAllLines(errors);
    Files.write(errors, rows.subList(0, rows.size() - 1));
    Commands.run(folder, "figure", "model", "--chart", "gap-error", "--out", "b.svg")
        .expect(2, "differ in length");
    assertTrue(draw("calibration", "fit").containsAll(List.of("measured", "fitted")));
    Commands.run(
            folder,
            "figure",
            "calibration",
            "--chart",
            "fit",
            "--driver",
            "nobody",
            "--out",
            "b.svg")
        .expect(2, "--driver: \"nobody\" is not among the choices");
  }
}
