package org.ecoplatoon.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ecoplatoon.results.ResultFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The commands table and cite. LatexOutsideCheck compiles what they write. */
class TableCommandTest {
  @TempDir static Path folder;

  @BeforeAll
  static void runStudy() throws Exception {
    Files.writeString(
        folder.resolve("a.study"),
        """
        <study format="1" reference="all-human">
          <leader duration="20"/>
          <platoon start="human"><cav/><human/></platoon>
          <controller type="all-human"/>
          <controller label="a=b" type="acc"/>
          <controller label="ovm" type="ovm-cruise"/>
          <sweep parameter="seed" values="1 2"/>
        </study>
        """);
    Commands.run(folder, "run", "a.study", "--jobs", "1", "--out", "r").expect(0, "");
  }

  private static Product table(String... options) throws Exception {
    return Commands.run(
        folder, Stream.concat(Stream.of("table", "r"), Stream.of(options)).toArray());
  }

  private static List<Double> figuresOf(String row, String latex) {
    String line =
        latex.lines().filter(each -> each.startsWith(row + " & ")).findFirst().orElseThrow();
    return Pattern.compile("\\$(-?[\\d.]+)")
        .matcher(line)
        .results()
        .map(each -> Double.valueOf(each.group(1)))
        .toList();
  }

  /** That of each run, case by case. */
  private static List<Double> energies() {
    List<Double> energies = new ArrayList<>();
    ResultFile.forEachRow(
        folder.resolve("r/runs.csv"), row -> energies.add(row.number("energy_kj")));
    return energies;
  }

  @ParameterizedTest
  @CsvSource({"comparison,total", "pair,Platoon energy", "why,'Total, kJ'"})
  void theChosenCellsAreThoseOfRunsCsvUnderTheChosenNames(String kind, String row)
      throws Exception {
    List<String> options =
        new ArrayList<>(List.of("--table", kind, "--baseline", "ovm", "--row", row + "=E_1"));
    options.addAll(
        List.of(
            "--column",
            "ovm",
            "--column",
            "a=b=Ours",
            "--column",
            kind.equals("why") ? "3" : "a=b saves on ovm"));
    options.addAll(kind.equals("comparison") ? List.of() : List.of("--subject", "a=b"));
    options.addAll(kind.equals("why") ? List.of("--case", "2") : List.of());
    String latex = table(options.toArray(String[]::new)).expect(0, "one column").out();

    List<Double> runs = energies();
    double ours = kind.equals("why") ? runs.get(4) : (runs.get(1) + runs.get(4)) / 2;
    double theirs = kind.equals("why") ? runs.get(5) : (runs.get(2) + runs.get(5)) / 2;
    List<Double> shown = figuresOf("E\\_1", latex);
    assertEquals(theirs, shown.get(0), 0.006);
    assertEquals(ours, shown.get(1), 0.006);
    assertEquals(100 * (1 - ours / theirs), shown.get(2), 0.006);
    assertEquals(!kind.equals("why"), latex.contains("take the 2 seeds as a sample"), latex);
    assertTrue(latex.contains("ovm & Ours") && !latex.contains("a=b"), latex);
    assertFalse(latex.contains("equal speed"), latex);
  }

  @Test
  void eachColumnOfAScorecardIsUnderItsOwnName() throws Exception {
    String card =
        table(
                "--table",
                "scorecard",
                "--subject",
                "ovm",
                "--column",
                "ovm saves on all-human",
                "--column",
                "Speed of all-human")
            .out();
    String all = table().out();

    assertEquals(
        List.of(
            figuresOf("At equal speed, kJ/km", all).getLast(),
            figuresOf("Mean speed, m/s", all).getFirst()),
        figuresOf("All cases", card));
    assertTrue(card.contains("corrected to the leader's mean speed"), card);
    assertFalse(all.contains("Step time"), all);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--row Colisions | Did you mean \"Collisions\"?",
        "--column 2 --column a=b | \"a=b\" twice",
        "--name ovm=all-human | two controllers would be called",
        "--name ovm | must be LABEL=NAME",
        "--label a} | must be made of plain letters",
        "--subject ovm | has no effect",
        "--case 1 | has no effect",
        "--table why --case 3 | from 1 to 2",
        "--table why-types | follow a leader",
        "--table models | no further model",
        "--table pair --subject ovm --baseline ovm | on both sides",
        "--out a.csv | must end in .tex"
      })
  void aWrongChoiceIsRefused(String options, String cause) throws Exception {
    table(options.split(" ")).expect(2, cause);
  }

  @Test
  void theCitationFileTheReportAndTheCommandAgree() throws Exception {
    assertEquals(
        Commands.run(folder, "cite", "--format", "cff").out(),
        Files.readString(Studies.ROOT.resolve("CITATION.cff")),
        "run: ./ecoplatoon cite --format cff > CITATION.cff");
    assertEquals(
        Commands.run(folder, "cite", "r", "--format", "bibtex").out(),
        Files.readString(folder.resolve("r/report-files/references.bib")));
  }
}
