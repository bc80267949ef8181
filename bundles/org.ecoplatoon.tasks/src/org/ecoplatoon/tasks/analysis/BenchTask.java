package org.ecoplatoon.tasks.analysis;

import static org.ecoplatoon.tasks.Option.Trait.LIST;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.ecoplatoon.analysis.bench.BenchRow;
import org.ecoplatoon.analysis.bench.Benchmark;
import org.ecoplatoon.api.Decimals;
import org.ecoplatoon.report.BenchReport;
import org.ecoplatoon.study.plugins.Contributions;
import org.ecoplatoon.tasks.Answers;
import org.ecoplatoon.tasks.Choice;
import org.ecoplatoon.tasks.Host;
import org.ecoplatoon.tasks.Option;
import org.ecoplatoon.tasks.OptionType;
import org.ecoplatoon.tasks.Output;
import org.ecoplatoon.tasks.Task;
import org.ecoplatoon.tasks.Work;

/** Times each form of D3PC and DeePC. */
public final class BenchTask implements Task<BenchReport> {
  private static final String USUAL_FOLDER = "results-bench";
  private static final Option AXES =
      Option.of("--axes AXIS", "Sizes to vary", "Of samples, horizon and followers.")
          .as(
              new OptionType.OneOf(
                  Stream.of(Benchmark.Axis.values())
                      .map(axis -> Choice.of(axis.word(), axis.label()))
                      .toList()))
          .byDefault("all")
          .is(LIST);
  private static final Option SECONDS =
      Option.of(
              "--seconds S",
              "Time for each figure",
              "Stepping time for each figure. Ten times that caps a step.")
          .number(1, 0.01, 3600, "s");
  private static final Option OUT =
      Output.folderOption("Write bench.csv and the charts here.").byDefault(USUAL_FOLDER);

  @Override
  public List<Option> options() {
    return List.of(
        AXES, SECONDS, OUT, Output.overwriteOption("the benchmark that the folder holds"));
  }

  @Override
  public Work<BenchReport> prepare(Answers answers, Host host) {
    List<Benchmark.Axis> axes =
        answers.has(AXES)
            ? answers.texts(AXES).stream()
                .distinct()
                .map(word -> Benchmark.Axis.valueOf(word.toUpperCase(Locale.ROOT)))
                .toList()
            : List.of(Benchmark.Axis.values());
    double seconds = answers.number(SECONDS);
    Path folder = host.place(answers.path(OUT), USUAL_FOLDER, "").orElse(Path.of(USUAL_FOLDER));
    return new Work<>(
        () ->
            "Steps each variant for "
                + Decimals.format(seconds)
                + " s at each size. Leave the computer idle meanwhile, since other work, even a study's preview, slows the steps.",
        "size",
        Optional.of(Output.folder(folder, "a benchmark", BenchRow::isInside)),
        progress -> {
          var report =
              new BenchReport(new Benchmark(Contributions.builtIn(), seconds).run(axes, progress));
          report.write(folder);
          return report;
        });
  }
}
