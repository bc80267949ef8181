package org.ecoplatoon.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ecoplatoon.charts.plot.Rounded;
import org.ecoplatoon.input.Wording;
import org.ecoplatoon.results.Manifest;
import org.ecoplatoon.results.statistics.Average;
import org.ecoplatoon.results.statistics.CaseGroup;
import org.ecoplatoon.results.statistics.ControllerSummary;
import org.ecoplatoon.results.statistics.Ranking;
import org.ecoplatoon.results.statistics.Summary;

/**
 * What a result found. It counts settings, and averages none. Its sentence rests on sound runs
 * alone: those without a warning, a collision or a failure.
 */
public record Headline(Summary summary) {
  /** {@code remarks} are whole sentences, each after a blank, in which "it" is the subject. */
  private record Words(String subject, String sentence, String remarks) {
    Words(String sentence, String remarks) {
      this("", sentence, remarks);
    }
  }

  /** The sentence and the remarks. Empty if no case has been run. */
  public String text() {
    return summary.cases() == 0 ? "" : sentence() + Wording.printable(words(true).remarks());
  }

  /** The finding in one sentence. Empty if no case has been run. */
  public String sentence() {
    if (summary.cases() == 0) {
      return "";
    }
    Manifest manifest = summary.manifest();
    String extent =
        !manifest.complete() ? "So far, " : manifest.shard().isWhole() ? "" : "In this shard, ";
    return Wording.printable(extent + words(extent.isEmpty()).sentence());
  }

  /** What it costs and what it leaves out, to be read apart from the sentence. May be empty. */
  public String remarks() {
    if (summary.cases() == 0) {
      return "";
    }
    Words words = words(true);
    String remarks = words.remarks().strip();
    return Wording.printable(
        remarks.isEmpty() || words.subject().isEmpty()
            ? remarks
            : "About " + words.subject() + ": " + remarks);
  }

  private Words words(boolean opensSentence) {
    String no = opensSentence ? "No" : "no";
    int anchor = summary.pairing().anchor();
    List<Integer> ranked = new Ranking(summary).ranked();
    if (ranked.isEmpty()) {
      return summary.controllers().size() == 1
          ? new Words(alone(), "")
          : new Words(
              no
                  + " case has finished with both "
                  + name(controller(anchor))
                  + " and another controller, so there is no saving.",
              controller(anchor).isDoubtful() ? " " + troubles(List.of(anchor)) + "." : "");
    }
    if (summary.groups().isEmpty()) {
      return new Words(
          no + " mean is taken, since the study has too many settings to sum up.",
          " The file runs.csv has every case.");
    }
    return onSoundRuns()
        .orElseGet(
            () -> new Words(no + " comparison is sound, since " + whyUnsound(ranked) + ".", ""));
  }

  private String whyUnsound(List<Integer> ranked) {
    int anchor = summary.pairing().anchor();
    if (controller(anchor).isDoubtful()) {
      return (summary.pairing().anchorIsBaseline() ? "the reference " : "")
          + troubles(List.of(anchor));
    }
    return ranked.size() == 1
        ? troubles(ranked)
        : "each of "
            + Wording.list(ranked.stream().map(i -> controller(i).label()).toList())
            + " has a warning, a collision or a failure";
  }

  /**
   * Prefers a pair that is sound wherever the anchor is. Whole settings may be left out, but never
   * single cases of one, since the rest would be a biased sample.
   */
  private Optional<Words> onSoundRuns() {
    int anchor = summary.pairing().anchor();
    List<CaseGroup> usable =
        summary.groups().stream()
            .filter(group -> !group.controllers().get(anchor).isDoubtful())
            .toList();
    List<Integer> ranked = new Ranking(summary, usable).ranked();
    // The strongest baseline comes first, since a lead over the weakest says little.
    List<Integer> order = summary.pairing().anchorIsBaseline() ? ranked : ranked.reversed();
    List<Integer> partly = order.stream().filter(this::hasSoundSaving).toList();
    List<Integer> wholly = partly.stream().filter(i -> soundSettings(i).equals(usable)).toList();
    if (!wholly.isEmpty() && usable.equals(summary.groups())) {
      return Optional.of(onAllSettings(order, wholly));
    }
    return Stream.concat(wholly.stream(), partly.stream()).findFirst().map(this::onSomeSettings);
  }

  private List<CaseGroup> soundSettings(int pair) {
    return summary.groups().stream().filter(group -> !group.isSavingDoubtful(pair)).toList();
  }

  private boolean hasSoundSaving(int pair) {
    return soundSettings(pair).stream()
        .anyMatch(group -> group.controllers().get(pair).saving().pairs() > 0);
  }

  /** Both lists start with the best controller, or else with the strongest baseline. */
  private Words onAllSettings(List<Integer> order, List<Integer> sound) {
    boolean onReference = summary.pairing().anchorIsBaseline();
    int pair = sound.getFirst();
    boolean isFirst = pair == order.getFirst();
    String rank = onReference ? "best" : "strongest";
    String kind = onReference ? "controller" : "baseline";
    String apposition =
        order.size() == 1
            ? ""
            : ", the "
                + rank
                + (isFirst
                    ? " of " + Wording.count(order.size(), kind)
                    : " " + kind + " whose runs are all sound");
    String remarks = costs(pair);
    if (!onReference && sound.size() > 1) {
      String weakest =
          ", the weakest" + (sound.getLast().equals(order.getLast()) ? "" : " sound one");
      remarks += " It " + claim(sound.getLast(), weakest) + costs(sound.getLast());
    }
    ControllerSummary first = controller(order.getFirst());
    if (!isFirst && first.isDoubtful()) {
      remarks +=
          " "
              + name(first)
              + " seems "
              + (onReference ? "better" : "stronger")
              + ", but "
              + trouble(first)
              + ".";
    }
    return new Words(
        subject(pair),
        subject(pair)
            + (onReference && !apposition.isEmpty() ? apposition + ", " : " ")
            + claim(pair, onReference ? "" : apposition),
        remarks);
  }

  private Words onSomeSettings(int pair) {
    int leftOut = summary.groups().size() - soundSettings(pair).size();
    List<Integer> doubtful =
        Stream.of(pair, summary.pairing().anchor())
            .filter(i -> controller(i).isDoubtful())
            .toList();
    return new Words(
        subject(pair),
        subject(pair) + " " + claim(pair, ""),
        " The finding leaves out "
            + Wording.count(leftOut, "setting")
            + ", since "
            + troubles(doubtful)
            + "."
            + costs(pair));
  }

  private String subject(int pair) {
    return name(summary.pairing().subject(summary.controllers(), pair));
  }

  private String costs(int pair) {
    return new TimeCost(summary, pair, soundSettings(pair)).text();
  }

  private String claim(int pair, String apposition) {
    String baseline = name(summary.pairing().baseline(summary.controllers(), pair));
    return new SavingClaim(summary, pair, soundSettings(pair)).text(baseline, apposition);
  }

  private String alone() {
    ControllerSummary only = controller(summary.pairing().anchor());
    if (only.finished() == 0) {
      return name(only) + " has finished no run.";
    }
    if (only.isDoubtful()) {
      return name(only) + " " + trouble(only) + ", so its figures may not mean what they seem.";
    }
    String unit =
        " " + summary.manifest().unit().symbol() + "/km of " + summary.leadingEnergy().words();
    Average energy = only.average(summary.leadingEnergy().metric());
    if (Double.isNaN(energy.mean())) {
      return name(only) + " has no energy per km, since a follower never moved.";
    }
    if (summary.isVaried()) {
      return name(only)
          + " uses from "
          + Rounded.number(energy.lowest(), 2)
          + " to "
          + Rounded.number(energy.highest(), 2)
          + unit
          + ", depending on the case.";
    }
    return name(only)
        + " uses "
        + Rounded.number(energy.mean(), 2)
        + unit
        + (Double.isFinite(SavingClaim.timeGap(only))
            ? ", at a mean time gap of " + SavingClaim.seconds(SavingClaim.timeGap(only)) + "."
            : ".");
  }

  private String troubles(List<Integer> doubtful) {
    return doubtful.stream()
        .map(this::controller)
        .map(each -> each.label() + " " + trouble(each))
        .collect(Collectors.joining(", and "));
  }

  private static String trouble(ControllerSummary each) {
    List<String> kinds = new ArrayList<>();
    if (each.runsWithWarnings() > 0) {
      kinds.add(
          "has warnings in "
              + Wording.count(each.runsWithWarnings(), "run")
              + " ("
              + Wording.list(each.warnings())
              + ")");
    }
    if (each.collisions() > 0) {
      kinds.add("collided in " + Wording.count(each.collisions(), "run"));
    }
    if (each.failures() > 0) {
      kinds.add("failed in " + Wording.count(each.failures(), "run"));
    }
    return String.join(" and ", kinds);
  }

  private ControllerSummary controller(int place) {
    return summary.controllers().get(place);
  }

  private boolean isBound(ControllerSummary each) {
    return summary.manifest().bounds().contains(each.label());
  }

  private String name(ControllerSummary each) {
    return summary.manifest().markIfPreviewed(each.label())
        + (isBound(each) ? " (a bound, not a controller)" : "");
  }
}
