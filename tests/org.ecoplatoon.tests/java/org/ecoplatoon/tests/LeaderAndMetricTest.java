package org.ecoplatoon.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.ecoplatoon.api.Contribution;
import org.ecoplatoon.api.LeaderProfile;
import org.ecoplatoon.api.Meter;
import org.ecoplatoon.api.Metric;
import org.ecoplatoon.api.MetricContext;
import org.ecoplatoon.api.NumberParameter;
import org.ecoplatoon.api.Parameter;
import org.ecoplatoon.api.PlatoonState;
import org.ecoplatoon.api.Settings;
import org.ecoplatoon.api.SpeedProfile;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.model.Catalog;
import org.ecoplatoon.model.ContributionKind;
import org.ecoplatoon.model.file.StudyReader;
import org.ecoplatoon.report.Comparison;
import org.ecoplatoon.report.FolderComparison;
import org.ecoplatoon.report.page.Report;
import org.ecoplatoon.results.RunRow;
import org.ecoplatoon.results.checking.Agreement;
import org.ecoplatoon.results.checking.Reproduction;
import org.ecoplatoon.results.statistics.LoadedResult;
import org.ecoplatoon.results.writing.ResultWriter;
import org.ecoplatoon.simulation.RunMetrics;
import org.ecoplatoon.study.StudyPlan;
import org.ecoplatoon.study.Timeout;
import org.ecoplatoon.study.plugins.ContributionCheck;
import org.ecoplatoon.study.run.Progress;
import org.ecoplatoon.study.run.ReplayCache;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Leader profiles and metrics as a plug-in would contribute them. */
class LeaderAndMetricTest {
  private static final NumberParameter SCALE = new NumberParameter("scale", "", 1, 0, 1, "");
  private static final String PLATOON =
      "<platoon><cav/></platoon><controller label='a' type='ovm-cruise'/><controller label='b' type='acc'/>";

  @TempDir Path folder;

  private record Leader(Supplier<SpeedProfile> drive) implements LeaderProfile {
    @Override
    public List<Parameter> parameters() {
      return List.of();
    }

    @Override
    public SpeedProfile generate(Settings settings, long seed) {
      return drive.get();
    }
  }

  /** The last value of something, times a scale. */
  private record Last(ToDoubleFunction<PlatoonState> quantity) implements Metric {
    @Override
    public List<Parameter> parameters() {
      return List.of(SCALE);
    }

    @Override
    public String valueUnit() {
      return "<m>";
    }

    @Override
    public Meter create(Settings settings, MetricContext context) {
      return new Meter() {
        private double last;

        @Override
        public void observe(PlatoonState state) {
          last = quantity.applyAsDouble(state);
        }

        @Override
        public double value() {
          return settings.get(SCALE) * last;
        }
      };
    }
  }

  private static Catalog with(ContributionKind kind, Contribution contribution) {
    List<Catalog.Entry> entries = new ArrayList<>(Studies.CATALOG.entries());
    entries.add(new Catalog.Entry(kind, "mine", "Mine", "mine", "1", contribution));
    return new Catalog(entries, List.of());
  }

  private static StudyPlan plan(Catalog catalog, String body) {
    return new StudyPlan(
        StudyReader.parse(
            "<study format='1' noise='0'>" + PLATOON + body + "</study>", Path.of("a.study")),
        catalog);
  }

  private LoadedResult run(StudyPlan plan) {
    return LoadedResult.read(ResultWriter.run(plan, folder, 2, Progress.NONE).path());
  }

  @Test
  void aMetricIsAColumnWithEveryDigitAndIsComparedChartedAndReproduced() throws IOException {
    Catalog catalog = with(ContributionKind.METRIC, new Last(state -> state.gap(0)));
    StudyPlan plan =
        plan(
            catalog,
            "<leader profile='constant' speed='15' duration='200'/><metric label='gap' type='mine'/><sweep parameter='metric.gap.scale' values='1e-9 3e-9' role='sample'/>");
    LoadedResult result = run(plan);

    // At half its top speed, the OVM's gap is midway between 5 and 35 m.
    List<String> lines = Files.readAllLines(folder.resolve("runs.csv"));
    int column = List.of(lines.getFirst().split(",")).indexOf("metric.gap");
    assertEquals(20e-9, Double.parseDouble(lines.get(1).split(",")[column]), 1e-18);
    assertEquals(40e-9, result.summary().controllers().getFirst().meanOfMetric("gap"), 1e-18);
    double other = result.cases().getFirst().getLast().metric("gap");
    assertEquals(
        100 * (1 - 20e-9 / other),
        result.summary().controllers().getLast().metricSaving("gap").percent(),
        1e-6);
    assertTrue(
        new Comparison(result.summary()).toText().matches("(?s).*gap, <m> +0.00000004000 .*"));
    assertTrue(
        new FolderComparison(result, result)
            .rows()
            .contains(List.of("a: gap, <m>", "0.00000004000", "0.00000004000", "0.00")));

    new Report(result.folder()).write(() -> new ReplayCache(plan), Progress.NONE, warning -> {});
    assertTrue(
        Files.readString(folder.resolve("report-files/metric-1-gap.svg"))
            .contains("gap (&lt;m&gt;)"));
    assertFalse(Files.readString(folder.resolve("report.html")).contains("<m>"));

    Supplier<Agreement> again =
        () ->
            Reproduction.of(result.folder(), result.folder().plan(catalog), 2, Progress.NONE)
                .differences()
                .agreement();
    assertEquals(Agreement.IDENTICAL, again.get());
    Results.editCell(folder.resolve("runs.csv"), 2, "metric.gap", cell -> "2.1E-8");
    assertEquals(Agreement.DIFFERENT, again.get());
  }

  @Test
  void aMetricChangesNoOtherFigure() {
    Catalog catalog = with(ContributionKind.METRIC, new Last(state -> Double.NaN));
    RunMetrics measured = Studies.finish(plan(catalog, "<metric type='mine'/>"), "a");
    assertEquals(Studies.finish(plan(catalog, ""), "a").vehicles(), measured.vehicles());
    assertEquals(List.of(Double.NaN), measured.meterValues());
  }

  @Test
  void aMetricThatThrowsFailsItsRunsAndTheContract() {
    Catalog catalog =
        with(
            ContributionKind.METRIC,
            new Last(
                state -> {
                  throw new IllegalStateException("oops");
                }));
    assertTrue(
        run(plan(catalog, "<metric type='mine'/>"))
            .cases()
            .getFirst()
            .getFirst()
            .message()
            .contains("oops"));
    assertTrue(faults(catalog, ContributionKind.METRIC).contains("finite output"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "<metric type='mine'/><metric type='mine'/>|metric.mine is used twice",
        "<metric label='../a' type='mine'/>|must start with a letter",
        "<metric type='mien'/>|Did you mean \"mine\"",
        "<metric/>|a metric needs a type",
        "<metric type='mine' scale='2'/>|metric.mine.scale is \"2\"",
        "<controller label='metric' type='acc'/><metric label='headway' type='mine'/><sweep parameter='metric.headway' values='1'/>|metric.headway is used twice"
      })
  void aFaultyMetricElementIsNamed(String body, String expected) {
    String message =
        assertThrows(
                InputException.class,
                () -> plan(with(ContributionKind.METRIC, new Last(PlatoonState::time)), body))
            .getMessage();
    assertTrue(message.startsWith("a.study:1: ") && message.contains(expected), message);
  }

  static Stream<Arguments> faultyLeaders() {
    return Stream.of(
        Arguments.of(
            "IllegalStateException: oops",
            new Leader(
                () -> {
                  throw new IllegalStateException("oops");
                })),
        Arguments.of("it returned null", new Leader(() -> null)),
        Arguments.of(
            "sample 1 has the speed -1.0", new Leader(() -> SpeedProfile.of(2, 1, time -> -time))),
        Arguments.of("from 1 s to a day", new Leader(() -> SpeedProfile.of(1e9, 1e9, time -> 1))),
        Arguments.of(
            "did not return within 1 s",
            new Leader(
                () -> {
                  while (!Thread.currentThread().isInterrupted()) {
                    LockSupport.park();
                  }
                  return null;
                })));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("faultyLeaders")
  void aFaultyLeaderFailsOnlyItsOwnCases(String cause, Leader leader) {
    StudyPlan plan =
        plan(
            with(ContributionKind.LEADER, leader),
            "<sweep parameter='leader.profile' values='mine constant'/>");
    var timeout = new Timeout(cause.contains("did not return") ? 1 : 60, true);
    List<List<RunRow>> cases = run(plan.withTimeout(timeout)).cases();
    String message = cases.getFirst().getFirst().message();
    assertTrue(
        message.startsWith("The leader profile mine failed") && message.contains(cause), message);
    assertTrue(cases.getLast().getFirst().isOk());
  }

  private static List<String> faults(Catalog catalog, ContributionKind kind) {
    return ContributionCheck.check(catalog, catalog.find(kind, "mine").orElseThrow()).stream()
        .filter(verdict -> !verdict.fault().isEmpty())
        .map(ContributionCheck.Verdict::rule)
        .toList();
  }

  @Test
  void theContractFindsStateAndImpossibleDrives() {
    var calls = new AtomicInteger();
    List<String> stateful = List.of("determinism", "no state shared between runs");
    assertEquals(
        stateful,
        faults(
            with(
                ContributionKind.LEADER,
                new Leader(() -> SpeedProfile.of(10 + calls.incrementAndGet(), 1, time -> 10))),
            ContributionKind.LEADER));
    assertEquals(
        stateful,
        faults(
            with(ContributionKind.METRIC, new Last(state -> calls.incrementAndGet())),
            ContributionKind.METRIC));
    assertEquals(
        List.of("a drive that a car can make"),
        faults(
            with(
                ContributionKind.LEADER,
                new Leader(() -> SpeedProfile.of(10, 0.1, time -> time < 5 ? 20 : 0))),
            ContributionKind.LEADER));
    assertEquals(
        List.of("finite output"),
        faults(
            with(ContributionKind.METRIC, new Last(state -> Double.NaN)), ContributionKind.METRIC));
  }
}
