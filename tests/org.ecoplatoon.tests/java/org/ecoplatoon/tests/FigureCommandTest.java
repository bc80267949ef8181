package org.ecoplatoon.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.ecoplatoon.api.Decimals;
import org.ecoplatoon.results.BuiltInMetric;
import org.ecoplatoon.results.RunRow;
import org.ecoplatoon.results.statistics.LoadedResult;
import org.ecoplatoon.results.writing.ResultWriter;
import org.ecoplatoon.study.StudyPlan;
import org.ecoplatoon.study.run.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FigureCommandTest {
  @TempDir Path folder;

  @Test
  void chartsOfAResultBecomeFilesWithoutADisplay() throws Exception {
    StudyPlan plan =
        Studies.parse(
            "<leader profile='sine' duration='20'/><platoon><cav/><human/></platoon><controller type='acc'/><controller type='ovm-cruise'/><controller type='cacc'/>"
                + "<sweep parameter='leader.amplitude' values='1 2'/><sweep parameter='noise' values='0 0.1'/>");
    List<RunRow> runs =
        LoadedResult.read(ResultWriter.run(plan, folder.resolve("a"), 1, Progress.NONE).path())
            .cases()
            .get(2);
    Commands.run(
            folder,
            "figure",
            "a",
            "--chart",
            "why-parts",
            "--case",
            3,
            "--subject",
            "cacc",
            "--baseline",
            "acc",
            "--width",
            "3.5in",
            "--out",
            "why.pdf")
        .expect(0, "Saving of cacc on acc");
    double saving =
        100
            * (1
                - runs.getLast().get(BuiltInMetric.EQUAL_SPEED)
                    / runs.getFirst().get(BuiltInMetric.EQUAL_SPEED));
    try (PDDocument pdf = Loader.loadPDF(folder.resolve("why.pdf").toFile())) {
      assertEquals(252, pdf.getPage(0).getMediaBox().getWidth(), 1e-3);
      String text = new PDFTextStripper().getText(pdf).replace('\u2212', '-');
      assertTrue(text.contains(Decimals.format(saving, 2)), saving + " in " + text);
    }

    // Nothing listens on this display, and no library may print a line of its own.
    for (String file : List.of("noise.png", "noise.pdf")) {
      Product made =
          Product.start(
                  folder,
                  Map.of("DISPLAY", ":7631"),
                  Product.SCRIPT,
                  "figure",
                  "a",
                  "--chart",
                  "by-setting",
                  "--across",
                  "noise",
                  "--at",
                  "leader.amplitude=2.0",
                  "--out",
                  file)
              .finish()
              .expect(0, "leader.amplitude = 2");
      assertEquals(
          List.of(),
          made.err().lines().filter(line -> !line.matches("(Wrote|warning:) .*")).toList());
      assertTrue(Files.size(folder.resolve(file)) > 1000);
      assertEquals(List.of(), made.out().lines().toList());
    }

    assertOptionsApply();
  }

  private void assertOptionsApply() throws Exception {
    Commands.run(
            folder,
            "figure",
            "a",
            "--chart",
            "histogram",
            "--controller",
            "acc,cacc",
            "--out",
            "two.svg")
        .expect(0, "");
    Commands.run(folder, "figure", "a", "--chart", "histogram", "--dpi", 72, "--out", "small.png")
        .expect(0, "");
    String two = Files.readString(folder.resolve("two.svg"));
    assertTrue(two.contains(">acc<") && two.contains(">cacc<") && !two.contains("ovm-cruise"));
    Commands.run(folder, "figure", "a", "--chart", "heat-map", "--case", 2, "--out", "map.pdf")
        .expect(2, "--case does not apply to heat-map");
  }
}
