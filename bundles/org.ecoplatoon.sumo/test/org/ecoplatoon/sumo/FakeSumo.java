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
 * another. A car's type is its id.
 */
final class FakeSumo extends Socket {
  private static final List<String> IDS = List.of("ahead", "cav", "human");
  private static final double LENGTH = 4;
  private static final double MIN_GAP = 2.5;
  private static final double STEP = 0.1;

  private final double[] positions = {100, 70, 30};
  private final double[] speeds = {10, 10, 10};
  private final double[] given = {-1, -1, -1};
  private final ByteBuffer reply = ByteBuffer.allocate(1 << 12);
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
        respond(command + Traci.RESPONSE, () -> value(command, variable, id));
      }
    }
  }

  private void value(int command, int variable, String id) {
    reply.put((byte) variable);
    text(id);
    switch (variable) {
      case Traci.ID_LIST ->
          texts(
              Map.of(Traci.GET_VEHICLE, IDS, Traci.GET_LANE, List.of("e_0"))
                  .getOrDefault(command, List.of()));
      case Traci.OPTION, Traci.PARAMETER, Traci.ROUTE_ID -> typedText("0");
      case Traci.VEHICLE_CLASS -> typedText("passenger");
      case Traci.ACCEL, Traci.DECEL, Traci.EMERGENCY_DECEL, Traci.MAX_SPEED -> number(50);
      case Traci.TAU, Traci.SPEED_FACTOR -> number(1);
      case Traci.IMPERFECTION, Traci.ACTION_STEP -> number(0);
      case Traci.ROUTE_INDEX -> reply.put((byte) 0x09).putInt(0);
      case Traci.EDGES, Traci.ALLOWED_CLASSES -> texts(List.of("e"));
      case Traci.LINKS, Traci.STOPS -> items(0);
      case Traci.BEST_LANES -> {
        items(1);
        typedText("e_0");
        number(1000);
        number(0);
        reply.putInt(0);
        texts(List.of("e_0"));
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

  private void items(int count) {
    reply.put((byte) 0x0f).putInt(0).put((byte) 0x09).putInt(count);
  }

  private void step() {
    for (int car = 0; car < speeds.length; car++) {
      double next = given[car] < 0 ? speeds[car] : given[car];
      positions[car] += (speeds[car] + next) / 2 * STEP;
      speeds[car] = next;
    }
    reply.putInt(1 + IDS.size());
    simulation();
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
