package org.ecoplatoon.results.checking;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ecoplatoon.api.Decimals;
import org.ecoplatoon.input.Wording;
import org.ecoplatoon.results.ChangeList;

/** What comparing stored rows with new runs has found. */
public final class Differences {
  private static final int MOST_NAMED = 10;

  private final Map<Agreement, List<String>> named = new EnumMap<>(Agreement.class);
  private final Map<Agreement, Long> counts = new EnumMap<>(Agreement.class);
  private final Set<Integer> differingCases = new HashSet<>();
  private final Set<String> remarks = new LinkedHashSet<>();
  private final Set<String> softwareChanges = new LinkedHashSet<>();
  private double largestShare;

  public void compare(int caseNumber, String place, String stored, String now, boolean rounded) {
    Agreement agreement = Agreement.of(stored, now, rounded);
    if (agreement == Agreement.IDENTICAL) {
      counts.merge(agreement, 1L, Long::sum);
      return;
    }
    add(
        agreement,
        caseNumber,
        place + ": stored " + Wording.quote(stored) + ", now " + Wording.quote(now));
    double first = Decimals.parse(stored).orElse(Double.NaN);
    double second = Decimals.parse(now).orElse(Double.NaN);
    double share = Math.abs(first - second) / Math.max(Math.abs(first), Math.abs(second));
    if (agreement == Agreement.DIFFERENT && share > largestShare) {
      largestShare = share;
    }
  }

  public void add(Agreement agreement, int caseNumber, String finding) {
    if (counts.merge(agreement, 1L, Long::sum) <= MOST_NAMED) {
      named.computeIfAbsent(agreement, key -> new ArrayList<>()).add(finding);
    }
    if (agreement == Agreement.DIFFERENT) {
      differingCases.add(caseNumber);
    }
  }

  /** For what was not compared. */
  public void remark(String text) {
    remarks.add(text);
  }

  public List<String> remarks() {
    return List.copyOf(remarks);
  }

  void addSoftwareChanges(List<String> changes) {
    softwareChanges.addAll(changes);
  }

  /** The programs that the new runs used in other versions than the stored ones. */
  List<String> softwareChanges() {
    return List.copyOf(softwareChanges);
  }

  long count(Agreement agreement) {
    return counts.getOrDefault(agreement, 0L);
  }

  /** How many values were compared. */
  public long values() {
    return counts.values().stream().mapToLong(Long::longValue).sum();
  }

  /** The worst of all values. */
  public Agreement agreement() {
    return counts.keySet().stream().max(Comparator.naturalOrder()).orElse(Agreement.IDENTICAL);
  }

  public boolean areDifferent() {
    return agreement() == Agreement.DIFFERENT;
  }

  /** Such as "3 differences in 2 of 12 cases. The largest is 0.52% of its value." */
  String headline(int cases, String noun) {
    return Wording.count(count(Agreement.DIFFERENT), "difference")
        + " in "
        + differingCases.size()
        + " of "
        + Wording.count(cases, noun)
        + "."
        + (largestShare > 0
            ? " The largest is "
                + new BigDecimal(100 * largestShare, new MathContext(2)).toPlainString()
                + "% of its value."
            : "");
  }

  /** The first findings of the worst kind, each on an indented line. */
  public String examples() {
    long more = count(agreement()) - MOST_NAMED;
    return ChangeList.indented(named.getOrDefault(agreement(), List.of()))
        + (more > 0 ? "\n  and " + more + " more" : "");
  }
}
