package org.ecoplatoon.data.format;

import java.io.EOFException;
import java.io.IOException;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.ecoplatoon.api.reading.DataReader;
import org.ecoplatoon.api.reading.FormatException;
import org.ecoplatoon.data.source.ByteSource;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.input.Message;
import org.ecoplatoon.input.Wording;
import org.ecoplatoon.simulation.Simulation;

/** Stands before a {@link DataReader}. Whatever goes wrong in it becomes an error that names it. */
public record ReaderFormat(DataReader reader, Readers.Declared declared) implements FileFormat {
  /**
   * How long a reader may stand still. Seconds are counted, so that a suspended computer fails
   * nothing.
   */
  static final int PATIENCE_SECONDS = 60;

  /** A fault of the reader, and not of the file. */
  public static final class Failure extends InputException {
    private static final long serialVersionUID = 1;

    private final String conduct;

    private Failure(Message message, String conduct) {
      super(message);
      this.conduct = conduct;
    }

    /** Such as "it failed with ...". */
    public String conduct() {
      return conduct;
    }
  }

  /** Java cannot stop the thread of code that never returns, so that is left behind. */
  static <T> T inTime(Callable<T> code) throws ExecutionException, TimeoutException {
    var task = new FutureTask<T>(code);
    Thread.ofPlatform().daemon().start(task);
    try {
      return task.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    }
  }

  @Override
  public String description() {
    return "in the format " + declared.name();
  }

  @Override
  public Optional<Readers.Declared> plugin() {
    return Optional.of(declared).filter(Readers.Declared::isPlugin);
  }

  @Override
  public boolean recognises(ByteSource source) {
    try (var file = new WatchedFile(source)) {
      return declared.isPlugin() ? inTime(() -> reader.recognises(file)) : reader.recognises(file);
    } catch (IOException fault) {
      throw source.cannotRead(fault);
    } catch (ExecutionException fault) {
      throw explain(source, Objects.requireNonNull(fault.getCause()));
    } catch (TimeoutException late) {
      throw hang(source);
    }
  }

  @Override
  public Part open(ByteSource source, String wanted) {
    var lines = new SharedLines();
    return () -> new ReaderRows(this, source, lines);
  }

  /** What the user is told of something that the reader has thrown. */
  InputException explain(ByteSource source, Throwable fault) {
    return switch (fault) {
      case FormatException damage ->
          InputException.at(
              source, damage.line(), Wording.printable(String.valueOf(damage.getMessage())));
      case InputException refusal -> refusal;
      case OutOfMemoryError full -> throw full;
      case IOException unreadable when !declared.isPlugin() -> source.cannotRead(unreadable);
      case EOFException early ->
          source.refusal(
              "this file ends too early for " + declared + ". Copy or download it again.");
      default -> failure(source, "failed with " + Wording.printable(Simulation.describe(fault)));
    };
  }

  InputException hang(ByteSource source) {
    return failure(source, "did nothing for " + PATIENCE_SECONDS + " s");
  }

  InputException failure(ByteSource source, String conduct) {
    return new Failure(
        Message.of(
                declared
                    + " "
                    + conduct
                    + ". Check that the file is whole. If it is, tell the reader's authors, or do without the plug-in.")
            .in(source),
        "it " + conduct);
  }

  @Override
  public String toString() {
    return declared.toString();
  }
}
