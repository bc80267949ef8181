package org.ecoplatoon.results.statistics;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.input.Wording;
import org.ecoplatoon.results.ResultFolder;
import org.ecoplatoon.results.RunRow;

/**
 * Any two controllers of a result, case by case and in every figure. As in a {@link Summary},
 * samples are averaged and settings kept apart, a case counts only if both finished it, and a run
 * with a warning counts but casts doubt.
 */
public final class HeadToHead {
  private static final int MOST_NAMED_RUNS = 20;

  private final Summary summary;
  private final int subject;
  private final int baseline;
  private final List<RunFigure> figures;
  private final Populations populations;
  private final Map<List<String>, Setting> settings = new LinkedHashMap<>();
  private final List<RunRow> unfinished = new ArrayList<>();
  private int leftOut;

  /**
   * The cases that may be averaged.
   *
   * @param figures in the order of {@link HeadToHead#figures}, so the leading energy is first
   * @param isDoubtful whether a run of either side has a warning, collided or failed
   */
  public record Setting(CaseGroup cases, List<PairedFigure> figures, boolean isDoubtful) {
    public PairedFigure energy() {
      return figures.getFirst();
    }

    public Optional<PairedFigure> figure(String id) {
      return figures.stream().filter(each -> each.figure().id().equals(id)).findFirst();
    }
  }

  private HeadToHead(
      Summary summary, String subject, String baseline, Consumer<Consumer<List<RunRow>>> cases) {
    this.summary = summary;
    this.subject = summary.placeOf(subject);
    this.baseline = summary.placeOf(baseline);
    if (this.subject == this.baseline) {
      throw new InputException(
          Wording.quote(subject) + " is on both sides. Choose two different controllers.");
    }
    if (summary.groups().isEmpty() && summary.cases() > 0) {
      throw new InputException(
          "These results have too many settings to keep apart. Pair the rows of runs.csv instead.");
    }
    figures = RunFigure.all(summary);
    populations = new Populations(summary.design());
    for (CaseGroup group : summary.groups()) {
      settings.put(
          group.setting(),
          new Setting(
              group,
              figures.stream().map(PairedFigure::new).toList(),
              group.controllers().get(this.subject).isDoubtful()
                  || group.controllers().get(this.baseline).isDoubtful()));
    }
    cases.accept(this::add);
  }

  /** Throws InputException for a label that the result lacks, or the same one twice. */
  public static HeadToHead of(LoadedResult result, String subject, String baseline) {
    return new HeadToHead(
        result.against(baseline).summary(), subject, baseline, result.cases()::forEach);
  }

  /** The same for a result of any size, whose rows it reads twice. */
  public static HeadToHead of(ResultFolder folder, String subject, String baseline) {
    return new HeadToHead(
        Summary.of(folder, Optional.of(baseline)), subject, baseline, folder::forEachCase);
  }

  private void add(List<RunRow> runs) {
    Members members = populations.membersOf(runs.getFirst().values());
    RunRow own = runs.get(subject);
    RunRow other = runs.get(baseline);
    if (!own.isOk() || !other.isOk()) {
      if (leftOut++ < MOST_NAMED_RUNS) {
        List.of(own, other).stream().filter(run -> !run.isOk()).forEach(unfinished::add);
      }
      return;
    }
    // A study that still runs may have added a setting since the summary was made.
    for (PairedFigure each :
        Optional.ofNullable(settings.get(summary.design().settingOf(own)))
            .map(Setting::figures)
            .orElse(List.of())) {
      each.add(each.figure().of(own), each.figure().of(other), members);
    }
  }

  /** With the baseline as its reference. */
  public Summary summary() {
    return summary;
  }

  /** The one that saves, over all cases. */
  public ControllerSummary subject() {
    return summary.controllers().get(subject);
  }

  /** The one that is saved on, over all cases. */
  public ControllerSummary baseline() {
    return summary.controllers().get(baseline);
  }

  /** The leading energy, and the others for which both have a value in some case. */
  public List<RunFigure> figures() {
    return figures.stream()
        .filter(
            figure ->
                figure == figures.getFirst()
                    || settings.values().stream()
                        .anyMatch(each -> each.figures.get(figures.indexOf(figure)).pairs() > 0))
        .toList();
  }

  /** One, unless the study varied something on purpose. */
  public List<Setting> settings() {
    List<RunFigure> shown = figures();
    return settings.values().stream()
        .map(
            each ->
                new Setting(
                    each.cases,
                    each.figures.stream().filter(one -> shown.contains(one.figure())).toList(),
                    each.isDoubtful))
        .toList();
  }

  /** How many cases either side did not finish. */
  public int leftOut() {
    return leftOut;
  }

  /** The runs for which the first of those cases were left out. */
  public List<RunRow> unfinished() {
    return List.copyOf(unfinished);
  }
}
