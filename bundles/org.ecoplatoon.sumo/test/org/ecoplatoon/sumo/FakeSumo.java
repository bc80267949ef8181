package org.ecoplatoon.sumo;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ecoplatoon.sumo.traci.Traci;

/**
 * Answers TraCI in memory, for three cars on one lane that keep their speed unless they are given
 * another. A car's type is its id. The lane climbs by 2% to a light at 1000 m, which is green for
 * the first 2 s of each 10, and a slower lane follows.
 */
final class FakeSumo extends Socket {
  private static final List<String> IDS = List.of("ahead", "cav", "human");
  private static final List<String> LANES = List.of("e_0", "f_0");
  private static final int CONVERT_POSITION = 0x82;
  private static final double LENGTH = 4;
  private static final double MIN_GAP = 2.5;
  private static final double STEP = 0.1;

  private final double[] positions = {100, 70, 30};
  private final double[] speeds = {10, 10, 10};
  private final double[] given = {-1, -1, -1};
  private final ByteBuffer reply = ByteBuffer.allocate(1 << 14);
  private int steps;
  private boolean showsLight;
  int exchanges;
  private InputStream unread = InputStream.nullInputStream();

  @Override
  public InputStream getInputStream() {
    return unread;
  }

  /** Each message comes in one write. */
  @Override
  public OutputStream getOutputStream() {
    return new ByteArrayOutputStream() {
      @Override
      public void write(byte[] bytes, int start, int length) {
        ByteBuffer message = ByteBuffer.wrap(bytes, start + 4, length - 4);
        reply.clear().putInt(0);
        exchanges++;
        while (message.hasRemaining()) {
          int end = message.position() + message.getInt(message.position() + 1);
          answer(message.position(message.position() + 5).get() & 0xff, message);
          message.position(end);
        }
        unread =
            new ByteArrayInputStream(
                reply.putInt(0, reply.position()).array(), 0, reply.position());
      }
    };
  }

  private void answer(int command, ByteBuffer asked) {
    respond(command, () -> reply.put((byte) 0).putInt(0));
    switch (command) {
      case Traci.STEP -> step();
      case Traci.SUBSCRIBE_SIMULATION -> simulation();
      case Traci.SUBSCRIBE_LIGHT -> light();
      case Traci.SUBSCRIBE_VEHICLE ->
          vehicle(IDS.indexOf(textOf(asked.position(asked.position() + 16))));
      case Traci.SET_VEHICLE -> {
        if (asked.get() == Traci.SPEED) {
          given[IDS.indexOf(textOf(asked))] = asked.getDouble(asked.position() + 1);
        }
      }
      default -> {
        int variable = asked.get() & 0xff;
        String id = textOf(asked);
        respond(command + Traci.RESPONSE, () -> value(command, variable, id, asked));
      }
    }
  }

  private void value(int command, int variable, String id, ByteBuffer asked) {
    reply.put((byte) variable);
    text(id);
    switch (variable) {
      case Traci.ID_LIST ->
          texts(
              Map.of(
                      Traci.GET_VEHICLE,
                      IDS,
                      Traci.GET_LANE,
                      LANES,
                      Traci.GET_LIGHT,
                      List.of("light"))
                  .getOrDefault(command, List.of()));
      case Traci.OPTION, Traci.PARAMETER, Traci.ROUTE_ID -> typedText("0");
      case Traci.VEHICLE_CLASS -> typedText("passenger");
      case Traci.ACCEL, Traci.DECEL, Traci.EMERGENCY_DECEL -> number(50);
      case Traci.MAX_SPEED -> number(id.equals("f_0") ? 30 : 50);
      case Traci.ALLOWED_SPEED -> number(50);
      case Traci.TAU, Traci.SPEED_FACTOR -> number(1);
      case Traci.IMPERFECTION, Traci.ACTION_STEP -> number(0);
      case Traci.ROUTE_INDEX -> reply.put((byte) 0x09).putInt(0);
      case Traci.EDGES -> texts(List.of("e", "f"));
      case Traci.ALLOWED_CLASSES -> texts(List.of());
      case Traci.STOPS -> items(0);
      case Traci.LINKS -> {
        items(id.equals("e_0") ? 1 : 0);
        List.of("f_0", "").forEach(this::typedText);
        reply.put(new byte[6]);
        List.of("O", "s").forEach(this::typedText);
        number(0);
      }
      case Traci.TIME -> number(steps * STEP);
      case Traci.CONTROLLED_LINKS -> {
        items(1);
        reply.put((byte) 0x09).putInt(1);
        texts(List.of("e_0", "f_0", ""));
      }
      case Traci.PROGRAMS -> program();
      case CONVERT_POSITION -> {
        textOf(asked.position(asked.position() + 6));
        double along = asked.getDouble();
        reply.put((byte) 0x03).putDouble(along).putDouble(0).putDouble(0.02 * along);
      }
      case Traci.BEST_LANES -> {
        items(1);
        typedText("e_0");
        number(1000);
        number(0);
        reply.putInt(0);
        texts(LANES);
      }
      case Traci.TYPE -> typedText(id);
      case Traci.LENGTH -> number(command == Traci.GET_LANE ? 1000 : LENGTH);
      case Traci.MIN_GAP -> number(MIN_GAP);
      case Traci.COLLISIONS -> {
        items(1);
        List.of("cav", "ahead", "cav", "ahead").forEach(this::typedText);
        number(speeds[1]);
        number(speeds[0]);
        List.of("collision", "e_0").forEach(this::typedText);
        number(positions[1]);
      }
      default -> throw new IllegalArgumentException("variable " + variable);
    }
  }

  private void program() {
    compound(1).compound(5).typedText("0");
    reply.put((byte) 0x09).putInt(0).put((byte) 0x09).putInt(0);
    compound(2);
    for (String state : List.of("G", "r")) {
      compound(6).number(state.equals("G") ? 2 : 8);
      typedText(state);
      number(1);
      number(60);
      compound(0).typedText("");
    }
    compound(0);
  }

  /** As in SUMO, it is that of the last step. */
  private void light() {
    showsLight = true;
    boolean isGreen = (steps - 1) % 100 < 20;
    respond(
        Traci.SUBSCRIBE_LIGHT + Traci.RESPONSE,
        () -> {
          text("light").put((byte) 4);
          variable(Traci.PROGRAM).typedText("0");
          variable(Traci.PHASE).reply.put((byte) 0x09).putInt(isGreen ? 0 : 1);
          variable(Traci.LIGHT_STATE).typedText(isGreen ? "G" : "r");
          variable(Traci.NEXT_SWITCH).number((steps - 1) / 100 * 10 + (isGreen ? 2 : 10));
        });
  }

  private FakeSumo compound(int items) {
    reply.put((byte) 0x0f).putInt(items);
    return this;
  }

  private void items(int count) {
    reply.put((byte) 0x0f).putInt(0).put((byte) 0x09).putInt(count);
  }

  void stop(String id) {
    given[IDS.indexOf(id)] = 0;
  }

  private void step() {
    for (int car = 0; car < speeds.length; car++) {
      double next = given[car] < 0 ? speeds[car] : given[car];
      positions[car] += (speeds[car] + next) / 2 * STEP;
      speeds[car] = next;
    }
    steps++;
    reply.putInt(1 + IDS.size() + (showsLight ? 1 : 0));
    simulation();
    if (showsLight) {
      light();
    }
    IntStream.range(0, IDS.size()).forEach(this::vehicle);
  }

  private double gap(int car) {
    return positions[car - 1] - LENGTH - positions[car];
  }

  private void simulation() {
    respond(
        Traci.SUBSCRIBE_SIMULATION + Traci.RESPONSE,
        () -> {
          text("").put((byte) 6);
          for (int list :
              List.of(
                  Traci.DEPARTED,
                  Traci.ARRIVED,
                  Traci.PENDING,
                  Traci.TELEPORTED,
                  Traci.PERSONS_DEPARTED)) {
            variable(list).texts(List.of());
          }
          variable(Traci.COLLIDING_NUMBER).reply.put((byte) 0x09).putInt(gap(1) <= 0 ? 2 : 0);
        });
  }

  private void vehicle(int car) {
    respond(
        Traci.SUBSCRIBE_VEHICLE + Traci.RESPONSE,
        () -> {
          text(IDS.get(car)).put((byte) 7);
          variable(Traci.SPEED).number(speeds[car]);
          variable(Traci.DRIVERS_SPEED).number(speeds[car]);
          variable(Traci.ALLOWED_SPEED).number(50);
          variable(Traci.LANE).typedText("e_0");
          variable(Traci.LANE_POSITION).number(positions[car]);
          variable(Traci.SLOPE).number(0);
          variable(Traci.LEADER).reply.put((byte) 0x0f).putInt(2);
          typedText(car == 0 ? "" : IDS.get(car - 1));
          number(car == 0 ? -1 : gap(car) - MIN_GAP);
        });
  }

  private void respond(int command, Runnable content) {
    int start = reply.position();
    reply.put((byte) 0).putInt(0).put((byte) command);
    content.run();
    reply.putInt(start + 1, reply.position() - start);
  }

  private FakeSumo variable(int id) {
    reply.put((byte) id).put((byte) 0);
    return this;
  }

  private void number(double value) {
    reply.put((byte) 0x0b).putDouble(value);
  }

  private ByteBuffer text(String text) {
    return reply.putInt(text.length()).put(text.getBytes(StandardCharsets.UTF_8));
  }

  private void typedText(String text) {
    reply.put((byte) 0x0c);
    text(text);
  }

  private void texts(List<String> texts) {
    reply.put((byte) 0x0e).putInt(texts.size());
    texts.forEach(this::text);
  }

  private static String textOf(ByteBuffer bytes) {
    byte[] text = new byte[bytes.getInt()];
    bytes.get(text);
    return new String(text, StandardCharsets.UTF_8);
  }

  /** These two would open a real socket. */
  @Override
  public void setTcpNoDelay(boolean on) {}

  @Override
  public void setSoTimeout(int millis) {}
}
