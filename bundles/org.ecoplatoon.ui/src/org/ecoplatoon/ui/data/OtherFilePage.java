package org.ecoplatoon.ui.data;

import java.nio.file.Path;
import java.util.Set;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.ecoplatoon.charts.plot.RoadScene;
import org.ecoplatoon.data.format.OtherFile;
import org.ecoplatoon.study.SumoMaps;
import org.ecoplatoon.ui.chart.MapCanvas;
import org.ecoplatoon.ui.widgets.BackgroundWork;
import org.ecoplatoon.ui.widgets.Tone;
import org.ecoplatoon.ui.widgets.Widgets;

/** Says what a file without speeds is for, and shows its map or its text. */
final class OtherFilePage {
  private static final int MOST_CHARACTERS = 50_000;
  private static final String THROUGH_CONFIGURATION =
      "A study takes it through a SUMO configuration (.sumocfg), on its SUMO tab.";

  private OtherFilePage() {}

  static void create(Composite page, Path path, OtherFile file) {
    Widgets.named("file kind", Widgets.heading(page, title(file.kind())));
    Label use = Widgets.hint(page, use(file.kind()));
    boolean isNetwork = file.kind() == OtherFile.Kind.NETWORK;
    if (isNetwork || file.kind() == OtherFile.Kind.CONFIGURATION) {
      var map = new MapCanvas(page, "map");
      new BackgroundWork(use, fault -> Widgets.setMessage(use, fault, true))
          .submit(
              0,
              cancelled -> isNetwork ? SumoMaps.ofNetwork(path) : SumoMaps.of(path),
              network -> map.show(RoadScene.of(network, Set.of())));
    } else if (!file.start().isEmpty()) {
      showText(page, file.start());
    }
  }

  private static void showText(Composite page, String start) {
    var text = new StyledText(page, SWT.READ_ONLY | SWT.BORDER | SWT.H_SCROLL | SWT.V_SCROLL);
    Widgets.named("file text", Widgets.filling(text)).setFont(JFaceResources.getTextFont());
    text.setBackground(Widgets.colour(Tone.PAGE));
    text.setForeground(Widgets.colour(Tone.TEXT));
    text.setMargins(4, 4, 4, 4);
    text.setText(start.substring(0, Math.min(start.length(), MOST_CHARACTERS)));
    Widgets.hint(
        page,
        (start.length() > MOST_CHARACTERS ? "This is only its start. " : "")
            + "To change it, use a text editor.");
  }

  private static String title(OtherFile.Kind kind) {
    return switch (kind) {
      case NETWORK -> "A SUMO network";
      case CONFIGURATION -> "A SUMO configuration";
      case SCENARIO_PART -> "A part of a SUMO scenario";
      case SUMO_OUTPUT -> "An output of SUMO";
      case VEHICLE_TYPE -> "A vehicle type";
      case STUDY -> "A study";
      case UNKNOWN -> "This file holds no speeds that EcoPlatoon can read";
    };
  }

  private static String use(OtherFile.Kind kind) {
    return switch (kind) {
      case NETWORK, SCENARIO_PART -> THROUGH_CONFIGURATION;
      case CONFIGURATION -> "To drive in it, choose it on the SUMO tab of a study.";
      case SUMO_OUTPUT -> "Of SUMO's outputs, only floating-car data can give a leader its speeds.";
      case VEHICLE_TYPE -> "To use it, choose Add from File on the Types tab of a study.";
      case STUDY -> "To edit it, give it a name that ends in .study.";
      case UNKNOWN -> "Speeds can come from a table, a workbook, GPX or SUMO's floating-car data.";
    };
  }
}
