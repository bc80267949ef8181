package org.ecoplatoon.cli.figure;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ecoplatoon.charts.catalogue.Choice;
import org.ecoplatoon.input.InputException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Spec;

/**
 * The options that each panel has for itself. Each --chart starts a panel, and what stands before
 * the first holds for all.
 */
final class ChartOptions {
  static final String CHART = "--chart";
  static final String FOLDER = "--folder";

  private static final Set<String> REPEATABLE =
      Set.of(Choice.CONTROLLER.option(), Choice.AT.option(), PanelOption.HIDE.flag());

  private final List<OptionSpec> options = new ArrayList<>();
  private CommandSpec command = CommandSpec.create();

  @Spec
  void declareIn(CommandSpec own) {
    command = own;
    add(
        CHART,
        "ID",
        "The chart to make; without it, they are listed. Each further one starts a panel, with the"
            + " options that follow it. Options before the first hold for all panels.",
        String.class);
    add(FOLDER, "DIR", "The folder of a panel's chart, in place of the first.", Path.class);
    for (Choice choice : Choice.values()) {
      add(
          choice.option(),
          choice.placeholder() + (choice == Choice.CONTROLLER ? "[,LABEL...]" : ""),
          choice.help(),
          choice.isCase() ? Integer.class : choice == Choice.OTHER ? Path.class : String.class);
    }
    for (PanelOption option : PanelOption.values()) {
      add(option.flag(), option.placeholder(), option.help(), String.class);
    }
    options.forEach(own::addOption);
  }

  private void add(String flag, String placeholder, String help, Class<?> type) {
    options.add(
        OptionSpec.builder(flag)
            .paramLabel(placeholder)
            .description(help)
            .type(List.class)
            .auxiliaryTypes(type)
            .build());
  }

  /** One for each --chart. A single chart takes its options wherever they stand. */
  List<PanelRequest> requests() {
    List<OptionSpec> matched =
        command.commandLine().getParseResult().matchedOptions().stream()
            .filter(options::contains)
            .toList();
    boolean several = matched.stream().filter(each -> each.longestName().equals(CHART)).count() > 1;
    var common = new GivenOptions();
    List<GivenOptions> own = new ArrayList<>(several ? List.of() : List.of(new GivenOptions()));
    Map<String, Integer> seen = new HashMap<>();
    for (OptionSpec option : matched) {
      String flag = option.longestName();
      if (several && flag.equals(CHART)) {
        own.add(new GivenOptions());
      }
      GivenOptions given = own.isEmpty() ? common : own.getLast();
      if (given.has(flag) && !REPEATABLE.contains(flag)) {
        throw new InputException(
            flag + " is given twice for one chart. Each " + CHART + " takes the options after it.");
      }
      int place = seen.merge(flag, 1, Integer::sum) - 1;
      given.add(flag, String.valueOf(option.<List<?>>getValue().get(place)));
    }
    return own.stream()
        .filter(each -> each.has(CHART))
        .map(each -> new PanelRequest(each, common))
        .toList();
  }
}
