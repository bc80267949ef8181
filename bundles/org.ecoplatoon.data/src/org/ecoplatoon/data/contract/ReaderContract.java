package org.ecoplatoon.data.contract;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.apache.commons.io.FilenameUtils;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.file.PathUtils;
import org.ecoplatoon.data.ReadOptions;
import org.ecoplatoon.data.drive.SpeedLogReader;
import org.ecoplatoon.data.drivers.FittedDrivers;
import org.ecoplatoon.data.format.ReaderFormat;
import org.ecoplatoon.data.format.Readers;
import org.ecoplatoon.data.source.ByteSource;
import org.ecoplatoon.data.table.Table;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.input.InputFiles;
import org.ecoplatoon.input.Mention;

/** The rules for one installed reader. Each throws {@link InputException} if it is broken. */
public final class ReaderContract {
  private static final int CUTS = 7;

  private final Readers.Declared reader;
  private final Path folder;

  private ReaderContract(Readers.Declared reader, Path folder) {
    this.reader = reader;
    this.folder = folder;
  }

  /**
   * By rule, what is wrong, or empty text.
   *
   * @param sample a small file of the reader's kind. A plug-in must have one
   */
  public static Map<String, String> check(Readers.Declared reader, Optional<URL> sample) {
    try {
      Path folder = Files.createTempDirectory("ecoplatoon");
      try {
        return new ReaderContract(reader, folder).check(sample);
      } finally {
        PathUtils.deleteDirectory(folder);
      }
    } catch (IOException fault) {
      throw new InputException(
          "the temporary files for the check failed: "
              + fault.getMessage()
              + ". Make room for them.");
    }
  }

  private Map<String, String> check(Optional<URL> given) throws IOException {
    Map<String, String> faults = new LinkedHashMap<>();
    faults.put("other files left alone", faultOf(this::leavesOtherFilesAlone));
    if (given.isPresent()) {
      Path sample =
          write(FilenameUtils.getName(given.get().getPath()), IOUtils.toByteArray(given.get()));
      faults.put("its sample", faultOf(() -> readsItsSample(sample)));
      faults.put("determinism", faultOf(() -> givesTheSameRowsAgain(sample)));
      faults.put("a damaged file", faultOf(() -> survivesDamage(sample)));
    } else if (reader.isPlugin()) {
      faults.put(
          "its sample",
          "It has none. Put a small file into the jar, and name it in plugin.xml, as in sample=\"sample.trk\".");
    }
    return faults;
  }

  private String faultOf(Runnable rule) {
    try {
      rule.run();
      return "";
    } catch (InputException fault) {
      return fault.message().toString().replace(folder + File.separator, "");
    }
  }

  /** Since a reader is asked of every file. */
  private void leavesOtherFilesAlone() {
    byte[] noise = new byte[4096];
    new Random(1).nextBytes(noise);
    byte[] table = "time_s,speed_mps\n0,10\n1,11\n".getBytes(StandardCharsets.UTF_8);
    for (Path other :
        List.of(
            write("table.csv", table),
            write("empty.txt", new byte[0]),
            write("noise.bin", noise))) {
      if (reader.load().recognises(ByteSource.of(other))) {
        throw new InputException(
            "It recognises "
                + other.getFileName()
                + ", which is not of its kind. Look for something that only its own files have.");
      }
    }
  }

  /**
   * The sample must give a drive, or be a table of drivers. It may leave open what only its user
   * can know, such as which vehicle is meant. A plug-in must name its columns and their units.
   */
  private void readsItsSample(Path sample) {
    if (!reader.load().recognises(ByteSource.of(sample))) {
      throw new InputException("It does not recognise its own sample.");
    }
    if (Table.open(sample).layout().names().contains("driver")) {
      FittedDrivers.read(sample);
      return;
    }
    try {
      SpeedLogReader.read(sample, ReadOptions.NONE);
    } catch (InputException question) {
      List<Mention> asked = question.message().mentions();
      if (reader.isPlugin()
          ? !asked.contains(ReadOptions.option("vehicle"))
              && !asked.contains(ReadOptions.option("gaps"))
          : asked.isEmpty()) {
        throw question;
      }
    }
  }

  private void givesTheSameRowsAgain(Path sample) {
    if (!rows(sample).equals(rows(sample))) {
      throw new InputException(
          "The same file gave different rows twice in a row. Keep no state in the reader.");
    }
  }

  /**
   * A file that is cut off may be read as far as it goes, or be refused. It must not crash the
   * reader.
   */
  private void survivesDamage(Path sample) {
    byte[] whole = InputFiles.read(sample, 64);
    for (int cut = 1; cut <= CUTS; cut++) {
      int length = whole.length * cut / (CUTS + 1);
      try {
        rows(write("cut-" + sample.getFileName(), Arrays.copyOf(whole, length)));
      } catch (ReaderFormat.Failure crash) {
        throw new InputException(
            "With its sample cut off after "
                + length
                + " bytes, "
                + crash.conduct()
                + ". Throw FormatException for a damaged file.");
      } catch (InputException refusedInWords) {
        continue;
      }
    }
  }

  private static List<Table.Row> rows(Path file) {
    List<Table.Row> rows = new ArrayList<>();
    Table.open(file).forEachRow((line, row) -> rows.add(row), warning -> {});
    return rows;
  }

  private Path write(String name, byte[] content) {
    try {
      return Files.write(folder.resolve(name), content);
    } catch (IOException fault) {
      throw InputException.cannot("write", folder, fault);
    }
  }
}
