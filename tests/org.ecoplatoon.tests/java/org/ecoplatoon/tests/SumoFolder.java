package org.ecoplatoon.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.ecoplatoon.results.ResultFile;
import org.ecoplatoon.results.files.CsvCells;

/**
 * Scenarios in a folder, and the product beside them. SUMO listens everywhere, so it gets a network
 * of its own.
 */
record SumoFolder(Path path) {
  /** The ballistic update is the one that our own simulator makes. */
  private static final String CONFIGURATION =
      "<configuration><net-file value='a.net.xml'/><route-files value='a.rou.xml'/><additional-files value='a.add.xml'/>"
          + "<end value='%s'/><step-method.ballistic value='true'/>%s</configuration>";

  void write(String name, String text) throws IOException {
    Files.writeString(path.resolve(name), text);
  }

  void network(String nodes, String edges) throws Exception {
    write("a.nod.xml", "<nodes>" + nodes + "</nodes>");
    write("a.edg.xml", "<edges>" + edges + "</edges>");
    Product.start(
            path,
            Map.of(),
            "netconvert",
            "-X",
            "never",
            "-n",
            "a.nod.xml",
            "-e",
            "a.edg.xml",
            "-o",
            "a.net.xml")
        .finish()
        .expect(0, "");
  }

  void straightRoad(int lanes, int length) throws Exception {
    network(
        "<node id='a' x='0' y='0'/><node id='b' x='" + length + "' y='0'/>",
        "<edge id='road' from='a' to='b' speed='40' numLanes='" + lanes + "'/>");
  }

  void scenario(int seconds, String routes, String additional, String options) throws IOException {
    write("a.rou.xml", "<routes>" + routes + "</routes>");
    write("a.add.xml", "<additional>" + additional + "</additional>");
    write("a.sumocfg", String.format(Locale.ROOT, CONFIGURATION, seconds, options));
  }

  /** {@code sumo} has that element's attributes. */
  String study(String sumo, String content) throws IOException {
    write(
        "a.study",
        "<study format='1' noise='0'><sumo file='a.sumocfg' " + sumo + "/>" + content + "</study>");
    return "a.study";
  }

  private static Stream<Object> isolated(Object program) {
    return Stream.of(
        "unshare",
        "--map-root-user",
        "--net",
        "sh",
        "-c",
        "ip link set lo up && exec \"$@\"",
        "-",
        program);
  }

  /** Runs SUMO itself. Blanks separate the options. */
  void plain(String options) throws Exception {
    String all = options + " -X never --xml-validation.net never --xml-validation.routes never";
    Product.start(
            path, Map.of(), Stream.concat(isolated("sumo"), Stream.of(all.split(" "))).toArray())
        .finish()
        .expect(0, "");
  }

  Product.Running start(Object... arguments) throws IOException {
    return startIn(isolated(Product.SCRIPT), arguments);
  }

  /** In a network with so few free ports that a random choice often repeats one. */
  Product runWithFewPorts(Object... arguments) throws Exception {
    String narrow = "echo 40000 40127 >/proc/sys/net/ipv4/ip_local_port_range && exec \"$@\"";
    return startIn(
            Stream.concat(isolated("sh"), Stream.of("-c", narrow, "-", Product.SCRIPT)), arguments)
        .finish();
  }

  private Product.Running startIn(Stream<Object> launcher, Object... arguments) throws IOException {
    return Product.start(
        path,
        Map.of(
            "JAVA_OPTS",
            "-Duser.home="
                + path
                + " -Djava.io.tmpdir="
                + Files.createDirectories(path.resolve("tmp"))),
        Stream.of(launcher, Stream.of(arguments), Stream.of("--allow-programs"))
            .flatMap(each -> each)
            .toArray());
  }

  Product run(Object... arguments) throws Exception {
    return start(arguments).finish();
  }

  List<String> texts(String file, String column) {
    List<String> cells = new ArrayList<>();
    ResultFile.forEachRow(path.resolve(file), row -> cells.add(row.text(column)));
    return cells;
  }

  List<Double> numbers(String file, String column) {
    return texts(file, column).stream().map(CsvCells::readNumber).toList();
  }
}
