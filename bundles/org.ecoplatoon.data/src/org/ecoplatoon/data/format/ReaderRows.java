package org.ecoplatoon.data.format;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import org.eclipse.jdt.annotation.Nullable;
import org.ecoplatoon.api.Decimals;
import org.ecoplatoon.api.reading.DataReader;
import org.ecoplatoon.api.reading.Rows;
import org.ecoplatoon.data.source.ByteSource;
import org.ecoplatoon.input.Wording;

/**
 * One pass of a {@link DataReader} over a file. The reader runs in a thread of its own, so that it
 * can be stopped after the first rows, and left behind if it hangs.
 */
final class ReaderRows extends RecordSource {
  private static final int BATCH = 512;
  private static final int MOST_WARNINGS = 20;

  private record Row(long line, List<String> cells) {}

  /** The last one has whatever the reader threw, which follows the rows that it gave before. */
  private record Batch(List<Row> rows, boolean isLast, Optional<Throwable> fault) {}

  private final ReaderFormat format;
  private final ByteSource source;
  private final SharedLines lines;
  private final WatchedFile file;
  private final BlockingQueue<Batch> batches = new ArrayBlockingQueue<>(4);
  private final Sink sink = new Sink();
  private final Thread thread;
  private Batch batch = new Batch(List.of(), false, Optional.empty());
  private int next;

  ReaderRows(ReaderFormat format, ByteSource source, SharedLines lines) {
    super(format.declared().name(), Places.lines(source, lines::lineOf));
    this.format = format;
    this.source = source;
    this.lines = lines;
    file = new WatchedFile(source);
    thread = Thread.ofPlatform().daemon().start(sink::fill);
  }

  /** The reader's side. The other thread looks at its fields only after a batch has come. */
  private final class Sink implements Rows {
    private final Set<String> warnings = new LinkedHashSet<>();
    private volatile List<String> names = List.of();
    private volatile String description = "";

    private List<Row> rows = new ArrayList<>();
    private long lastLine = 1;

    void fill() {
      var reading =
          new FutureTask<>(
              () -> {
                format.reader().read(file, this);
                return true;
              });
      reading.run();
      try {
        batches.put(
            new Batch(
                rows,
                true,
                reading.state() == Future.State.FAILED
                    ? Optional.of(reading.exceptionNow())
                    : Optional.empty()));
      } catch (InterruptedException notNeeded) {
        Thread.currentThread().interrupt();
      }
    }

    @Override
    public void columns(List<String> columns) {
      if (!names.isEmpty()) {
        throw format.failure(source, "named its columns twice");
      }
      names = List.copyOf(columns);
    }

    @Override
    public void add(long line, List<?> cells) {
      if (cells.size() != names.size()) {
        throw format.failure(
            source,
            "gave "
                + Wording.count(cells.size(), "cell")
                + " for line "
                + line
                + ", but named "
                + Wording.count(names.size(), "column"));
      }
      if (line < lastLine) {
        throw format.failure(
            source, "gave line " + line + ", but lines count from 1 and never decrease");
      }
      lastLine = line;
      rows.add(new Row(line, cells.stream().map(ReaderRows::text).toList()));
      if (rows.size() >= BATCH) {
        try {
          batches.put(new Batch(rows, false, Optional.empty()));
        } catch (InterruptedException notNeeded) {
          // It stays interrupted, in case the reader catches what is thrown here and goes on.
          Thread.currentThread().interrupt();
          throw new CancellationException();
        } finally {
          rows = new ArrayList<>();
        }
      }
    }

    @Override
    public void warn(String warning) {
      warnings.add(
          warnings.size() < MOST_WARNINGS
              ? Wording.printable(warning)
              : "there are more warnings than these");
    }

    @Override
    public void describe(String text) {
      description = text;
    }
  }

  private static String text(@Nullable Object cell) {
    if (cell instanceof Double value && Double.isFinite(value)) {
      return Decimals.format(value);
    }
    return Objects.toString(cell, "").strip();
  }

  @Override
  public boolean advance() {
    while (next == batch.rows().size() && !batch.isLast()) {
      batch = await();
      next = 0;
    }
    if (next < batch.rows().size()) {
      moveTo(lines.next(number(), batch.rows().get(next++).line()));
      return true;
    }
    if (batch.fault().isPresent()) {
      throw format.explain(source, batch.fault().get());
    }
    return false;
  }

  private Batch await() {
    try {
      for (int idle = 0; idle < ReaderFormat.PATIENCE_SECONDS; ) {
        long read = file.bytesRead();
        Optional<Batch> ready = Optional.ofNullable(batches.poll(1, TimeUnit.SECONDS));
        if (ready.isPresent()) {
          return ready.get();
        }
        idle = file.bytesRead() > read ? 0 : idle + 1;
      }
      throw format.hang(source);
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    }
  }

  @Override
  public List<String> names() {
    return sink.names;
  }

  @Override
  public List<String> cells() {
    return batch.rows().get(next - 1).cells();
  }

  @Override
  public List<String> warnings() {
    return List.copyOf(sink.warnings);
  }

  @Override
  public String origin() {
    return sink.description.isEmpty() ? super.origin() : sink.description;
  }

  @Override
  public void close() {
    thread.interrupt();
    file.close();
  }
}
