package org.ecoplatoon.tasks.results;

import static org.ecoplatoon.tasks.Option.Trait.ADVANCED;
import static org.ecoplatoon.tasks.Option.Trait.LIST;
import static org.ecoplatoon.tasks.Option.Trait.POSITIONAL;
import static org.ecoplatoon.tasks.Option.Trait.REQUIRED;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.input.Wording;
import org.ecoplatoon.model.Sweep;
import org.ecoplatoon.results.Manifest;
import org.ecoplatoon.results.ResultFolder;
import org.ecoplatoon.results.checking.CheckedReplay;
import org.ecoplatoon.study.StudyPlan;
import org.ecoplatoon.tasks.Answers;
import org.ecoplatoon.tasks.Choice;
import org.ecoplatoon.tasks.Host;
import org.ecoplatoon.tasks.Option;
import org.ecoplatoon.tasks.OptionType;

/** A result folder whose study the host trusts, and the options that choose among its runs. */
public record StoredRuns(ResultFolder folder, StudyPlan plan) {
  public static final Option RESULT =
      Option.of("--result DIR", "Result folder", "A result folder.")
          .as(OptionType.Place.FOLDER)
          .is(POSITIONAL, REQUIRED);

  /** A window ticks them all, and fills in all cases. */
  static final Option ALL =
      Option.inTerminal("--all", "All cases and controllers, unless some are named.");

  static Option casesOption(String usual) {
    return Option.of("--case N", "Cases", "Cases in runs.csv.")
        .whole(1, 1, Sweep.MOST_CASES)
        .byDefault(usual)
        .is(LIST)
        .offering(StoredRuns::offerCases, RESULT);
  }

  static Option controllersOption(String flags, String help, String usual) {
    return Option.of(flags + " LABEL", "Controllers", help)
        .byDefault(usual)
        .is(LIST)
        .offering(StoredRuns::offerLabels, RESULT);
  }

  static Option differentOption(String verb) {
    return Option.of(
            "--even-if-different",
            "Runs that differ now",
            verb + " runs that no longer give the stored results, with a warning.")
        .is(ADVANCED);
  }

  private static List<Choice> offerCases(Answers answers, Host host) {
    Manifest manifest = ResultFolder.open(answers.requiredPath(RESULT)).manifest();
    return Choice.each(
        List.of(manifest.firstCase() + (manifest.cases() > 1 ? "-" + manifest.lastCase() : "")));
  }

  static List<Choice> offerLabels(Answers answers, Host host) {
    return Choice.each(ResultFolder.open(answers.requiredPath(RESULT)).manifest().controllers());
  }

  public static StoredRuns open(Answers answers, Host host) {
    ResultFolder folder = ResultFolder.open(answers.requiredPath(RESULT));
    return new StoredRuns(folder, host.trusted(folder.plan(host.catalog())));
  }

  /** Those that an option names. Throws InputException for one that the study lacks. */
  public List<Integer> cases(Answers answers, Option option) {
    int most = folder.manifest().studyCases();
    for (int number : answers.wholes(option)) {
      if (number > most) {
        throw option.refusal(Integer.toString(number), "from 1 to " + most);
      }
    }
    return answers.wholes(option);
  }

  /** Likewise. */
  public List<String> labels(Answers answers, Option option) {
    return labels(answers, option, plan.labels());
  }

  static List<String> labels(Answers answers, Option option, List<String> known) {
    for (String label : answers.texts(option)) {
      if (!known.contains(label)) {
        String cause = ": these results have no " + Wording.quote(label) + ". ";
        throw new InputException(option.mention(), cause, Wording.suggest(label, known));
      }
    }
    return answers.texts(option).stream().distinct().toList();
  }

  /**
   * The CSV file that {@code out} names. A window's default is the folder's name and the suffix.
   */
  static Optional<Path> csvFile(
      ResultFolder folder, String suffix, Option out, Answers answers, Host host) {
    Optional<Path> file =
        host.place(answers.path(out), folder.path().getFileName() + suffix, ".csv");
    if (file.filter(each -> !each.toString().toLowerCase(Locale.ROOT).endsWith(".csv"))
        .isPresent()) {
      throw new InputException(out.mention(), " must end in .csv.");
    }
    return file;
  }

  CheckedReplay replay(boolean evenIfDifferent) {
    return new CheckedReplay(folder, plan, CheckedReplay.IfDifferent.warnIf(evenIfDifferent));
  }
}
