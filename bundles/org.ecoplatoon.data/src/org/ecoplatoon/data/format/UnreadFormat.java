package org.ecoplatoon.data.format;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ecoplatoon.data.source.Archive;
import org.ecoplatoon.data.source.ByteSource;
import org.ecoplatoon.input.InputException;

/**
 * A format that is recognised, so that its error can say how to convert it.
 *
 * @param cure sentences, in which FILE stands for the file's name in quotes
 */
record UnreadFormat(String description, Predicate<ByteSource> test, String cure)
    implements FileFormat {
  private static final String UNPACK =
      "Unpack it, and name the unpacked file. Archives in zip, tar, gzip and bzip2 need no unpacking.";
  private static final String SPREADSHEET =
      "Open it in a spreadsheet program, and save it as xlsx or CSV.";
  private static final String AS_V7 =
      "Read the file that this line writes in MATLAB or Octave: s = load(FILE); save('plain.mat', '-struct', 's', '-v7')";
  private static final String PYTHON = "Read the file that this line of Python writes: ";
  private static final String TO_CSV = ".to_csv('plain.csv')";

  /** The numbers that pandas gives to columns without names would be read as a first sample. */
  private static final String NAME_COLUMNS =
      ".rename(columns=lambda c: f'c{c + 1}' if isinstance(c, int) else c)";

  private static final Pattern JSON =
      Pattern.compile(
          "\\s*+((\\[\\s*+)*+\\{\\s*+\"[^\"]*+\"\\s*+:|(\\[\\s*+)++-?\\d[\\d.eE+-]*+\\s*+,)");

  /** A table may have a line of JSON as its title. */
  private static final Pattern JSON_TITLE = Pattern.compile("\\s*+\\{.*}\\h*+\\R\\s*+[^\\s{]");

  private static final List<UnreadFormat> ALL =
      List.of(
          new UnreadFormat(
              "a MATLAB file of version 7.3",
              source -> source.has(0, "MATLAB 7.3") || source.has(124, "\0\2IM"),
              AS_V7),
          new UnreadFormat("a MATLAB file of version 4", UnreadFormat::isMat4, AS_V7),
          new UnreadFormat(
              "a file in Octave's own format",
              source -> source.has(0, "Octave-1-") || isOctaveWorkspace(source),
              AS_V7.replace("MATLAB or ", "")),
          signed(
              "an HDF5 file",
              0,
              "\u0089HDF\r\n",
              "Load its times and speeds with h5py, and save them with numpy.savez. If pandas wrote it, read the file that this line of Python writes: import pandas; pandas.read_hdf(FILE)"
                  + TO_CSV),
          signed(
              "a Parquet file",
              0,
              "PAR1\u0015",
              PYTHON + "import pandas; pandas.read_parquet(FILE)" + TO_CSV),
          signed(
              "an Arrow or Feather file",
              0,
              "ARROW1\0",
              PYTHON + "import pandas; pandas.read_feather(FILE)" + TO_CSV),
          new UnreadFormat(
              "a pickle of Python objects",
              source ->
                  Stream.of("\2", "\3", "\4\u0095", "\5\u0095")
                      .anyMatch(protocol -> source.has(0, "\u0080" + protocol)),
              "A pickle can run any code. If you trust it, read the file that this line of Python writes: import pandas; pandas.DataFrame(pandas.read_pickle(FILE))"
                  + NAME_COLUMNS
                  + TO_CSV),
          signed(
              "a ROS bag",
              0,
              "#ROSBAG V",
              "Export the topic with the speeds, as in: rostopic echo -p -b FILE /TOPIC > plain.csv"),
          signed(
              "an MCAP recording, such as a ROS 2 bag",
              0,
              "\u0089MCAP",
              "Export the topic with the speeds as CSV, for instance from PlotJuggler or Foxglove."),
          signed(
              "an SQLite database, such as a ROS 2 bag",
              0,
              "SQLite format 3\0",
              "Export a bag's topic as CSV, for instance from PlotJuggler, or a table as in: sqlite3 -header -csv FILE 'select * from TABLE' > plain.csv"),
          new UnreadFormat(
              "an ASAM MDF measurement",
              source -> source.has(0, "MDF     ") || source.has(0, "UnFinMF "),
              PYTHON + "import asammdf; asammdf.MDF(FILE).to_dataframe()" + TO_CSV),
          signed(
              "a TDMS measurement",
              0,
              "TDSm",
              PYTHON
                  + "import nptdms; nptdms.TdmsFile(FILE).as_dataframe(time_index=True)"
                  + TO_CSV),
          new UnreadFormat(
              "a netCDF file",
              source -> source.has(0, "CDF\1") || source.has(0, "CDF\2"),
              PYTHON + "import xarray; xarray.open_dataset(FILE).to_dataframe()" + TO_CSV),
          new UnreadFormat(
              "a data file of R",
              source ->
                  source.has(0, "RDX2\n") || source.has(0, "RDX3\n") || source.has(0, "X\n\0\0\0"),
              "Load it in R, and save its table with write.csv."),
          signed("a FIT activity file", 8, ".FIT", "Export the activity as GPX or CSV."),
          signed(
              "a PDF document",
              0,
              "%PDF-",
              "Copy its table into a spreadsheet program, and save that as xlsx or CSV."),
          new UnreadFormat(
              "a picture",
              source -> source.has(0, "\u0089PNG") || source.has(0, "\u00ff\u00d8\u00ff"),
              "Name a file with the times and the speeds as numbers."),
          signed("a 7z archive", 0, "7z\u00bc\u00af", UNPACK),
          signed("a RAR archive", 0, "Rar!\u001a", UNPACK),
          signed("compressed with xz", 0, "\u00fd7zXZ", UNPACK),
          signed("compressed with Zstandard", 0, "(\u00b5/\u00fd", UNPACK),
          signed("compressed with LZ4", 0, "\4\"M\u0018", UNPACK),
          zipped(
              "an OpenDocument file, such as an ods workbook",
              "META-INF/manifest\\.xml",
              SPREADSHEET),
          zipped("an xlsb workbook", "xl/workbook\\.bin", SPREADSHEET),
          zipped("a Numbers workbook", "Index/Document\\.iwa", SPREADSHEET),
          zipped(
              "a Word or PowerPoint document",
              "word/document\\.xml|ppt/presentation\\.xml",
              "Copy its table into a spreadsheet program, and save that as xlsx or CSV."),
          zipped(
              "a Simulink model",
              "simulink/blockdiagram\\.xml",
              "Run it, and save its times and speeds in a MAT file."),
          zipped(
              "a PyTorch file",
              "[^/]+/data\\.pkl",
              "Load it in Python, and save its times and speeds with numpy.savez."),
          new UnreadFormat(
              "a workbook in a format from before Excel 97",
              source ->
                  Stream.of("\t\0\4\0", "\t\2\6\0", "\t\4\6\0", "\t\b\b\0", "\t\b\u0010\0")
                      .anyMatch(start -> source.has(0, start)),
              SPREADSHEET),
          new UnreadFormat("a web archive", source -> source.has(0, "MIME-Version:"), SPREADSHEET),
          signed(
              "a pointer to a file in Git LFS",
              0,
              "version https://git-lfs",
              "Fetch the file itself with: git lfs pull"),
          new UnreadFormat(
              "JSON",
              source ->
                  JSON.matcher(source.startAsText()).lookingAt()
                      && !JSON_TITLE.matcher(source.startAsText()).lookingAt(),
              "Read the file that this line of Python writes, with lines=True if each line is a sample: import pandas; pandas.read_json(FILE, lines=False, convert_dates=False)"
                  + NAME_COLUMNS
                  + ".to_csv('plain.csv', index=False)"));

  static Optional<UnreadFormat> of(ByteSource source) {
    return ALL.stream().filter(format -> format.recognises(source)).findFirst();
  }

  private static UnreadFormat signed(
      String description, int offset, String signature, String cure) {
    return new UnreadFormat(description, source -> source.has(offset, signature), cure);
  }

  private static UnreadFormat zipped(String description, String member, String cure) {
    Predicate<String> tells = Pattern.compile(member).asMatchPredicate();
    return new UnreadFormat(
        description,
        source ->
            Archive.isZip(source)
                && Archive.of(source).orElseThrow().names().stream().anyMatch(tells),
        cure);
  }

  /** It has no signature: its first matrix starts with a type, a size and a name. */
  private static boolean isMat4(ByteSource source) {
    byte[] start = source.start();
    return start.length > 21
        && Stream.of(ByteOrder.LITTLE_ENDIAN, ByteOrder.BIG_ENDIAN)
            .map(order -> ByteBuffer.wrap(start).order(order))
            .anyMatch(
                header ->
                    Integer.toString(header.getInt(0)).matches("(10|)[0-5]?[0-2]")
                        && (header.getInt(12) & ~1) == 0
                        && header.getInt(16) > 1
                        && header.getInt(16) <= 64
                        && Character.isLetter(start[20])
                        && source.has(19 + header.getInt(16), "\0"));
  }

  /**
   * One matrix in Octave's text is a table under comments, but several would run into each other.
   */
  private static boolean isOctaveWorkspace(ByteSource source) {
    if (!source.has(0, "# Created by Octave")) {
      return false;
    }
    try (var lines = new TextLines(source)) {
      int variables = 0;
      while (variables < 2 && lines.advance()) {
        variables += lines.text().matches("# (name|ndims|base, limit).*") ? 1 : 0;
      }
      return variables > 1;
    } catch (IOException fault) {
      throw source.cannotRead(fault);
    }
  }

  @Override
  public boolean recognises(ByteSource source) {
    return test.test(source);
  }

  @Override
  public Part open(ByteSource source, String wanted) {
    throw refusal(source);
  }

  InputException refusal(ByteSource source) {
    // A name that the languages of the cures would need quoted in different ways is left to the
    // user.
    String name = source.name().matches("[\\p{L}\\p{N}_ .,+()-]+") ? source.name() : "NAME";
    return source.refusal(
        "this is "
            + description
            + ", which EcoPlatoon does not read. "
            + (source.packing().isEmpty() ? "" : "Unpack it first. ")
            + cure.replace("FILE", "'" + name + "'"));
  }
}
