package org.ecoplatoon.cli.results;

import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.ecoplatoon.cli.console.ExitCodes;
import org.ecoplatoon.input.Wording;
import org.ecoplatoon.report.Citation;
import org.ecoplatoon.results.Manifest;
import org.ecoplatoon.results.ResultFolder;
import org.ecoplatoon.study.plugins.Contributions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Prints the references for a paper. */
@Command(
    name = "cite",
    description = "Print how to cite EcoPlatoon and the D3PC paper.",
    footer = {"  ecoplatoon cite", "  ecoplatoon cite results --format bibtex >> references.bib"})
public final class CiteCommand implements Callable<Integer> {
  private enum Format {
    TEXT,
    BIBTEX,
    CFF
  }

  @Parameters(
      paramLabel = "DIR",
      arity = "0..1",
      description = "A result folder, whose version to cite; default: this version.")
  private Optional<Path> result = Optional.empty();

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "text, bibtex or cff; default: text.")
  private Format format = Format.TEXT;

  @Override
  public Integer call() {
    Optional<Manifest> manifest = result.map(path -> ResultFolder.open(path).manifest());
    var citation =
        new Citation(
            Wording.printable(
                manifest.map(Manifest::version).orElseGet(Contributions::productVersion)));
    System.out.print(
        switch (format) {
          case TEXT -> citation.toText();
          case BIBTEX -> citation.toBibtex();
          case CFF -> citation.toCff();
        });
    System.err.println(Citation.ADVICE);
    manifest.flatMap(each -> each.usedSoftware().sentence()).ifPresent(System.err::println);
    return ExitCodes.DONE;
  }
}
