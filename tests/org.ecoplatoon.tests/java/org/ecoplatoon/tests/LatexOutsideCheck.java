package org.ecoplatoon.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Tables, a figure of two panels and the references, in a two-column page under pdfLaTeX. */
@SecondLane
class LatexOutsideCheck {
  private static final String STUDY =
      """
      <study format="1" reference="all-human" preview="2" noise="0.1">
        <leader duration="30"/>
        <platoon><cav/><human vehicleType="truck"/></platoon>
        <controller type="all-human"/>
        <controller type="d3pc" usePreview="true"/>
        <controller label="[a]_5%&amp;" type="deepc"/>
        <score vehicleType="sedan"/>
        <sweep parameter="seed" values="1 2"/>
      </study>
      """;

  /** With the measures of ieeeconf, and in LaTeX's own font, which is wider than its Times. */
  private static final String PAGE =
      """
      \\documentclass[twocolumn]{article}
      \\usepackage{booktabs,graphicx}
      \\UseRawInputEncoding
      \\setlength{\\textwidth}{505pt}\\setlength{\\columnsep}{15pt}\\setlength{\\textheight}{672pt}
      \\begin{document}
      \\begin{figure}\\includegraphics[width=\\linewidth]{two}\\caption{Two panels.}\\end{figure}
      Table~\\ref{t0} is from \\cite{ecoplatoon,d3pc}.
      TABLES
      \\bibliographystyle{unsrt}\\bibliography{references}
      \\end{document}
      """;

  @TempDir Path folder;

  private final List<String> tables = new ArrayList<>();

  private Product table(String... options) throws Exception {
    String name = "t" + tables.size();
    tables.add("\\input{" + name + "}");
    return Commands.run(
        folder,
        Stream.concat(
                Stream.of("table", "r", "--label", name, "--out", name + ".tex"),
                Stream.of(options))
            .toArray());
  }

  private void fitting(String... options) throws Exception {
    String said = table(options).expect(0, "The table needs").err();
    assertFalse(said.contains("warning"), said);
  }

  private String run(String... command) throws Exception {
    var builder = new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
    builder.environment().put("TEXMFVAR", folder.resolve("fonts").toString());
    Process process = builder.start();
    process.getOutputStream().close();
    String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertEquals(0, process.waitFor(), printed);
    return printed;
  }

  private String compile() throws Exception {
    Files.writeString(
        folder.resolve("page.tex"), PAGE.replace("TABLES", String.join("\n", tables)));
    run("pdflatex", "-halt-on-error", "-no-shell-escape", "page");
    return Files.readString(folder.resolve("page.log"), StandardCharsets.ISO_8859_1);
  }

  private static List<String> faults(String log) {
    return Pattern.compile(
            "(?m)^(Overfull|Missing character|LaTeX Warning: (Float too|Citation|Reference)).*")
        .matcher(log)
        .results()
        .map(each -> each.group())
        .toList();
  }

  @Test
  void whatIsSaidToFitFitsAndWhatIsWarnedOfDoesNot() throws Exception {
    Files.writeString(folder.resolve("a.study"), STUDY);
    Commands.run(folder, "run", "a.study", "--jobs", "1", "--out", "r").expect(0, "");
    Commands.run(
            folder,
            "figure",
            "r",
            "--chart",
            "speed",
            "--y-label",
            "v_{CAV} (m/s)",
            "--chart",
            "gap",
            "--out",
            "two.pdf")
        .expect(0, "");
    Files.copy(folder.resolve("r/report-files/references.bib"), folder.resolve("references.bib"));
    for (String kind : List.of("comparison", "pair", "scorecard", "why")) {
      fitting("--table", kind);
    }
    fitting("--table", "models", "--column", "2", "--column", "3");
    fitting("--table", "fuel", "--row", "CO2 as driven", "--column", "4", "--column", "5");
    fitting(
        "--swap",
        "--row",
        "At equal speed",
        "--row",
        "RMS accel.",
        "--row",
        "Step time",
        "--name",
        "d3pc=*\u0141\u00f3d\u017a \u03bb\u2082",
        "--caption",
        "\\x{#$^~<>|\"`' \u00c5\u00e7\u0151\u0161\u00df \u2264\u2248\u00b0\u00b5\u2013\u201c\u20ac\u00a3\u00a7");
    // A name grows, until the table no longer fits into one column.
    for (int length = 4; length < 24; length += 2) {
      fitting(
          "--row",
          "Total=" + "Wide & slow, 100 kg a mile".substring(0, length),
          "--column",
          "1",
          "--column",
          "2",
          "--column",
          "3",
          "--column",
          "4");
      tables.set(tables.size() - 1, tables.getLast() + "\\clearpage");
    }
    assertFalse(Files.readString(folder.resolve("t7.tex")).contains("table*"));
    assertTrue(Files.readString(folder.resolve("t16.tex")).contains("table*"));

    compile();
    assertFalse(run("bibtex", "page").contains("Warning"));
    compile();
    assertEquals(List.of(), faults(compile()));
    assertTrue(Files.readString(folder.resolve("page.bbl")).contains("Haoxuan Dong"));

    table("--width", "column").expect(0, "but a column has");
    assertEquals(1, faults(compile()).size());
  }
}
