package org.ecoplatoon.model;

import java.util.Optional;
import java.util.Set;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.model.study.PlatoonSpec;
import org.ecoplatoon.model.study.Study;

/**
 * Who moves a study's vehicles. A feature does not ask for that, but for what it {@link Need
 * needs}, and this is the one place that words a refusal.
 */
public enum TrafficChoice {
  /** A fixed platoon, behind a leader or on a ring. */
  OWN_ROAD(
      "a study behind a leader",
      Set.of(Need.FIXED_PLATOON, Need.KNOWN_FUTURE, Need.LEADER, Need.OWN_SIMULATOR)),
  /** A leader whose followers change. */
  CUT_INS("a study with cut-ins", Set.of(Need.LEADER, Need.OWN_SIMULATOR)),
  /** One lane of our own, with lights, limits and arriving traffic. */
  CORRIDOR("a study on a road with arriving traffic", Set.of(Need.TRIPS, Need.OWN_SIMULATOR)),
  SUMO("a study in SUMO", Set.of(Need.TRIPS, Need.LANES));

  private final String words;
  private final Set<Need> offered;

  TrafficChoice(String words, Set<Need> offered) {
    this.words = words;
    this.offered = offered;
  }

  /**
   * A study chooses SUMO by naming a scenario, and a road by giving it a length. Sweeps do not
   * count.
   */
  public static TrafficChoice of(Study study) {
    if (!study.getSumo().getFile().isEmpty()) {
      return SUMO;
    }
    if (study.getRoad().getLength() > 0) {
      return CORRIDOR;
    }
    return hasCutIns(study) ? CUT_INS : OWN_ROAD;
  }

  /** At random or scripted, be it behind a leader or on a road. */
  public static boolean hasCutIns(Study study) {
    PlatoonSpec platoon = study.getPlatoon();
    return platoon.getCutIns() > 0 || !platoon.getLaneChanges().isEmpty();
  }

  /** What all cases of a valid study offer. One with cut-ins is enough to end the fixed platoon. */
  public static TrafficChoice ofAllCases(Study study, Catalog catalog, Sweep sweep) {
    return sweep.variations(study, catalog, "platoon.cutIns"::equalsIgnoreCase).stream()
        .map(TrafficChoice::of)
        .filter(each -> each != OWN_ROAD)
        .findFirst()
        .orElse(OWN_ROAD);
  }

  /** Such as "a study in SUMO". */
  public String words() {
    return words;
  }

  public boolean offers(Need need) {
    return offered.contains(need);
  }

  /**
   * Empty if the need is met.
   *
   * @param feature starts the sentence, such as "The export"
   * @param cure whole sentences, or empty
   */
  public Optional<String> refusal(Need need, String feature, String cure) {
    return offers(need)
        ? Optional.empty()
        : Optional.of(
            (feature + " needs " + need.words() + ", which " + words + " lacks. " + cure).strip());
  }

  /** Throws InputException with the {@link #refusal}, if there is one. */
  public void require(Need need, String feature, String cure) {
    refusal(need, feature, cure)
        .ifPresent(
            text -> {
              throw new InputException(text);
            });
  }
}
