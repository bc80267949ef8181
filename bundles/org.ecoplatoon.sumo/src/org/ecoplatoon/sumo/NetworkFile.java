package org.ecoplatoon.sumo;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.ecoplatoon.api.Decimals;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.input.InputFiles;
import org.ecoplatoon.input.Wording;
import org.ecoplatoon.simulation.MapLane;
import org.ecoplatoon.simulation.RoadMap;
import org.ecoplatoon.simulation.World;
import org.xml.sax.Attributes;
import org.xml.sax.Locator;
import org.xml.sax.helpers.DefaultHandler;

/** Reads the map of a .net.xml, without SUMO. */
public final class NetworkFile extends DefaultHandler {
  private static final String CURE = " Name a network that SUMO's netconvert or netedit has made.";

  /** In m. No place on earth is farther from another. */
  private static final double FARTHEST = 1e8;

  /** A lane that allows only these classes is no road. */
  private static final String OFF_ROAD =
      "pedestrian|wheelchair|bicycle|scooter|tram|rail.*|ship|subway";

  private final Path file;
  private final List<MapLane> lanes = new ArrayList<>();
  private final List<double[]> junctions = new ArrayList<>();
  private final Set<String> signalled = new LinkedHashSet<>();
  private Optional<Locator> place = Optional.empty();
  private String edge = "";
  private String function = "";

  private NetworkFile(Path file) {
    this.file = file;
  }

  /** Throws InputException if it is no network. */
  public static RoadMap read(Path file) {
    InputFiles.start(file, 1);
    var network = new NetworkFile(file);
    Optional<String> fault = ScenarioXml.read(file, network);
    if (fault.isPresent()) {
      throw InputException.in(file, "this cannot be read as XML: " + fault.get() + "." + CURE);
    }
    if (network.lanes.isEmpty()) {
      throw InputException.in(file, "this has no lanes." + CURE);
    }
    return new RoadMap(
        network.lanes,
        network.junctions,
        network.lanes.stream()
            .filter(lane -> network.signalled.contains(lane.id()) && !Lane.isInJunction(lane.id()))
            .map(lane -> new World.Light(lane.id(), lane.length()))
            .toList());
  }

  @Override
  @NonNullByDefault({})
  public void setDocumentLocator(Locator locator) {
    place = Optional.ofNullable(locator);
  }

  @Override
  @NonNullByDefault({})
  public void startElement(String uri, String local, String name, Attributes attributes) {
    switch (name) {
      case "edge" -> {
        edge = text(attributes, "id");
        function = text(attributes, "function");
      }
      case "lane" -> addLane(attributes);
      case "junction" -> {
        if (!text(attributes, "shape").isEmpty() && !text(attributes, "type").equals("internal")) {
          junctions.add(points(text(attributes, "shape")));
        }
      }
      case "connection" -> {
        if (!text(attributes, "tl").isEmpty()) {
          signalled.add(text(attributes, "from") + "_" + text(attributes, "fromLane"));
        }
      }
      default -> {}
    }
  }

  private static String text(Attributes attributes, String name) {
    return Objects.toString(attributes.getValue(name), "").strip();
  }

  private void addLane(Attributes attributes) {
    String width = text(attributes, "width");
    // The shape of a walking area is its outline, and lies within its junction.
    if (!function.equals("walkingarea")) {
      lanes.add(
          new MapLane(
              text(attributes, "id"),
              edge,
              kind(text(attributes, "allow")),
              size(text(attributes, "length"), "length"),
              width.isEmpty() || number(width, "width") < 0
                  ? MapLane.USUAL_WIDTH
                  : size(width, "width"),
              points(text(attributes, "shape"))));
    }
  }

  private MapLane.Kind kind(String allowed) {
    if (function.equals("internal")) {
      return MapLane.Kind.JUNCTION;
    }
    return Stream.of(allowed.split("\\s+")).allMatch(each -> each.matches(OFF_ROAD))
        ? MapLane.Kind.PATH
        : MapLane.Kind.ROAD;
  }

  /** Without their heights. */
  private double[] points(String shape) {
    DoubleStream.Builder points = DoubleStream.builder();
    for (String point : shape.split("\\s+")) {
      String[] parts = point.split(",");
      if (parts.length < 2) {
        throw fault("shape", point, "a point such as 10.5,20");
      }
      points.add(number(parts[0], "shape")).add(number(parts[1], "shape"));
    }
    return points.build().toArray();
  }

  private double size(String text, String attribute) {
    double size = number(text, attribute);
    if (size < 0) {
      throw fault(attribute, text, "a length in m");
    }
    return size;
  }

  private double number(String text, String attribute) {
    double number = Decimals.parse(text).orElse(Double.NaN);
    if (!(Math.abs(number) < FARTHEST)) {
      throw fault(attribute, text, "a number of metres");
    }
    return number;
  }

  private InputException fault(String attribute, String found, String wanted) {
    return InputException.at(
        file,
        place.map(Locator::getLineNumber).orElse(1),
        attribute + " has " + Wording.quote(found) + " in place of " + wanted + "." + CURE);
  }
}
