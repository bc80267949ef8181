package org.ecoplatoon.tasks.study;

import java.util.List;
import java.util.Map;
import org.ecoplatoon.api.Decimals;
import org.ecoplatoon.tasks.Answers;
import org.ecoplatoon.tasks.Option;

/** A kind of road that {@link NewSumoTask} can make. */
public sealed interface SumoRoad permits SumoMerge, SumoCorridor {
  /** In m/s2: the usual braking of the trucks' drivers, which is the gentlest. */
  double BRAKING = 2;

  /**
   * One road, as SUMO's plain files describe it.
   *
   * @param elements the XML within each file
   * @param crossingTime about the most that a trip takes without a jam, in s
   * @param account such as "2 lanes of 1700 m"
   */
  record Layout(
      Map<PlainFile, List<String>> elements,
      List<Stream> streams,
      double crossingTime,
      String account) {}

  /** The vehicles of one route, of which {@code flow} come in an hour. */
  record Stream(String id, List<String> edges, double flow) {}

  /** What netconvert reads. */
  enum PlainFile {
    NODES("--node-files", "nod", "nodes"),
    EDGES("--edge-files", "edg", "edges"),
    CONNECTIONS("--connection-files", "con", "connections"),
    LIGHTS("--tllogic-files", "tll", "tlLogics");

    final String option;
    final String ending;
    final String root;

    PlainFile(String option, String ending, String root) {
      this.option = option;
      this.ending = "." + ending + ".xml";
      this.root = root;
    }
  }

  /** The name of its files, such as "merge". */
  String name();

  List<Option> options();

  /** Throws InputException if the answers do not go together. */
  Layout layout(Answers answers);

  /** The study's attribute that says how far ahead a CAV hears of this road, and its value. */
  Map.Entry<String, String> range();

  /**
   * The least length of a route's first edge, in m. SUMO drops a vehicle that could not stop on it.
   * This allows for a truck whose driver is a fifth faster than the limit.
   */
  static double leastEntry(double limit) {
    double speed = 1.2 * limit;
    return 10 * Math.ceil((speed * speed / (2 * BRAKING) + 1.5 * speed + 20) / 10);
  }

  /** An empty element. Its attributes are names and values in turn, which need no escaping. */
  static String element(String tag, Object... attributes) {
    var text = new StringBuilder("<" + tag);
    for (int i = 0; i < attributes.length; i += 2) {
      Object value = attributes[i + 1];
      text.append(" " + attributes[i] + "=\"")
          .append(value instanceof Double number ? Decimals.format(number) : value)
          .append('"');
    }
    return text + "/>";
  }

  static String node(String id, double x, double y) {
    return element("node", "id", id, "x", x, "y", y);
  }

  static String edge(String id, String from, String to, int lanes, double limit) {
    return element("edge", "id", id, "from", from, "to", to, "numLanes", lanes, "speed", limit);
  }
}
