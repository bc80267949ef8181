package org.ecoplatoon.data.motion;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.ecoplatoon.data.source.ByteSource;
import org.ecoplatoon.input.InputException;

/**
 * Gathers rows by vehicle in a temporary file, so that a file of any size and order needs little
 * memory. Rows wait in memory, and go to disk as one block for each vehicle when there are many.
 */
public final class TrackStore implements AutoCloseable {
  private static final int MOST_WAITING = 250_000;
  static final int LONGEST_TRACK = 3_000_000;

  /** A vehicle's rows: blocks on disk, as offset and count in turn, and the rest. */
  private static final class Shelf {
    long[] blocks = {};
    List<TrackPoint> waiting = new ArrayList<>(0);
    int rows;
  }

  private final List<Shelf> shelves = new ArrayList<>();
  private final List<Shelf> touched = new ArrayList<>();
  private final int mostWaiting;
  private Optional<FileChannel> spill = Optional.empty();
  private int waiting;

  public TrackStore() {
    this(MOST_WAITING);
  }

  public TrackStore(int mostWaiting) {
    this.mostWaiting = mostWaiting;
  }

  /** Vehicles count from 0. */
  public void add(int vehicle, TrackPoint point) {
    while (vehicle >= shelves.size()) {
      shelves.add(new Shelf());
    }
    Shelf shelf = shelves.get(vehicle);
    if (++shelf.rows > LONGEST_TRACK) {
      throw new InputException(
          "one vehicle has more than the limit of "
              + LONGEST_TRACK
              + " rows. Use a part of the file.");
    }
    if (shelf.waiting.isEmpty()) {
      touched.add(shelf);
    }
    shelf.waiting.add(point);
    if (++waiting >= mostWaiting) {
      try {
        flush();
      } catch (IOException fault) {
        throw noRoom(fault);
      }
    }
  }

  private static InputException noRoom(IOException fault) {
    return new InputException(
        "the temporary file for this large input failed: "
            + fault.getMessage()
            + ". Make room, or name another folder with JAVA_OPTS=-Djava.io.tmpdir=DIR.");
  }

  private void flush() throws IOException {
    if (spill.isEmpty()) {
      spill = Optional.of(ByteSource.temporaryFile());
    }
    ByteBuffer buffer = ByteBuffer.allocate(waiting * TrackPoint.BYTES);
    long start = spill.get().position();
    for (Shelf shelf : touched) {
      shelf.blocks = Arrays.copyOf(shelf.blocks, shelf.blocks.length + 2);
      shelf.blocks[shelf.blocks.length - 2] = start + buffer.position();
      shelf.blocks[shelf.blocks.length - 1] = shelf.waiting.size();
      shelf.waiting.forEach(point -> point.write(buffer));
      shelf.waiting = new ArrayList<>(0);
    }
    buffer.flip();
    while (buffer.hasRemaining()) {
      spill.get().write(buffer);
    }
    touched.clear();
    waiting = 0;
  }

  public int rows(int vehicle) {
    return vehicle < shelves.size() ? shelves.get(vehicle).rows : 0;
  }

  /** In the order in which they were added. */
  public List<TrackPoint> read(int vehicle) {
    Shelf shelf = vehicle < shelves.size() ? shelves.get(vehicle) : new Shelf();
    List<TrackPoint> points = new ArrayList<>(shelf.rows);
    for (int i = 0; i < shelf.blocks.length; i += 2) {
      ByteBuffer buffer = ByteBuffer.allocate((int) shelf.blocks[i + 1] * TrackPoint.BYTES);
      try {
        while (buffer.hasRemaining()) {
          if (spill.orElseThrow().read(buffer, shelf.blocks[i] + buffer.position()) < 0) {
            throw new EOFException("it is too short");
          }
        }
      } catch (IOException fault) {
        throw noRoom(fault);
      }
      for (buffer.flip(); buffer.hasRemaining(); ) {
        points.add(TrackPoint.read(buffer));
      }
    }
    points.addAll(shelf.waiting);
    return points;
  }

  @Override
  public void close() {
    try {
      if (spill.isPresent()) {
        spill.get().close();
      }
    } catch (IOException fault) {
      throw noRoom(fault);
    }
  }
}
