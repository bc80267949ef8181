package org.ecoplatoon.tasks.analysis;

import static org.ecoplatoon.tasks.Option.Trait.ADVANCED;
import static org.ecoplatoon.tasks.Option.Trait.LIST;
import static org.ecoplatoon.tasks.Option.Trait.POSITIONAL;
import static org.ecoplatoon.tasks.Option.Trait.REQUIRED;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ecoplatoon.analysis.identification.Identification;
import org.ecoplatoon.api.PlatoonLayout;
import org.ecoplatoon.data.platoon.PlatoonLogReader;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.report.IdentificationReport;
import org.ecoplatoon.study.ReadingOption;
import org.ecoplatoon.tasks.Answers;
import org.ecoplatoon.tasks.Host;
import org.ecoplatoon.tasks.Option;
import org.ecoplatoon.tasks.OptionType;
import org.ecoplatoon.tasks.Output;
import org.ecoplatoon.tasks.Task;
import org.ecoplatoon.tasks.Work;

/** Learns D3PC's predictor from a recorded platoon. */
public final class IdentifyTask implements Task<IdentificationReport> {
  private static final int MOST_FOLLOWERS = 200;
  private static final Option FILE =
      Option.of(
              "--file FILE",
              "Recorded platoon",
              "OpenACC, or any table with each speed and gap on a row.")
          .as(new OptionType.DataFile(ReadingOption.OF_PLATOON))
          .is(POSITIONAL, REQUIRED);
  private static final Option FOLLOWERS =
      Option.of("--followers N", "Followers", "How many to take.")
          .whole(0, 0, MOST_FOLLOWERS)
          .byDefault("all");
  private static final Option AUTOMATED =
      Option.of(
              "--automated N",
              "Automated followers",
              "Followers, from 1, whose accelerations are inputs.")
          .whole(1, 1, MOST_FOLLOWERS)
          .byDefault("none")
          .is(LIST);
  private static final Option PAST =
      Option.of("--past STEPS", "Past window (steps)", "Length of the past window.")
          .whole(20, 1, 200);
  private static final Option HORIZON =
      Option.of("--horizon STEPS", "Horizon (steps)", "Length of the prediction.")
          .whole(40, 1, 400);
  private static final Option OUT =
      Output.folderOption("Write M, S and the charts to this folder.");
  private static final Option STEP =
      Option.of("--step SECONDS", "Time step", "Time step of the model.")
          .number(0.1, 0.01, 1, "s")
          .is(ADVANCED);
  private static final Option RIDGE =
      Option.of("--ridge X", "Ridge", "Regularisation, as D3PC's.")
          .number(1e-3, 0, 1e6, "")
          .is(ADVANCED);
  private static final Option HELD_OUT =
      Option.of("--held-out SHARE", "Held-out share", "The end of the log to test on.")
          .number(0.3, 0.05, 0.9, "")
          .is(ADVANCED);

  @Override
  public List<Option> options() {
    return List.of(
        FILE,
        FOLLOWERS,
        AUTOMATED,
        PAST,
        HORIZON,
        OUT,
        STEP,
        RIDGE,
        HELD_OUT,
        Output.overwriteOption("the model that the folder holds"));
  }

  @Override
  public Work<IdentificationReport> prepare(Answers answers, Host host) {
    Path file = answers.requiredPath(FILE);
    // A plug-in may read the file, once it is loaded.
    host.catalog();
    PlatoonLogReader.Result read =
        PlatoonLogReader.read(file, answers.reading(), answers.whole(FOLLOWERS));
    host.tell("Log: " + read.understanding() + ".");
    read.warnings().forEach(each -> host.warn(each.in(file)));
    var request =
        new Identification.Request(
            layout(answers.wholes(AUTOMATED), read.log().gaps().size()),
            answers.number(STEP),
            answers.whole(PAST),
            answers.whole(HORIZON),
            answers.number(RIDGE),
            answers.number(HELD_OUT));
    try {
      Identification.samples(read.log(), request);
    } catch (InputException fault) {
      throw InputException.in(file, fault.message());
    }
    Optional<Path> folder = host.place(answers.path(OUT), Output.stem(file) + "-predictor", "");
    return new Work<>(
        () -> "Reads " + read.understanding() + ".",
        "test window",
        folder.map(path -> Output.folder(path, "a model", IdentificationReport::wouldReplace)),
        progress -> {
          var report = new IdentificationReport(Identification.of(read.log(), request, progress));
          folder.ifPresent(report::write);
          return report;
        });
  }

  private static PlatoonLayout layout(List<Integer> automated, int followers) {
    if (automated.stream().anyMatch(number -> number > followers)) {
      throw new InputException(
          AUTOMATED.mention(), ": the followers are numbered from 1 to ", followers, ".");
    }
    return new PlatoonLayout(
        IntStream.rangeClosed(1, followers).mapToObj(automated::contains).toList());
  }
}
