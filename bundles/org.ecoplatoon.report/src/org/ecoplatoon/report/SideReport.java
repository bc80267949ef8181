package org.ecoplatoon.report;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.input.Wording;
import org.ecoplatoon.model.study.Study;
import org.ecoplatoon.results.Manifest;
import org.ecoplatoon.results.ResultFolder;
import org.ecoplatoon.results.SideFolder;
import org.ecoplatoon.study.SideStudy;

/** How each controller of a result fared in one of its {@link SideStudy side studies}. */
public abstract sealed class SideReport permits HardStopReport, TrafficTestReport {
  final SideStudy kind;

  /** Empty unless it has been run to its end. */
  final Optional<ResultFolder> results;

  private final ResultFolder owner;

  SideReport(ResultFolder owner, SideStudy kind) {
    this.owner = owner;
    this.kind = kind;
    results = new SideFolder(owner, kind).open().filter(ResultFolder::isFinished);
  }

  /** Those that the study asks for. A shard has none. */
  public static List<SideReport> of(ResultFolder owner, Signs signs) {
    Manifest manifest = owner.manifest();
    if (!manifest.shard().isWhole() || manifest.bounds().containsAll(manifest.controllers())) {
      return List.of();
    }
    return studyOf(owner).stream()
        .flatMap(
            study -> SideStudy.askedBy(study).stream().map(kind -> of(owner, study, kind, signs)))
        .toList();
  }

  private static SideReport of(ResultFolder owner, Study study, SideStudy kind, Signs signs) {
    return kind == SideStudy.HARD_STOP
        ? new HardStopReport(owner, study)
        : new TrafficTestReport(owner, study, kind, signs);
  }

  /** The rows can still be reported if the copy of the study is lost. */
  private static Optional<Study> studyOf(ResultFolder results) {
    try {
      return Optional.of(results.study().study());
    } catch (InputException damaged) {
      return Optional.empty();
    }
  }

  public final SideStudy kind() {
    return kind;
  }

  /** Whether there are figures. If not, the {@link #explanation} says how to get them. */
  public final boolean hasRun() {
    return results.isPresent();
  }

  public abstract String title();

  /** Of all controllers, once it has run. The first row is the header. */
  public abstract List<List<String>> rows();

  /** The same of one controller. */
  public abstract List<List<String>> rows(String label);

  /** What a CSV file calls the headings of its {@link #rows()}, where that differs. */
  public Map<String, String> csvNames() {
    return Map.of();
  }

  /** A sentence on all controllers, and one for each kind of trouble, once it has run. */
  public abstract List<String> brief();

  abstract String finding(String label);

  abstract String howToRead();

  /** A sentence on one controller. */
  public final String verdict(String label) {
    return hasRun() ? finding(label) : "Its " + kind.noun() + " has not been run.";
  }

  public final String explanation() {
    return hasRun()
        ? howToRead()
            + " These runs count in no other figure, and are a result of their own in the folder "
            + kind.id()
            + "."
        : "The " + kind.noun() + " has not been run. To run it: " + owner.resumeCommand();
  }

  public final String toText() {
    return (hasRun() ? title() + "\n\n" + TextTable.format(rows()) + "\n" : "")
        + explanation()
        + "\n";
  }

  static List<String> row(String name, List<String> columns, UnaryOperator<String> cell) {
    return Stream.concat(Stream.of(name), columns.stream().map(cell))
        .map(Wording::printable)
        .toList();
  }
}
