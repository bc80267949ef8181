package org.ecoplatoon.tasks.study;

import static org.ecoplatoon.tasks.Option.Trait.ADVANCED;
import static org.ecoplatoon.tasks.Option.Trait.LIST;
import static org.ecoplatoon.tasks.Option.Trait.POSITIONAL;
import static org.ecoplatoon.tasks.Option.Trait.REPEATED;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.input.Mention;
import org.ecoplatoon.input.Wording;
import org.ecoplatoon.model.file.Overrides;
import org.ecoplatoon.model.file.StudyDocument;
import org.ecoplatoon.results.ResultFolder;
import org.ecoplatoon.results.writing.PreparedStudy;
import org.ecoplatoon.study.ReadingOption;
import org.ecoplatoon.study.StudyPlan;
import org.ecoplatoon.study.warnings.StudyCheck;
import org.ecoplatoon.tasks.Answers;
import org.ecoplatoon.tasks.Choice;
import org.ecoplatoon.tasks.Host;
import org.ecoplatoon.tasks.Option;
import org.ecoplatoon.tasks.OptionType;

/**
 * A study file, and the options that change it. In a window, the study's editor does most of that.
 */
public final class StudyChoice {
  public static final Option STUDY =
      Option.of(
              "--study STUDY",
              "Study or result",
              "A .study file, or a result folder for the study in it.")
          .as(OptionType.Place.STUDY)
          .is(POSITIONAL);
  public static final Option SET =
      Option.of(
              "--set NAME=VALUE",
              "Other values",
              "Set any parameter, such as d3pc.horizon=60 or guard.enabled=false.")
          .is(REPEATED, ADVANCED);
  public static final Option CONTROLLERS =
      Option.of(
              "--controllers LABEL",
              "Controllers",
              "Run these only: labels from the study, or ids. The first is compared with the rest.")
          .is(LIST)
          .offering(StudyChoice::labels, STUDY);

  private static final Option LEAD =
      Option.inTerminal(
              "--lead FILE|DIR",
              "Take the leader's speeds from a table. With a folder, or repeated, each file is a leader.")
          .as(new OptionType.DataFile(ReadingOption.OF_SPEEDS))
          .is(REPEATED);
  private static final Option DRIVERS =
      Option.inTerminal("--drivers DIR", "Draw the sweep's drivers from a calibration.")
          .as(OptionType.Place.FOLDER);
  private static final Option WHOLE_DRIVERS =
      Option.inTerminal(
          "--whole-drivers",
          "Drawn drivers bring all their fitted values, not only the swept one.");
  private static final Option RECORDING =
      Option.inTerminal("--recording FILE", "Train data-driven controllers on a recorded platoon.")
          .as(OptionType.Place.FILE);
  private static final Option ADDED =
      Option.inTerminal(
              "--add-controllers ID", "Run these too, with their defaults, beside the study's own.")
          .is(LIST);
  private static final Option METRICS =
      Option.inTerminal("--metrics ID", "Also record these metrics of plug-ins, each as a column.")
          .is(LIST);
  private static final Option HEADWAYS =
      Option.inTerminal(
              "--headways S",
              "One case with these human headways, instead of the sweep over drivers.")
          .is(LIST);
  private static final Option NOISE = Option.inTerminal("--noise X", "Largest measurement error.");
  public static final Option SEED = Option.inTerminal("--seed N", "The seed of everything random.");

  private static final List<Option> CHANGES =
      List.of(
          CONTROLLERS,
          SET,
          LEAD,
          DRIVERS,
          WHOLE_DRIVERS,
          RECORDING,
          ADDED,
          METRICS,
          HEADWAYS,
          NOISE,
          SEED);

  private StudyChoice() {}

  /** These options with a task's own, which may declare one of them in its own way. */
  public static List<Option> and(Option... own) {
    Map<String, Option> all = new LinkedHashMap<>(Map.of(STUDY.flag(), STUDY));
    Stream.concat(Stream.of(own), CHANGES.stream())
        .forEach(each -> all.putIfAbsent(each.flag(), each));
    return List.copyOf(all.values());
  }

  public static List<Choice> labels(Answers answers, Host host) {
    return Choice.each(plan(answers, host).labels());
  }

  /** Reads, changes and checks the study, and says how its files were understood. */
  public static StudyPlan plan(Answers answers, Host host) {
    StudyDocument document = read(answers, host);
    change(answers, new Overrides(document, host.catalog()));
    return plan(document, host);
  }

  /** Checks a study that has been read and changed, and says how its files were understood. */
  public static StudyPlan plan(StudyDocument document, Host host) {
    var plan = new StudyPlan(document, host.catalog());
    InputAccount.give(plan.inputs(), host);
    return plan;
  }

  /** Before the changes that the options ask for. */
  public static StudyDocument read(Answers answers, Host host) {
    return host.study(ResultFolder.studyIn(file(answers)));
  }

  /** The study or result folder that is named. */
  public static Path file(Answers answers) {
    return answers
        .path(STUDY)
        .orElseThrow(
            () ->
                new Answers.Unanswered(
                    "no study is named. Name a .study file, such as examples/quickstart.study."));
  }

  /** Present if a result folder is named in place of a study. */
  public static Optional<Path> resultFolder(Answers answers) {
    return answers.path(STUDY).filter(ResultFolder::isOne);
  }

  /**
   * Ready to run, if the host trusts it. {@code unfinished} is the folder whose study to take if
   * none is named.
   */
  public static PreparedStudy prepare(Answers answers, Host host, Optional<Path> unfinished) {
    Optional<Path> folder = answers.path(STUDY).or(() -> unfinished).filter(ResultFolder::isOne);
    if (folder.isPresent()
        && (CHANGES.stream().anyMatch(answers::has) || !answers.reading().values().isEmpty())) {
      throw InputException.in(
          folder.get(),
          "a result folder is run as it is. Leave out the options that change the study, or name ",
          folder.get().resolve(ResultFolder.STUDY),
          ".");
    }
    PreparedStudy study =
        folder.isEmpty()
            ? PreparedStudy.of(plan(answers, host))
            : PreparedStudy.of(ResultFolder.open(folder.get()), host.catalog());
    return new PreparedStudy(host.trusted(study.plan()), study.snapshot());
  }

  /** Gives the warnings that need no run. */
  public static void check(StudyPlan plan, Host host) {
    StudyCheck.of(plan, host::isOutdated).messages().forEach(host::warn);
  }

  /** Makes the changes that the options ask for. */
  public static void change(Answers answers, Overrides overrides) {
    if (answers.has(LEAD)) {
      overrides.leadFrom(answers.texts(LEAD).stream().map(Path::of).toArray(Path[]::new));
    }
    answers
        .reading()
        .values()
        .forEach(
            (name, value) -> overrides.readLeaderWith(Mention.option(name).flag(), name, value));
    answers.path(RECORDING).ifPresent(overrides::trainOn);
    answers.path(DRIVERS).ifPresent(folder -> overrides.drawDriversFrom(DRIVERS.flag(), folder));
    if (answers.has(WHOLE_DRIVERS)) {
      overrides.drawWholeDrivers(WHOLE_DRIVERS.flag());
    }
    List<String> labels = names(answers, CONTROLLERS);
    List<String> added = names(answers, ADDED);
    overrides.addControllers(CONTROLLERS.flag(), labels);
    overrides.addControllers(ADDED.flag(), added);
    overrides.addMetrics(METRICS.flag(), names(answers, METRICS));
    if (answers.has(HEADWAYS)) {
      overrides.headways(HEADWAYS.flag(), answers.texts(HEADWAYS));
    }
    answers.text(NOISE).ifPresent(value -> overrides.set(NOISE.flag(), "noise", value));
    answers.text(SEED).ifPresent(value -> overrides.set(SEED.flag(), "seed", value));
    for (String assignment : answers.texts(SET)) {
      int equals = overrides.equalsSignIn(assignment);
      if (equals < 1) {
        throw new InputException(
            SET.mention(),
            " ",
            Wording.quote(assignment),
            ": write NAME=VALUE, such as d3pc.horizon=60.");
      }
      overrides.set(
          SET.flag(),
          assignment.substring(0, equals),
          assignment.substring(equals + 1),
          Path.of(""));
    }
    if (!labels.isEmpty()) {
      overrides.keepControllers(Stream.concat(labels.stream(), added.stream()).toList());
    }
  }

  private static List<String> names(Answers answers, Option option) {
    return answers.texts(option).stream().map(String::strip).toList();
  }
}
