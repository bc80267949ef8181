package org.ecoplatoon.sumo;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.ecoplatoon.api.Decimals;
import org.ecoplatoon.api.SetupException;
import org.ecoplatoon.api.internal.SoftwareWatch;
import org.ecoplatoon.input.Wording;
import org.ecoplatoon.simulation.ChildProcesses;
import org.ecoplatoon.simulation.ExitHook;
import org.ecoplatoon.simulation.TripReport;
import org.ecoplatoon.sumo.traci.Traci;
import org.ecoplatoon.sumo.traci.TraciConnection;
import org.ecoplatoon.sumo.traci.TraciMessage;
import org.ecoplatoon.sumo.traci.TraciReply;

/** One SUMO, connected to us. It ends when this is closed, or when this process ends in any way. */
final class SumoProcess implements AutoCloseable {
  /**
   * Kills SUMO once its input closes, which happens even if we are killed. It takes the temporary
   * folder and then the command, as arguments that it does not interpret. The clean-up is a process
   * of its own, because the keeper is killed as soon as SUMO has ended.
   */
  private static final String KEEPER =
      """
      folder=$1; shift; exec 3<&0
      "$@" </dev/null 3<&- & sumo=$!
      (trap '' INT HUP TERM; read -r _ <&3; { kill -9 $sumo; rm -rf "$folder"; } &) >/dev/null 2>&1 & keeper=$!
      wait $sumo; code=$?; kill -9 $keeper; exit $code
      """;

  private static final int OLDEST_PROTOCOL = 20;
  private static final int NEWEST_PROTOCOL = 22;
  private static final int RETRY_MILLIS = 2;
  private static final int LONGEST_CAUSE = 600;
  private static final int LONGEST_LOG = 10 << 20;

  private final ScenarioCopy copy;
  private final Path messages;
  private final SharedOutputs sharedOutputs;
  private final int port;
  private final Process process;
  private final ExitHook onExit;
  private Optional<TraciConnection> connection = Optional.empty();
  private boolean isFinished;

  /**
   * {@code command} is the program with its options. Throws SetupException if it is not installed.
   */
  SumoProcess(List<String> command, ScenarioCopy copy, int port) throws IOException {
    this.copy = copy;
    messages = copy.folder().resolve("messages.txt");
    this.port = port;
    List<String> words = new ArrayList<>();
    if (File.separatorChar == '/') {
      words.addAll(List.of("/bin/sh", "-c", KEEPER, "sumo-keeper", copy.folder().toString()));
    }
    words.add(find(command.getFirst()));
    words.addAll(
        List.of(
            "--configuration-file",
            copy.configuration().toString(),
            "--remote-port",
            Integer.toString(port)));
    sharedOutputs = new SharedOutputs(command.subList(1, command.size()), copy.folder());
    words.addAll(sharedOutputs.arguments());
    process =
        new ProcessBuilder(words)
            .directory(copy.configuration().resolveSibling("").toFile())
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(messages.toFile())
            .start();
    onExit =
        new ExitHook(
            () -> {
              ChildProcesses.kill(process);
              copy.close();
            });
  }

  static String find(String program) {
    List<String> folders =
        new ArrayList<>(
            List.of(Objects.toString(System.getenv("PATH"), "").split(File.pathSeparator)));
    folders.add(Objects.toString(System.getenv("SUMO_HOME"), "") + File.separator + "bin");
    Stream<File> places =
        new File(program).getParent() != null
            ? Stream.of(new File(program))
            : folders.stream().filter(each -> !each.isEmpty()).map(each -> new File(each, program));
    return places
        .flatMap(each -> Stream.of(each, new File(each + ".exe")))
        .filter(each -> each.isFile() && each.canExecute())
        .findFirst()
        .orElseThrow(
            () ->
                new SetupException(
                    Wording.quote(program)
                        + " was not found. Install SUMO, and put it on the PATH or set SUMO_HOME."))
        .getAbsolutePath();
  }

  /**
   * SUMO listens on all interfaces until then, so this tries often. It loads the scenario
   * afterwards.
   */
  TraciConnection connect(double timeoutSeconds) throws IOException {
    for (long tries = 0; connection.isEmpty(); tries++) {
      var socket = new Socket();
      try {
        socket.connect(new InetSocketAddress("127.0.0.1", port));
        // A socket can meet itself at a port that nobody listens on.
        if (socket.getLocalPort() != port) {
          connection = Optional.of(new TraciConnection(socket, timeoutSeconds));
          break;
        }
      } catch (IOException notYet) {
        if (tries * RETRY_MILLIS > timeoutSeconds * 1000) {
          throw new IOException(
              "did not open its port. If it is only slow, raise --timeout", notYet);
        }
      } finally {
        if (connection.isEmpty()) {
          socket.close();
        }
      }
      if (endsWithin(RETRY_MILLIS)) {
        throw new IOException("ended");
      }
    }
    requireOurs(connection.orElseThrow());
    return connection.orElseThrow();
  }

  private void requireOurs(TraciConnection traci) throws IOException {
    TraciReply reply = traci.exchange(new TraciMessage().command(Traci.GET_VERSION));
    reply.status().command();
    int protocol = reply.integer();
    String product = reply.text();
    if (protocol < OLDEST_PROTOCOL || protocol > NEWEST_PROTOCOL) {
      throw new SetupException(
          Wording.quote(product)
              + " speaks version "
              + protocol
              + " of TraCI, but EcoPlatoon knows "
              + OLDEST_PROTOCOL
              + " to "
              + NEWEST_PROTOCOL
              + ". Use a SUMO from 1.15 on that speaks one of those.");
    }
    if (!option("configuration-file").contains(String.valueOf(copy.folder().getFileName()))) {
      throw new IOException("lost its port to another SUMO. Run the study again");
    }
    if (SumoConfiguration.isOn(option("mesosim"))) {
      throw new SetupException(
          "sumo.program turns mesosim on. SUMO "
              + SumoConfiguration.MESOSCOPIC
              + ". Remove that option.");
    }
    SoftwareWatch.note(product);
  }

  /** As SUMO has it, from the scenario, the command line or a saved state. */
  private String option(String name) throws IOException {
    return connection
        .orElseThrow()
        .exchange(new TraciMessage().command(Traci.GET_SIMULATION, Traci.OPTION, name))
        .value()
        .typedText();
  }

  private boolean endsWithin(long millis) {
    try {
      return process.waitFor(millis, TimeUnit.MILLISECONDS);
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    }
  }

  /**
   * Asks it to end, so that it writes its last messages and its account of the trips.
   *
   * @param driven the time of all of its steps, in s
   */
  List<TripReport> finish(double driven, double timeoutSeconds) throws IOException {
    double begin = SumoTime.seconds(option("begin"));
    Path trips = output(TripInfo.TRIPS);
    Path summary = output(TripInfo.SUMMARY);
    // The summary also counts as dropped those that a smaller scale leaves out.
    boolean readsSummary =
        TripInfo.dropsAtOnce(copy.scenario()) && Decimals.parse(option("scale")).orElse(1) >= 1;
    connection.orElseThrow().exchange(new TraciMessage().command(Traci.CLOSE));
    if (!endsWithin((long) (1000 * timeoutSeconds))) {
      throw new IOException("did not end. If it is only slow, raise --timeout");
    }
    isFinished = process.exitValue() == 0;
    var account = new TripInfo(begin, begin + driven);
    account.readTrips(trips);
    if (readsSummary) {
      account.readSummary(summary);
    }
    sharedOutputs.deliver();
    return account.trips();
  }

  /** The command may have moved it. */
  private Path output(String option) throws IOException {
    Path named = copy.configuration().resolveSibling(option(option));
    return named.resolveSibling(option("output-prefix") + named.getFileName());
  }

  /** Its warnings and errors so far. */
  String messages() {
    try (InputStream stream = Files.newInputStream(messages)) {
      return copy.withoutPlaces(new String(stream.readNBytes(LONGEST_LOG), StandardCharsets.UTF_8));
    } catch (IOException gone) {
      return "";
    }
  }

  /** With SUMO's own errors, or else with the last thing that it said. */
  SetupException explain(IOException fault) {
    String what =
        endsWithin(1000) && !isFinished
            ? "ended with exit code " + process.exitValue()
            : String.valueOf(fault.getMessage());
    String all = messages().strip();
    int error = all.indexOf("Error: ");
    String said =
        all.substring(error >= 0 ? error : all.lastIndexOf('\n') + 1)
            .replace("Quitting (on error).", "")
            .replaceAll("\\s+", " ")
            .strip();
    return new SetupException(
        "SUMO "
            + what
            + "."
            + (said.isEmpty()
                ? ""
                : " It said: " + said.substring(0, Math.min(said.length(), LONGEST_CAUSE))));
  }

  @Override
  public void close() throws IOException {
    ChildProcesses.kill(process);
    onExit.close();
    if (connection.isPresent()) {
      connection.get().close();
    }
  }
}
