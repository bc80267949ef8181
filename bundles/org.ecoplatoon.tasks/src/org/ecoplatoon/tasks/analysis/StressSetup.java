package org.ecoplatoon.tasks.analysis;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.ecoplatoon.analysis.stress.Factor;
import org.ecoplatoon.analysis.stress.GuardChoice;
import org.ecoplatoon.analysis.stress.StressPlan;
import org.ecoplatoon.api.Decimals;
import org.ecoplatoon.api.LeaderProfile;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.input.Wording;
import org.ecoplatoon.model.Elements;
import org.ecoplatoon.model.Need;
import org.ecoplatoon.model.ParameterPath;
import org.ecoplatoon.model.SweptNames;
import org.ecoplatoon.model.TrafficChoice;
import org.ecoplatoon.model.file.Overrides;
import org.ecoplatoon.model.file.StudyDocument;
import org.ecoplatoon.model.study.LeaderSpec;
import org.ecoplatoon.model.study.Study;
import org.ecoplatoon.model.study.StudyFactory;
import org.ecoplatoon.study.StudyPlan;
import org.ecoplatoon.study.SuddenStops;
import org.ecoplatoon.tasks.Answers;
import org.ecoplatoon.tasks.Host;
import org.ecoplatoon.tasks.Option;
import org.ecoplatoon.tasks.study.StudyChoice;

/** The user's study, made into one of a single controller behind a leader that brakes. */
final class StressSetup {
  private static final String FEATURE = "The stress test";

  private final Answers answers;
  private final Host host;
  private final StudyDocument document;
  private final Overrides overrides;
  private final StudyPlan plan;
  private final List<String> remarks = new ArrayList<>();

  /** With no label it keeps all controllers, which is enough to find the usual ranges. */
  StressSetup(Answers answers, Host host, Optional<String> label) {
    this.answers = answers;
    this.host = host;
    document = StudyChoice.read(answers, host);
    overrides = new Overrides(document, host.catalog());
    Study study = document.study();
    requireLeader(study);
    // First, so that the user's own changes can name this leader, and can undo the rest.
    leadWithBraking(study);
    StudyChoice.change(answers, overrides);
    requireLeader(study);
    TrafficChoice.of(study).require(Need.FIXED_PLATOON, FEATURE, "Leave platoon.cutIns at 0.");
    if (!brakes(study)) {
      throw new InputException(
          FEATURE + " needs the leader profile " + SuddenStops.PROFILE + ". Choose no other.");
    }
    if (label.isPresent()) {
      int listed = study.getControllers().size();
      overrides.addControllers(StressTask.CONTROLLER.flag(), List.of(label.get()));
      if (study.getControllers().size() > listed) {
        remarks.add(
            "The study has no label "
                + Wording.quote(label.get())
                + ", so that controller has its default values.");
      }
      study.unsetReference();
      overrides.keepControllers(List.of(label.get()));
    }
    plan = new StudyPlan(document, host.catalog());
  }

  private static void requireLeader(Study study) {
    SuddenStops.requireLeader(study, FEATURE, "Put the controller into a study with a leader.");
  }

  private static boolean brakes(Study study) {
    LeaderSpec leader = study.getLeaders().getFirst();
    return study.getLeaders().size() == 1
        && !Elements.readsFile(leader)
        && leader.getProfile().equals(SuddenStops.PROFILE)
        && study.getAxes().stream()
            .flatMap(SweptNames::in)
            .noneMatch(name -> name.endsWith(".profile"));
  }

  private void leadWithBraking(Study study) {
    if (!brakes(study)) {
      LeaderSpec leader = StudyFactory.eINSTANCE.createLeaderSpec();
      leader.setProfile(SuddenStops.PROFILE);
      overrides.leadWith(leader);
      remarks.add("A leader that brakes, on a level road, takes the place of the study's own.");
    }
    if (study.getPreview() > 0 || study.getPlatoon().getEngageTime() > 0) {
      remarks.add("The controller drives from the start, and gets no preview of the stop.");
    }
    if (TrafficChoice.of(study) == TrafficChoice.CUT_INS
        || study.getAxes().stream()
            .flatMap(SweptNames::in)
            .anyMatch("platoon.cutIns"::equalsIgnoreCase)) {
      remarks.add("Nobody cuts in or out, so that only the leader is to blame for a collision.");
    }
    SuddenStops.expose(overrides);
    // Longer than any start that the user may set. Each trial then gets its own duration.
    overrides.reset("leader.duration");
    Elements.set(
        study.getLeaders().getFirst(), "duration", Decimals.format(LeaderProfile.DURATION.max()));
  }

  /** Whether an option has given it a value. The option for the seed only seeds the search. */
  private boolean isPinned(String name) {
    ParameterPath path = ParameterPath.resolve(document.study(), host.catalog(), name);
    return !(name.equals(Factor.SEED) && answers.has(StudyChoice.SEED))
        && document.isOverridden(path.elements().getFirst(), path.parameter().name());
  }

  List<Factor> usualFactors() {
    return Factor.usual(plan).stream().filter(each -> !isPinned(each.name())).toList();
  }

  private List<Factor> factors() {
    List<Factor> usual = Factor.usual(plan);
    Map<String, Factor> chosen = new LinkedHashMap<>();
    if (!answers.has(StressTask.SEARCH)) {
      usualFactors().forEach(each -> chosen.put(each.name(), each));
    }
    for (Option option : List.of(StressTask.SEARCH, StressTask.RANGE)) {
      for (String request : answers.texts(option)) {
        try {
          Factor factor = Factor.parse(plan, request, usual);
          if (isPinned(factor.name())) {
            throw new InputException("another option fixes this value. Leave one of them out.");
          }
          chosen.put(factor.name(), factor);
        } catch (InputException fault) {
          throw new InputException(
              option.mention(), " ", Wording.quote(request), ": ", fault.message());
        }
      }
    }
    return List.copyOf(chosen.values());
  }

  private GuardChoice guard() {
    GuardChoice chosen =
        GuardChoice.valueOf(answers.text(StressTask.GUARD).orElse("own").toUpperCase(Locale.ROOT));
    GuardChoice own = GuardChoice.of(document.study().getGuard());
    if (isPinned("guard.kind") || isPinned("guard.enabled")) {
      if (chosen != GuardChoice.OWN && chosen != own) {
        throw new InputException(
            StressTask.GUARD.mention(),
            " and ",
            StudyChoice.SET.mention(),
            " choose different guards. Leave one out.");
      }
      return own;
    }
    if (chosen == GuardChoice.OWN && own == GuardChoice.IDEAL) {
      remarks.add("The study's ideal guard is switched off, since it would hide a collision.");
    }
    return chosen;
  }

  /** Call it once. */
  StressPlan test() {
    if (!plan.bounds().isEmpty()) {
      throw new InputException(
          Wording.quote(plan.labels().getFirst())
              + " is a bound, which knows the leader's future, so no stop can surprise it. Choose a controller.");
    }
    List<Factor> factors = factors();
    GuardChoice guard = guard();
    boolean fitsDuration =
        !isPinned("leader.duration")
            && factors.stream().noneMatch(each -> each.name().equals("leader.duration"));
    // A sweep over what the search varies would only repeat cases.
    factors.forEach(each -> overrides.unsweep(each.name()));
    if (guard != GuardChoice.OWN) {
      List.of("guard.kind", "guard.enabled").forEach(overrides::unsweep);
    }
    var test =
        new StressPlan(
            host.trusted(StudyChoice.plan(document, host)),
            factors,
            guard,
            answers.whole(StressTask.TRIALS),
            fitsDuration);
    test.check();
    return test;
  }

  /** What the test changes in the study, in sentences. */
  List<String> remarks() {
    return remarks;
  }
}
