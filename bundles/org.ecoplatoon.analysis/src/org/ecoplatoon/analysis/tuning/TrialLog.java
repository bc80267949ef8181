package org.ecoplatoon.analysis.tuning;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.results.TableBytes;

/**
 * Answers a search from the trials that a folder holds, and then runs and appends new ones. A
 * search is seeded, so it asks for the stored trials again in their order.
 */
public final class TrialLog implements AutoCloseable {
  private final Path file;
  private final boolean complete;
  private final List<TrialTable.Row> stored;
  private final Function<Trial, TuningScore> runner;
  private Optional<FileChannel> channel = Optional.empty();
  private int asked;

  /** It writes nothing until a new trial has ended, and a complete tuning gets none. */
  public TrialLog(TuningFolder folder, Function<Trial, TuningScore> runner) {
    this.runner = runner;
    file = folder.path().resolve(TrialTable.FILE);
    complete = folder.manifest().complete();
    stored = folder.trials();
  }

  public List<TrialTable.Row> stored() {
    return stored;
  }

  /** Throws InputException if the table holds another trial in its place, or cannot be written. */
  public TuningScore score(Trial trial) {
    asked++;
    if (asked <= stored.size() && stored.get(asked - 1).trial().equals(trial)) {
      return stored.get(asked - 1).score();
    }
    if (asked <= stored.size() || complete) {
      throw departure("the search now tries " + trial.description() + " as trial " + asked);
    }
    var row = new TrialTable.Row(asked, trial, runner.apply(trial));
    try {
      TableBytes.append(channel(), TableBytes.of(List.of(TrialTable.cells(row))));
    } catch (IOException fault) {
      throw InputException.cannot("write", file, fault);
    }
    return row.score();
  }

  /** Cuts off a row that was not written whole. */
  private FileChannel channel() throws IOException {
    if (channel.isEmpty()) {
      channel =
          Optional.of(FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE));
      long length = stored.isEmpty() ? 0 : TableBytes.lengthThrough(file, stored.size());
      channel.get().truncate(length).position(length);
      if (length == 0) {
        TableBytes.append(channel.get(), TableBytes.of(List.of(TrialTable.header())));
      }
    }
    return channel.get();
  }

  /** Once the search has ended: waits until every row is on the disk. */
  public void finish() {
    if (asked < stored.size()) {
      throw departure("the search now ends after trial " + asked);
    }
    try {
      if (channel.isPresent()) {
        channel.get().force(false);
      }
    } catch (IOException fault) {
      throw InputException.cannot("write", file, fault);
    }
  }

  private InputException departure(String cause) {
    return InputException.in(
        file,
        cause,
        ", but not in this table. The table was edited, or EcoPlatoon's search has changed. Restore it, or tune again.");
  }

  @Override
  public void close() {
    try {
      if (channel.isPresent()) {
        channel.get().close();
      }
    } catch (IOException fault) {
      throw InputException.cannot("write", file, fault);
    }
  }
}
