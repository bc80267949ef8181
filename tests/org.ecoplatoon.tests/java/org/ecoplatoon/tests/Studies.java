package org.ecoplatoon.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.ecoplatoon.model.Catalog;
import org.ecoplatoon.model.file.Overrides;
import org.ecoplatoon.model.file.StudyDocument;
import org.ecoplatoon.model.file.StudyReader;
import org.ecoplatoon.simulation.RunMetrics;
import org.ecoplatoon.simulation.RunResult;
import org.ecoplatoon.simulation.Simulation;
import org.ecoplatoon.simulation.StepObserver;
import org.ecoplatoon.study.Case;
import org.ecoplatoon.study.StudyPlan;
import org.ecoplatoon.study.plugins.Contributions;

/** Studies for tests, with the contributions that the registry really holds. */
public final class Studies {
  public static final Path ROOT = Path.of("../..").toAbsolutePath().normalize();
  public static final Catalog CATALOG = Contributions.builtIn();

  /** One case of the paper's study, with the headways 1.2 and 1.8. It has no reference. */
  public static final Path PAPER_CASE =
      ROOT.resolve("tests/releases/0.2.0/examples/quickstart.study");

  private Studies() {}

  public static Path example(String name) {
    return ROOT.resolve("examples/" + name + ".study");
  }

  /** Skips the test where the data is absent. */
  public static Path shared(String name) {
    Path file = ROOT.resolveSibling("shared/data").resolve(name);
    assumeTrue(Files.exists(file), "needs third-party data in ../shared/data");
    return file;
  }

  /** The quick start with NAME=VALUE assignments. */
  public static StudyPlan quickstart(String... assignments) {
    return plan("quickstart", overrides -> {}, assignments);
  }

  public static StudyPlan plan(String example, Consumer<Overrides> change, String... assignments) {
    StudyDocument document = StudyReader.read(example(example));
    var overrides = new Overrides(document, CATALOG);
    change.accept(overrides);
    for (String assignment : assignments) {
      overrides.set("--set", assignment.split("=")[0], assignment.split("=")[1]);
    }
    return new StudyPlan(document, CATALOG);
  }

  /** {@code body} starts on line 2. */
  public static StudyPlan parse(String body) {
    return parse(body, "");
  }

  public static StudyPlan parse(String body, String attributesOfStudy) {
    String text = "<study format='1' " + attributesOfStudy + ">\n" + body + "\n</study>";
    return new StudyPlan(StudyReader.parse(text, Path.of("test.study")), CATALOG);
  }

  public static RunResult run(StudyPlan plan, String label, StepObserver observer) {
    Case first = plan.caseAt(1);
    return Simulation.run(
        first.scenario(), first.controllers().get(plan.labels().indexOf(label)), observer);
  }

  /** The first case, which must finish. */
  public static RunMetrics finish(StudyPlan plan, String label) {
    RunResult result = run(plan, label, (state, fellBack) -> {});
    assertEquals(RunResult.Status.OK, result.status(), result.message());
    return result.metrics();
  }

  /** In percent of the baseline's adjusted energy, in the first case. */
  public static double savingOn(StudyPlan plan, String label, String baseline) {
    return 100
        * (1
            - finish(plan, label).adjustedJoulesPerMetre()
                / finish(plan, baseline).adjustedJoulesPerMetre());
  }
}
