package org.ecoplatoon.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.ecoplatoon.report.FolderComparison;
import org.ecoplatoon.results.ResultFile;
import org.ecoplatoon.results.statistics.LoadedResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Long platoons and the look-ahead, from a study file to its tables. */
class ConnectedStudiesTest {
  @TempDir Path folder;

  private Product run(String attributes, String body) throws Exception {
    Files.writeString(
        folder.resolve("a.study"),
        "<study format='1' " + attributes + "><leader duration='20'/>" + body + "</study>");
    return Commands.run(folder, "run", "a.study", "--out", "a", "--overwrite", "--allow-programs");
  }

  private List<String> column(String table, String name) {
    List<String> cells = new ArrayList<>();
    ResultFile.forEachRow(folder.resolve("a/" + table), row -> cells.add(row.text(name)));
    return cells;
  }

  @Test
  void theTablesSayWhoHadAPreview() throws Exception {
    Product product =
        run(
                "reference='acc'",
                "<platoon><cav/><human/></platoon><controller type='d3pc-adaptive'/><controller label='blind' type='d3pc-adaptive' usePreview='false'/><controller type='acc'/><sweep parameter='preview' values='0 10'/>")
            .expect(0, "d3pc-adaptive (preview)");
    assertFalse(
        product.out().contains("blind (preview)") || product.out().contains("acc (preview)"),
        product.out());
    assertEquals(List.of("0", "0", "0", "10", "0", "0"), column("runs.csv", "preview_s"));
    assertTrue(
        Files.readString(folder.resolve("a/report.html")).contains("d3pc-adaptive (preview)"));
    assertTrue(
        Files.readString(folder.resolve("a/report-files/scorecard-1-d3pc-adaptive.html"))
            .contains("d3pc-adaptive (preview) uses"));
    Commands.run(folder, "reproduce", "a").expect(0, "identical");
  }

  @Test
  void tuningAndTheComparisonOfFoldersSayWhoHadAPreview() throws Exception {
    run("preview='5'", "<platoon><cav/></platoon><controller label='x' type='d3pc-adaptive'/>")
        .expect(0, "");
    Commands.run(folder, "run", "a.study", "--set", "preview=0", "--out", "b").expect(0, "");
    var compared =
        new FolderComparison(
            LoadedResult.read(folder.resolve("a")), LoadedResult.read(folder.resolve("b")));
    assertTrue(compared.rows().get(1).getFirst().startsWith("x (preview in A)"));

    Product tuned =
        Commands.run(
                folder,
                "tune",
                "a.study",
                "--training-cases",
                1,
                "--evaluations",
                2,
                "--out",
                "tuned")
            .expect(0, "x (preview)");
    assertTrue(
        tuned.out().contains("margin=") && !tuned.out().contains("previewMargin="), tuned.out());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "preview='5' | <platoon><cav/></platoon> | 0 | preview changes nothing",
        "sharing='plans' | <platoon><cav/></platoon> | 0 | sharing changes nothing",
        "messageLoss='0.1' | <platoon><cav/></platoon> | 0 | use measurementDelay and dropouts",
        "preview='5' | <platoon ringLength='50'><cav/></platoon> | 2 | which a ring lacks",
        "seed='1' | <platoon followers='1'><cav/><human/></platoon> | 2 | 2 vehicles are listed",
        "seed='1' | <platoon followers='1001'><cav/></platoon> | 2 | to 1000",
        "seed='1' | <platoon><cav/></platoon><sweep parameter='platoon.followers' values='2 3'/> | 2 | once for each length"
      })
  void whatCannotWorkIsNamed(String attributes, String platoon, int exitCode, String message)
      throws Exception {
    run(attributes, platoon + "<controller type='acc'/>").expect(exitCode, message);
  }

  @Test
  void aRepeatedListDrivesAsTheWholeListDoes() throws Exception {
    String pattern = "<cav/><human headway='1.1'/><human headway='1.9'/>";
    String controller = "</platoon><controller type='acc'/>";
    run("noise='0'", "<platoon>" + pattern.repeat(4) + "<cav/>" + controller).expect(0, "");
    List<String> spelt = column("vehicles.csv", "energy_kj");
    run("noise='0'", "<platoon followers='13'>" + pattern + controller).expect(0, "");
    Commands.run(folder, "report", "a").expect(0, "Car13, kJ");
    assertEquals(spelt, column("vehicles.csv", "energy_kj"));
    assertTrue(Files.exists(folder.resolve("a/report-files/case-1-time-space-1.svg")));
  }

  /**
   * The front program plans 7 m/s, and the one behind commands a hundredth of the last speed that
   * it is told.
   */
  @Test
  void aProgramsPlanReachesTheProgramBehindIt() throws Exception {
    Files.writeString(
        folder.resolve("plan.py"),
        """
        import sys
        sys.stdin.readline()
        print("ready", flush=True)
        for line in sys.stdin:
            told = line.split()[6:]
            print(float(told[-1]) / 100 if told else 0, *[7] * 30, flush=True)
        """);
    run(
        "sharing='plans'",
        "<platoon><cav/><cav/></platoon><guard enabled='false'/><measure to='5'/><controller type='external' program='python3 plan.py' scope='local' usePreview='true'/>");
    assertEquals(List.of("0.000000", "0.070000"), column("vehicles.csv", "rms_acceleration_mps2"));
  }
}
