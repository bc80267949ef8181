package org.ecoplatoon.results.statistics;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.ecoplatoon.input.Wording;
import org.ecoplatoon.results.LeadingEnergy;
import org.ecoplatoon.results.RunRow;

/**
 * The pair of controllers to explain unless the user names another: that of the largest saving. In
 * a study of one controller, both are that one.
 */
public record WhyChoice(String subject, String baseline) {
  public static WhyChoice of(Summary summary) {
    List<String> labels = summary.manifest().controllers();
    int anchor = summary.pairing().anchor();
    int other = new Ranking(summary).leading().orElse((anchor + 1) % labels.size());
    return new WhyChoice(
        summary.pairing().subject(labels, other), summary.pairing().baseline(labels, other));
  }

  /**
   * With what the user has named, of which the first subject counts. One that is named for the
   * other's place changes places with it.
   */
  public WhyChoice with(List<String> subjects, Optional<String> namedBaseline) {
    String other = namedBaseline.orElse(subjects.equals(List.of(baseline)) ? subject : baseline);
    return new WhyChoice(
        subjects.stream().findFirst().orElse(other.equals(subject) ? baseline : subject), other);
  }

  public boolean isAlone() {
    return subject.equals(baseline);
  }

  /**
   * The case with the median saving, or for one controller the median energy. If the pair finished
   * none, the first case.
   */
  public int typicalCase(LoadedResult result) {
    int own = result.labels().indexOf(subject);
    int other = result.labels().indexOf(baseline);
    LeadingEnergy energy = result.summary().leadingEnergy();
    ToDoubleFunction<List<RunRow>> figure =
        runs -> {
          double used = energy.of(runs.get(own));
          double base = energy.of(runs.get(other));
          return isAlone() ? used : (base - used) / Math.abs(base);
        };
    List<List<RunRow>> finished =
        result.cases().stream()
            .filter(
                runs ->
                    runs.get(own).isOk()
                        && runs.get(other).isOk()
                        && Double.isFinite(figure.applyAsDouble(runs)))
            .sorted(Comparator.comparingDouble(figure))
            .toList();
    return finished.isEmpty()
        ? result.folder().manifest().firstCase()
        : finished.get((finished.size() - 1) / 2).getFirst().caseNumber();
  }

  /** Says what makes that case typical. Empty for a result of one case. */
  public String aboutTypicalCase(Summary summary) {
    if (summary.cases() < 2) {
      return "";
    }
    return Wording.printable(
        "It is the typical case: the one with the median "
            + (isAlone() ? "energy" : "saving of " + subject + " on " + baseline)
            + (summary.isVaried() ? ". Other settings may have other causes." : "."));
  }
}
