package org.ecoplatoon.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.report.page.Report;
import org.ecoplatoon.results.ResultFolder;
import org.ecoplatoon.results.writing.ResultWriter;
import org.ecoplatoon.study.StudyPlan;
import org.ecoplatoon.study.run.Progress;
import org.ecoplatoon.study.run.ReplayCache;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.MatFile;
import us.hebi.matlab.mat.types.Struct;

class ReportTest {
  @TempDir static Path folder;

  @BeforeAll
  static void runTheStudy() throws Exception {
    Commands.run(folder, "run", Results.writeStudy(folder), "--out", "a")
        .expect(0, "The report is a/report.html");
  }

  private static String read(String name) throws IOException {
    return Files.readString(folder.resolve("a").resolve(name));
  }

  /** Of runs.csv, which here has no comma inside a cell. */
  private static double[] column(int index, int controller) throws IOException {
    List<String> lines = read("runs.csv").lines().toList();
    return IntStream.range(0, 12)
        .mapToDouble(i -> Double.parseDouble(lines.get(1 + 2 * i + controller).split(",")[index]))
        .toArray();
  }

  @Test
  void labelsStayTextInEveryForm() throws Exception {
    String html = read("report.html");
    assertTrue(html.contains("<th scope=\"col\">=1+1&lt;b&gt;&amp;</th>"));
    assertFalse(
        Pattern.compile("<(b|script|img|link)\\b|src=|href=\"(?!#|report-files/)")
            .matcher(html)
            .find());
    var svg =
        DocumentBuilderFactory.newDefaultInstance()
            .newDocumentBuilder()
            .parse(folder.resolve("a/report-files/energy.svg").toFile());
    assertTrue(svg.getDocumentElement().getTextContent().contains("=1+1<b>&"));
    assertTrue(read("report-files/comparison.csv").startsWith(",'=1+1<b>&,"));
    assertTrue(
        read("report-files/safety.tex")
            .contains(
                "\n{[}x{]}\\textbackslash{}input\\{a\\}\\_\\%\\$\\textasciigrave{}touch obeyed\\textasciigrave{} & $0$"));
  }

  @Test
  void pairedStatisticsAndWorstCasesFollowFromTheRuns() throws IOException {
    double[] first = column(4, 0);
    double[] second = column(4, 1);
    double[] savings =
        IntStream.range(0, 12).mapToDouble(i -> 100 * (1 - first[i] / second[i])).toArray();
    String[] row = read("report-files/paired.csv").lines().toList().getLast().split(",");
    assertEquals(
        100 * (1 - Arrays.stream(first).sum() / Arrays.stream(second).sum()),
        Double.parseDouble(row[2]),
        0.005);
    assertEquals(Arrays.stream(savings).filter(each -> each > 0).count(), Long.parseLong(row[5]));
    int worst =
        IntStream.range(0, 12)
            .boxed()
            .min(Comparator.comparingDouble(i -> savings[i]))
            .orElseThrow();
    assertEquals(savings[worst], Double.parseDouble(row[6]), 0.005);
    assertTrue(read("report.html").contains(read("report-files/case-" + (worst + 1) + "-gap.svg")));
  }

  @Test
  void theReportIsMadeAgainFromTheFolder() throws Exception {
    String first = read("report.html");
    Files.delete(folder.resolve("a/report.html"));
    Files.delete(folder.resolve("a.study"));
    Commands.run(folder, "report", "a").expect(0, "");
    assertEquals(first, read("report.html"));
    Commands.run(folder, "reproduce", "a").expect(0, "of 12 cases are identical");
  }

  @Test
  void allTrajectoriesAgreeWithTheRuns() throws Exception {
    Commands.run(folder, "trajectory", "a", "--all", "--out", "all.mat").expect(0, "");
    List<String> csv =
        Commands.run(folder, "trajectory", "a", "--all").expect(0, "").out().lines().toList();
    assertEquals(1 + 24 * 1501, csv.size());
    try (MatFile file = Mat5.readFromFile(folder.resolve("all.mat").toFile())) {
      assertEquals(24, file.getNumEntries());
      Struct run = file.getStruct("case12__1_1_b__");
      assertEquals("=1+1<b>&", run.getChar("controller").getString());
      double leastGap =
          IntStream.range(0, 2 * 1501)
              .mapToDouble(run.getMatrix("gap_m")::getDouble)
              .min()
              .orElseThrow();
      assertEquals(column(6, 0)[11], leastGap, 1e-6);
      String[] last = csv.get(23 * 1501).split(",");
      assertEquals(List.of("12", "'=1+1<b>&", "150.000000"), List.of(last).subList(0, 3));
      assertEquals(
          run.getMatrix("speed_mps").getDouble(1500, 1), Double.parseDouble(last[8]), 1e-6);
    }
  }

  @Test
  void aBoundIsMarkedInEveryFormAndIsNoWorstCase() throws IOException {
    StudyPlan plan =
        Studies.parse(
            "<leader duration='30'/><platoon><cav/></platoon><controller label='\u03bb\u2264\u03a9' type='acc'/>"
                + "<controller type='ovm-cruise'/><controller label='best' type='offline-optimum'/><controller type='all-human'/>");
    Path results = folder.resolve("bounded");
    new Report(ResultWriter.run(plan, results, 1, Progress.NONE))
        .write(() -> new ReplayCache(plan), Progress.NONE, warning -> {});
    for (String name : List.of("comparison.csv", "paired.csv", "safety.tex", "case-1-gap.svg")) {
      assertTrue(
          Files.readString(results.resolve("report-files/" + name)).contains("best (bound)"), name);
    }
    String latex = Files.readString(results.resolve("report-files/comparison.tex"));
    assertTrue(latex.contains(" & \\shortstack[r]{best\\\\(bound)} & "), latex);
    String csv = Files.readString(results.resolve("report-files/comparison.csv"));
    assertTrue(
        Pattern.compile("\"Share of possible saving, %\",.*,100.0,,0.0,\n").matcher(csv).find(),
        csv);
    assertTrue(
        Files.readString(results.resolve("report-files/safety.tex"))
            .contains("$\\lambda$$\\leq$$\\Omega$ &"));
    assertTrue(csv.contains("\"Outside band, m\","), csv);
    assertTrue(
        Files.readString(results.resolve("report.html"))
            .matches("(?s).*%, on (ovm-cruise|all-human)\\..*"));
  }

  @Test
  void trajectoriesFromAChangedStudyComeWithAWarning() throws Exception {
    Product.start(folder, Map.of(), "cp", "-r", "a", "changed").finish().expect(0, "");
    Results.edit(folder.resolve("changed/resolved.study"), "alpha=\"0.3\"", "alpha=\"0.4\"");
    Commands.run(folder, "trajectory", "changed").expect(0, "resolved.study has changed");
  }

  @Test
  void aDryRunReplacesNothing() throws Exception {
    Commands.run(folder, "submit", "a", "--overwrite", "--dry-run")
        .expect(2, "a dry run does not replace results");
    assertEquals(12, ResultFolder.open(folder.resolve("a")).wholeCases());
  }

  @Test
  void trajectoriesThatNoLongerMatchAreLeftOut() {
    String body =
        "<leader duration='20'/><platoon><cav/></platoon><controller type='ovm-cruise' alpha='0.5'/>";
    ResultFolder results =
        ResultWriter.run(Studies.parse(body), folder.resolve("b"), 1, Progress.NONE);
    StudyPlan other = Studies.parse(body.replace("0.5", "0.2"));
    List<String> warnings = new ArrayList<>();
    new Report(results).write(() -> new ReplayCache(other), Progress.NONE, warnings::add);
    assertTrue(warnings.getFirst().contains("no longer drives as it did"));
    assertFalse(Files.exists(folder.resolve("b/report-files/case-1-gap.svg")));
  }

  @Test
  void figuresThatCannotBeMadeAgainAreKeptFromTheirFilesOrFromThePage() throws IOException {
    StudyPlan plan =
        Studies.parse(
            "<leader duration='20'/><platoon><cav/></platoon><controller label='&lt;a&gt;' type='ovm-cruise'/>");
    ResultFolder results = ResultWriter.run(plan, folder.resolve("kept"), 1, Progress.NONE);
    new Report(results).write(() -> new ReplayCache(plan), Progress.NONE, warning -> {});
    Path files = results.path().resolve("report-files");
    String gap = Files.readString(files.resolve("case-1-gap.svg"));
    String speed = Files.readString(files.resolve("case-1-speed.svg"));
    Files.delete(files.resolve("case-1-speed.svg"));
    Results.edit(files.resolve("case-1-energy.svg"), "</svg>", "<script>alert(1)</script></svg>");
    Files.writeString(files.resolve("mine.svg"), "mine");

    new Report(results)
        .write(
            () -> {
              throw new InputException("no plug-in");
            },
            Progress.NONE,
            warning -> {});
    String page = Files.readString(results.path().resolve("report.html"));
    assertTrue(page.contains(gap) && page.contains(speed) && !page.contains("<script"));
    assertEquals(speed, Files.readString(files.resolve("case-1-speed.svg")));
    assertTrue(
        Files.exists(files.resolve("case-1-energy.svg"))
            && Files.exists(files.resolve("mine.svg")));
  }
}
