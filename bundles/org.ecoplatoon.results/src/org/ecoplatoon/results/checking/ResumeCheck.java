package org.ecoplatoon.results.checking;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.ecoplatoon.input.Wording;
import org.ecoplatoon.model.AxisValues;
import org.ecoplatoon.model.Elements;
import org.ecoplatoon.model.Leaders;
import org.ecoplatoon.model.ParameterPath;
import org.ecoplatoon.model.TrafficChoice;
import org.ecoplatoon.model.study.LeaderSpec;
import org.ecoplatoon.model.study.Study;
import org.ecoplatoon.model.study.StudyElement;
import org.ecoplatoon.model.study.SweepAxis;
import org.ecoplatoon.model.study.VariantSpec;
import org.ecoplatoon.results.ChangeList;
import org.ecoplatoon.results.Manifest;
import org.ecoplatoon.results.Migrations;
import org.ecoplatoon.results.ResultFolder;
import org.ecoplatoon.results.StudySnapshot;
import org.ecoplatoon.study.StudyPlan;
import org.ecoplatoon.study.plugins.Contributions;
import org.ecoplatoon.study.plugins.UsedCode;

/** Names what stands between results and their continuation, one line for each change. */
public final class ResumeCheck {

  private ResumeCheck() {}

  /** In the study, its inputs and its plug-ins; not in EcoPlatoon, or in which shard it is. */
  public static List<String> between(ResultFolder folder, StudySnapshot now) {
    Manifest before = folder.manifest();
    List<String> changes = new ArrayList<>();
    add(
        changes,
        "the controllers",
        Wording.list(before.controllers()),
        Wording.list(now.manifest().controllers()));
    add(
        changes,
        "the platoon",
        Wording.list(before.vehicles()),
        Wording.list(now.manifest().vehicles()));
    changes.addAll(toInputs(before.inputs(), now.manifest().inputs()));
    changes.addAll(toSettings(folder, now));
    changes.addAll(toPlugins(before, now.manifest().code()));
    changes.addAll(toCode(before.readers(), now.manifest().readers()));
    if (changes.isEmpty() && !haveSameCopies(folder, now)) {
      changes.add("the study, or the way that its files are read, has changed");
    }
    return changes;
  }

  /** In the plug-ins and the programs that would run the folder's own study now. */
  public static List<String> toTools(ResultFolder folder, StudyPlan plan) {
    List<String> changes = toPlugins(folder.manifest(), UsedCode.of(plan));
    changes.addAll(toInputs(programs(folder.manifest().inputs()), programs(plan.inputs())));
    return changes;
  }

  /** Throws InputException if {@link #toTools} finds any. */
  public static void requireSameTools(ResultFolder folder, StudyPlan plan) {
    ChangeList.refuse(
        folder.path(),
        "this cannot be run as it was begun.",
        toTools(folder, plan),
        "Undo that, or start afresh from "
            + folder.path().resolve(ResultFolder.STUDY)
            + "."
            + (folder.manifest().plugins().isEmpty()
                ? ""
                : " The plug-ins as they were are in "
                    + folder.path().resolve(ResultFolder.PLUGINS)
                    + "."));
  }

  private static List<StudyPlan.Input> programs(List<StudyPlan.Input> inputs) {
    return inputs.stream().filter(each -> each.role().equals("program")).toList();
  }

  private static List<String> toInputs(List<StudyPlan.Input> before, List<StudyPlan.Input> now) {
    List<String> changes = new ArrayList<>();
    List<StudyPlan.Input> unmatched = new ArrayList<>(now);
    for (StudyPlan.Input old : before) {
      String subject = "the " + old.role() + " file " + old.name();
      Optional<StudyPlan.Input> match =
          unmatched.stream()
              .filter(each -> each.role().equals(old.role()))
              // Among many leaders, another's file is no replacement for one that is missing.
              .filter(
                  each ->
                      each.name().equals(old.name())
                          || !isOneOfManyLeaders(old, before)
                              && before.stream()
                                  .noneMatch(other -> other.name().equals(each.name())))
              .min(Comparator.comparing(each -> !each.name().equals(old.name())));
      match.ifPresent(unmatched::remove);
      if (match.isEmpty()) {
        changes.add(subject + " is missing");
      } else if (!match.get().sha256().equals(old.sha256())) {
        changes.add(
            subject
                + (match.get().name().equals(old.name())
                    ? " has changed"
                    : " differs from " + match.get().name()));
      } else {
        add(changes, "the reading of " + subject, old.understood(), match.get().understood());
      }
    }
    unmatched.forEach(
        each -> changes.add("the " + each.role() + " file " + each.name() + " is new"));
    return changes;
  }

  private static boolean isOneOfManyLeaders(StudyPlan.Input input, List<StudyPlan.Input> all) {
    return input.role().equals("leader")
        && all.stream().filter(each -> each.role().equals("leader")).count() > 1;
  }

  private static boolean haveSameCopies(ResultFolder folder, StudySnapshot now) {
    Map<String, String> before = new HashMap<>(folder.manifest().files());
    Map<String, String> after = new HashMap<>(now.manifest().files());
    if (before.equals(after)) {
      return true;
    }
    before.remove(ResultFolder.STUDY);
    after.remove(ResultFolder.STUDY);
    return before.equals(after)
        && StudyVersions.of(folder, now).filter(StudyVersions::meanTheSame).isPresent();
  }

  private static List<String> toSettings(ResultFolder folder, StudySnapshot now) {
    Optional<StudyVersions> versions = StudyVersions.of(folder, now);
    if (versions.isEmpty()) {
      return List.of();
    }
    Map<String, String> before = withoutLeaderCopies(versions.get().before());
    Map<String, String> after = withoutLeaderCopies(versions.get().after());
    List<String> changes = new ArrayList<>();
    if (Leaders.areAnAxis(versions.get().before()) && Leaders.areAnAxis(versions.get().after())) {
      add(
          changes,
          "the leaders",
          Wording.list(Leaders.names(versions.get().before())),
          Wording.list(Leaders.names(versions.get().after())));
    }
    Stream.concat(before.keySet().stream(), after.keySet().stream())
        .distinct()
        .forEach(
            name ->
                add(
                    changes,
                    name,
                    before.getOrDefault(name, "not set"),
                    after.getOrDefault(name, "not set")));
    return changes;
  }

  /** How a folder numbers its copies of many leaders is nothing that the user changed. */
  private static Map<String, String> withoutLeaderCopies(Study study) {
    Study copy = EcoreUtil.copy(study);
    copy.getLeaders().removeIf(leader -> Elements.readsFile(leader) && leader.isSetLabel());
    return settings(copy);
  }

  /** Every value that a study gives, by its name. */
  public static Map<String, String> settings(Study study) {
    Map<String, String> settings = new LinkedHashMap<>();
    for (StudyElement element : Elements.all(study)) {
      String prefix =
          element instanceof SweepAxis axis
              ? AxisValues.name(axis) + " "
              : element instanceof VariantSpec variant
                  ? AxisValues.name((SweepAxis) variant.eContainer())
                      + " "
                      + variant.getLabel()
                      + " "
                  : element instanceof LeaderSpec leader
                          && study.getLeaders().size() > 1
                          && !leader.isSetLabel()
                      ? Leaders.name(leader) + " "
                      : "";
      Elements.given(element)
          .forEach((name, value) -> settings.put(prefix + ParameterPath.of(element, name), value));
    }
    return settings;
  }

  private static List<String> toPlugins(Manifest before, List<UsedCode> now) {
    return before.code().isEmpty()
        ? new ArrayList<>(
            List.of("an earlier EcoPlatoon wrote these results, and did not record its code"))
        : toCode(before.plugins(), now.stream().filter(UsedCode::plugin).toList());
  }

  /**
   * In EcoPlatoon itself and its libraries. These stop nothing, but call for an {@link
   * UpgradeCheck}.
   */
  public static List<String> toProduct(Manifest before, List<UsedCode> now) {
    return toCode(
        before.code().stream().filter(each -> !each.plugin()).toList(),
        now.stream().filter(each -> !each.plugin()).toList());
  }

  /** What may explain why runs now end otherwise, as the lines of a message. */
  public static String explanation(ResultFolder folder, StudyPlan plan) {
    return explanation(folder, plan, List.of());
  }

  /** The same, once the new runs have shown which programs have other versions. */
  static String explanation(ResultFolder folder, StudyPlan plan, List<String> softwareChanges) {
    List<String> changes = toAnything(folder, plan);
    changes.addAll(softwareChanges);
    if (!plan.programs().isEmpty() && softwareChanges.isEmpty()) {
      changes.add(
          plan.traffic() == TrafficChoice.SUMO
              ? "SUMO's version may have changed"
              : "a file that the study's programs load, such as a Python module, may have changed");
    }
    if (!folder.manifest().plugins().isEmpty()) {
      changes.add("something that a plug-in loads, such as its weights, may have changed");
    }
    return changes.isEmpty()
        ? "No recorded input or code has changed, so the rows were edited, or a contribution does not repeat itself."
        : "Since the results were written:\n" + ChangeList.indented(changes);
  }

  /** All that is known to have changed. */
  public static List<String> toAnything(ResultFolder folder, StudyPlan plan) {
    List<String> changes = new ArrayList<>(folder.changedCopies());
    changes.addAll(toTools(folder, plan));
    List<String> product = toProduct(folder.manifest(), UsedCode.of(plan));
    String version = Contributions.productVersion();
    if (!product.isEmpty() && !folder.manifest().version().equals(version)) {
      add(changes, "EcoPlatoon", folder.manifest().version(), version);
    } else {
      changes.addAll(product);
    }
    changes.addAll(Migrations.corrections(plan.copyOfStudy(), folder.manifest()));
    Migrations.wrongFigures(folder).ifPresent(changes::add);
    return changes;
  }

  private static List<String> toCode(List<UsedCode> before, List<UsedCode> now) {
    List<String> changes = new ArrayList<>();
    Map<String, UsedCode> unmatched = new TreeMap<>();
    now.forEach(each -> unmatched.put(each.bundle(), each));
    for (UsedCode old : before) {
      UsedCode match = unmatched.remove(old.bundle());
      if (!old.equals(match)) {
        changes.add(old.description() + (match == null ? " is not in use" : " has changed"));
      } else if (old.fingerprint().equals(UsedCode.UNKNOWN)) {
        changes.add(old.description() + " may have changed");
      }
    }
    unmatched.values().forEach(each -> changes.add(each.description() + " is new"));
    return changes;
  }

  /** Names a change, if it is one. */
  public static void add(List<String> changes, String subject, String before, String now) {
    if (!before.equals(now)) {
      changes.add(subject + ": was " + before + ", is now " + now);
    }
  }
}
