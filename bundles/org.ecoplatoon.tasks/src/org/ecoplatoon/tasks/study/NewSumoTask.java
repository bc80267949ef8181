package org.ecoplatoon.tasks.study;

import static org.ecoplatoon.tasks.Option.Trait.POSITIONAL;
import static org.ecoplatoon.tasks.Option.Trait.REQUIRED;
import static org.ecoplatoon.tasks.study.SumoRoad.element;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.ecoplatoon.api.Decimals;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.model.Elements;
import org.ecoplatoon.model.study.Study;
import org.ecoplatoon.results.files.AtomicFiles;
import org.ecoplatoon.study.StudyFiles;
import org.ecoplatoon.study.run.Progress;
import org.ecoplatoon.study.warnings.SoundStudy;
import org.ecoplatoon.sumo.Netconvert;
import org.ecoplatoon.tasks.Answers;
import org.ecoplatoon.tasks.Host;
import org.ecoplatoon.tasks.Option;
import org.ecoplatoon.tasks.OptionType;
import org.ecoplatoon.tasks.Output;
import org.ecoplatoon.tasks.Task;
import org.ecoplatoon.tasks.Work;

/** Writes a scenario for SUMO, and a study of it. The outcome is the study's file. */
public final class NewSumoTask implements Task<Path> {
  private static final Option TRUCKS =
      Option.of("--trucks SHARE", "Share of trucks", "Of all vehicles, from 0 to 1.")
          .number(0.05, 0, 1, "");
  private static final Option CAVS =
      Option.of("--cavs SHARE", "Share of CAVs", "Of all vehicles, from 0.01 to 1.")
          .number(0.2, 0.01, 1, "");
  private static final Option DURATION =
      Option.of(
              "--duration S", "Arrivals for", "The run goes on until they have had time to leave.")
          .number(600, 30, 86_400, "s");
  private static final Option OUT =
      Option.of("--out DIR", "Write to folder", "A new or empty folder.")
          .as(OptionType.Place.NEW_FOLDER)
          .is(POSITIONAL, REQUIRED);

  /** In s. The controllers of whole trips need no finer one. */
  private static final double STEP = 0.5;

  /** Few, since a run in SUMO is slow. */
  private static final int SEEDS = 3;

  /** The run outlasts the arrivals by this many trips without a jam. */
  private static final double TRIPS_TO_CLEAR = 3;

  /** The drivers are IDM's, which does not dawdle, so a saving cannot come from ending that. */
  private static final String CAR =
      "carFollowModel=\"IDM\" accel=\"1.5\" decel=\"2.5\" tau=\"1.2\" minGap=\"2\" length=\"5\" speedDev=\"0.08\"";

  /** Its driver asks for no more than the vehicle type truck can give. */
  private static final String TRUCK =
      "vClass=\"trailer\" carFollowModel=\"IDM\" accel=\"0.5\" decel=\"2\" tau=\"1.5\" maxSpeed=\"25\"";

  private final SumoRoad road;

  public NewSumoTask(SumoRoad road) {
    this.road = road;
  }

  /** Whether a study will find SUMO. Nothing is started. */
  public static boolean isSumoInstalled() {
    return Netconvert.isSumoInstalled();
  }

  @Override
  public List<Option> options() {
    List<Option> options = new ArrayList<>(road.options());
    options.addAll(List.of(TRUCKS, CAVS, DURATION, OUT));
    return options;
  }

  @Override
  public Work<Path> prepare(Answers answers, Host host) {
    SumoRoad.Layout layout = road.layout(answers);
    Path folder = host.place(answers.path(OUT), "my-" + road.name(), "").orElseThrow();
    requireEmpty(folder);
    if (!isSumoInstalled()) {
      throw new Answers.Unanswered(
          "This needs SUMO 1.15 or newer, which was not found. Install it, and put it on the PATH or set SUMO_HOME.");
    }
    var netconvert = new Netconvert();
    host.requireAllowed(Set.of(Netconvert.PROGRAM));
    return new Work<>(
        () -> "Makes " + layout.account() + ", their traffic, and a study.",
        "scenario",
        Optional.of(new Output(folder, Optional::empty)),
        progress -> {
          requireEmpty(folder);
          writeNetwork(folder, layout, netconvert, progress);
          AtomicFiles.write(folder.resolve(road.name() + ".rou.xml"), routes(layout, answers));
          AtomicFiles.write(
              folder.resolve(road.name() + ".sumocfg"), configuration(layout, answers));
          Path file = folder.resolve(road.name() + ".study");
          AtomicFiles.write(
              file, new SoundStudy(host.catalog(), new StudyFiles()).text(draft(answers), file));
          return file;
        });
  }

  private static void requireEmpty(Path folder) {
    File[] content = folder.toFile().listFiles();
    if (Files.exists(folder) && (content == null || content.length > 0)) {
      throw InputException.in(folder, "this exists already. Name a new or empty folder.");
    }
  }

  /** The plain files stay, so that the network can be changed and built again. */
  private void writeNetwork(
      Path folder, SumoRoad.Layout layout, Netconvert netconvert, Progress progress) {
    Map<String, String> inputs = new TreeMap<>();
    layout
        .elements()
        .forEach(
            (kind, elements) -> {
              String name = "plain/" + road.name() + kind.ending;
              AtomicFiles.write(folder.resolve(name), document(kind.root, elements));
              inputs.put(kind.option, name);
            });
    netconvert.build(folder, inputs, road.name() + ".net.xml", progress::isCancelled);
  }

  private static String routes(SumoRoad.Layout layout, Answers answers) {
    double trucks = answers.number(TRUCKS);
    List<String> lines = new ArrayList<>(List.of("<vTypeDistribution id=\"traffic\">"));
    lines.add(type("car", Math.rint(1e9 * (1 - trucks)) / 1e9, CAR));
    lines.add(type("truck", trucks, TRUCK));
    lines.add("</vTypeDistribution>");
    for (SumoRoad.Stream stream : layout.streams()) {
      lines.add(element("route", "id", stream.id(), "edges", String.join(" ", stream.edges())));
      if (stream.flow() > 0) {
        String random = "exp(" + Decimals.format(stream.flow() / 3600, 6) + ")";
        lines.add(
            element("flow", "id", stream.id(), "route", stream.id(), "type", "traffic")
                .replace(
                    "/>",
                    " begin=\"0\" end=\""
                        + Decimals.format(answers.number(DURATION))
                        + "\" period=\""
                        + random
                        + "\" departLane=\"free\" departSpeed=\"avg\"/>"));
      }
    }
    return document("routes", lines);
  }

  private static String type(String id, double share, String values) {
    return "  "
        + element("vType", "id", id, "probability", share).replace("/>", " " + values + "/>");
  }

  private String configuration(SumoRoad.Layout layout, Answers answers) {
    double end = Math.ceil(answers.number(DURATION) + TRIPS_TO_CLEAR * layout.crossingTime());
    return document(
        "configuration",
        List.of(
            element("net-file", "value", road.name() + ".net.xml"),
            element("route-files", "value", road.name() + ".rou.xml"),
            element("end", "value", end),
            element("step-length", "value", STEP),
            element("step-method.ballistic", "value", true)));
  }

  private static String document(String root, List<String> lines) {
    return lines.stream()
        .map(line -> "  " + line + "\n")
        .collect(
            Collectors.joining(
                "",
                "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<" + root + ">\n",
                "</" + root + ">\n"));
  }

  private Study draft(Answers answers) {
    Study study = StudyDraft.ofTrips(StudyDraft.Corridor.USUAL.usualControllers(), SEEDS);
    study.setName("A " + road.name() + " in SUMO");
    study.setStep(STEP);
    study.getSumo().setFile(road.name() + ".sumocfg");
    study.getSumo().setCavShare(answers.number(CAVS));
    Elements.set(study, road.range().getKey(), road.range().getValue());
    return study;
  }
}
