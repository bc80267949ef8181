package org.ecoplatoon.ui.workspace;

import java.nio.file.Path;
import java.util.List;
import org.ecoplatoon.results.files.AtomicFiles;

/**
 * An example of the Welcome page's gallery. The script releng/update-gallery makes its picture.
 *
 * @param study its place in the folder examples, without the extension
 * @param scenario the files for SUMO that lie beside it, and that it needs
 */
public record Example(String study, String title, String description, List<String> scenario) {
  public static final Example QUICK_START =
      of("quickstart", "Quick start", "Two CAVs and two drivers in stop-and-go traffic.");

  public static final List<Example> ALL =
      List.of(
          QUICK_START,
          of("corridor", "Traffic lights", "CAVs that hear of the coming greens."),
          inSumo("merge", "merge", "A merge in SUMO", "An on-ramp makes two lanes jam."),
          of("ring", "Ring road", "22 cars make a wave, and one CAV removes it."),
          of("paper", "The paper's study", "D3PC and its rivals with 576 pairs of drivers."),
          inSumo("corridor", "corridor", "A corridor in SUMO", "Two lanes with three lights."),
          of("mixed-fleet", "Mixed fleet", "Cars, a van and a truck, in litres, kWh and CO\u2082."),
          of("cut-ins", "Cut-ins", "What is left of a saving when cars cut in."),
          of("benchmark", "Benchmark", "Add a controller to get its scorecard."),
          of("beyond", "Beyond the paper", "The adaptive controller against the optimum."),
          of("emergency-brake", "Emergency brake", "When the safety guard takes over."),
          inSumo("merge-trucks", "merge", "Trucks in SUMO", "The merge, with lorries and vans."),
          of("all-controllers", "All controllers", "The built-in controllers behind one leader."),
          of("cav-share", "Share of CAVs", "The saving as more of a platoon is automated."),
          of("string-stability", "String stability", "Whether waves grow along the platoon."),
          of("deep-lcc-braking", "DeeP-LCC braking", "Eight followers with two CAVs."));

  private static Example of(String study, String title, String description) {
    return new Example(study, title, description, List.of());
  }

  private static Example inSumo(String study, String network, String title, String description) {
    return new Example(
        "sumo/" + study,
        title,
        description,
        List.of(study + ".sumocfg", study + ".rou.xml", network + ".net.xml"));
  }

  public boolean needsSumo() {
    return !scenario.isEmpty();
  }

  /** That of its picture, and of its copy. */
  public String name() {
    return study.replace('/', '-');
  }

  /** Where its first copy in a folder has its study. One of several files has a folder for them. */
  public Path firstCopyIn(Path folder) {
    Path own = needsSumo() ? folder.resolve(name()) : folder;
    return own.resolve(name() + Editors.STUDY_EXTENSION);
  }

  /**
   * Copies all its files under a free name, and returns the study. Throws InputException if it
   * cannot.
   */
  public Path copyTo(Path folder) {
    Path file;
    if (needsSumo()) {
      Path own = WorkbenchState.freeName(folder, name(), "");
      file = own.resolve(own.getFileName() + Editors.STUDY_EXTENSION);
    } else {
      file = WorkbenchState.freeName(folder, name(), Editors.STUDY_EXTENSION);
    }
    for (String each : scenario) {
      AtomicFiles.write(file.resolveSibling(each), Examples.file("sumo/" + each));
    }
    // Last, so that a copy that has its study is whole.
    AtomicFiles.write(file, Examples.text(study));
    return file;
  }
}
