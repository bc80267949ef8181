package org.ecoplatoon.data;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ecoplatoon.api.SpeedProfile;
import org.ecoplatoon.data.columns.SpeedUnit;
import org.ecoplatoon.data.drive.SpeedLog;
import org.ecoplatoon.data.drive.SpeedLogReader;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.input.Mention;
import org.ecoplatoon.input.Message;
import org.ecoplatoon.input.Vocabulary;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Two properties over every kind of file: advice leads to the right values, and no option is
 * ignored.
 */
@ExtendWith(Registry.class)
class AdviceTest {
  /** A change to the readers deserves more, which -Dadvice.seeds=12 gives. */
  private static final int SEEDS = Integer.getInteger("advice.seeds", 1);

  /** Its drive has few rows, since each of its files is read some thirty times. */
  private static final int PROBED_SEED = 4;

  private static final Vocabulary WITHOUT_FLAGS =
      new Vocabulary() {
        @Override
        public String name(Mention mention) {
          return "a field";
        }
      };

  /**
   * Each is wrong for every file, or asks for a change. Text that names no column, sheet or car
   * must be refused.
   */
  private static final List<String> PROBES =
      List.of(
          "timeUnit=min",
          "frameRate=7",
          "sampleTime=0.7",
          "vehicle=3",
          "join=45",
          "from=1",
          "to=3",
          "smooth=4",
          "gradeUnit=percent",
          "altitudeWindow=70",
          "column=nothing",
          "timeColumn=nothing",
          "idColumn=nothing",
          "gradeColumn=nothing",
          "vehicle=nothing",
          "sheet=nothing",
          "member=nothing",
          "variable=nothing",
          "leaderColumn=nothing",
          "gapColumn=nothing");

  @TempDir Path folder;

  private List<MadeUpFile> files(MadeUpDrive drive) throws IOException {
    return Stream.of(
            MadeUpTables.of(drive),
            MadeUpLayouts.of(drive),
            MadeUpMotions.of(drive),
            MadeUpContainers.of(drive, folder))
        .flatMap(List::stream)
        .toList();
  }

  /** In the order in which the message names them. */
  private static List<String> optionsIn(Message message) {
    String worded = message.worded(WITHOUT_FLAGS);
    assertFalse(worded.matches(".*--(?!fcd)[a-z].*"), "a flag that is only text: " + worded);
    return message.mentions().stream()
        .map(
            each ->
                Pattern.compile("-+([a-z])")
                    .matcher(((Mention.Option) each).flag().substring(2))
                    .replaceAll(letter -> letter.group(1).toUpperCase(Locale.ROOT)))
        .distinct()
        .toList();
  }

  /**
   * Follows every cure that the file's owner can give, and returns the options at the end of the
   * first.
   */
  private static ReadOptions follow(
      Path path, MadeUpFile file, ReadOptions given, String trail, Set<ReadOptions> seen) {
    double[] values;
    try {
      values = file.command().read(path, given);
    } catch (InputException refusal) {
      String longer = trail + "\n" + given + ": " + refusal.getMessage();
      List<String> named = optionsIn(refusal.message());
      assertTrue(
          file.command().options().containsAll(named), "an option that the command lacks" + longer);
      List<ReadOptions> cures =
          named.stream()
              .filter(name -> file.answers().containsKey(name) && !given.has(name))
              .map(name -> given.with(name, file.answers().getOrDefault(name, "")))
              .toList();
      assertFalse(cures.isEmpty(), "a dead end" + longer);
      return cures.stream()
          .filter(seen::add)
          .map(next -> follow(path, file, next, longer, seen))
          .toList()
          .stream()
          .findFirst()
          .orElse(given);
    }
    assertIsTheDrive(values, file, trail + "\n" + given);
    return given;
  }

  private static void assertIsTheDrive(double[] values, MadeUpFile file, String trail) {
    assertArrayEquals(
        file.command().expected(file.drive()), values, file.tolerance(), file + trail);
    assertEquals(file.drive().duration(), values[0], 1e-9, file + trail);
  }

  @Test
  void doingWhatTheMessageSaysEndsAtTheRightValues() throws IOException {
    List<Executable> checks = new ArrayList<>();
    for (int seed = 1; seed <= SEEDS; seed++) {
      for (MadeUpFile file : files(MadeUpDrive.of(seed))) {
        checks.add(() -> follow(file.writeTo(folder), file, ReadOptions.NONE, "", new HashSet<>()));
      }
    }
    assertAll(checks);
  }

  @Test
  void eachOptionChangesTheReadingAgreesWithItOrIsRefused() throws IOException {
    assertAll(files(MadeUpDrive.of(PROBED_SEED)).stream().map(file -> () -> probe(file)));
  }

  private void probe(MadeUpFile file) throws IOException {
    Path path = file.writeTo(folder);
    ReadOptions needed = follow(path, file, ReadOptions.NONE, "", new HashSet<>());
    double[] right = file.command().read(path, needed);
    file.answers()
        .forEach(
            (name, value) ->
                attempt(path, file.command(), needed, name + "=" + value)
                    .ifPresent(values -> assertIsTheDrive(values, file, " with " + name)));
    List<String> ignored =
        Stream.concat(
                PROBES.stream(),
                Stream.of("speedUnit=" + (file.drive().unit() == SpeedUnit.KMH ? "fps" : "kmh")))
            .filter(
                probe ->
                    attempt(path, file.command(), needed, probe)
                        .filter(values -> probe.endsWith("nothing") || Arrays.equals(values, right))
                        .isPresent())
            .toList();
    assertEquals(List.of(), ignored, "ignored by " + file);
  }

  /** Empty if the option is refused. A command that lacks it refuses it before any file is read. */
  private static Optional<double[]> attempt(
      Path path, ReadingCommand command, ReadOptions options, String option) {
    String[] parts = option.split("=");
    try {
      return command.options().contains(parts[0])
          ? Optional.of(command.read(path, options.with(parts[0], parts[1])))
          : Optional.empty();
    } catch (InputException refused) {
      assertTrue(
          refused.message().place().file().startsWith(path.toString()), refused.getMessage());
      optionsIn(refused.message());
      return Optional.empty();
    }
  }

  @Test
  void aTableIsNeverReadAsOneSeries() throws IOException {
    for (int seed = 1; seed <= SEEDS; seed++) {
      MadeUpDrive drive = MadeUpDrive.of(seed);
      for (MadeUpFile file :
          MadeUpTables.of(drive).stream()
              .filter(
                  each ->
                      each.answers().containsKey("timeColumn")
                          || each.answers().containsKey("idColumn"))
              .toList()) {
        var asSeries =
            new ReadOptions(
                Map.of(
                    "column",
                    "all",
                    "sampleTime",
                    "1",
                    "speedUnit",
                    "kmh",
                    "variable",
                    file.answers().getOrDefault("variable", "")));
        Path path = file.writeTo(folder);
        assertThrows(InputException.class, () -> SpeedLogReader.read(path, asSeries), file.kind());
      }
    }
  }

  @Test
  void aSavedStudyKeepsItsNumbersAndIsWarned() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("a.csv"), "time,v_mps\n10:00:00,1\n10:00:01,2\n10:00:02,3\n");
    for (Map.Entry<String, String> option :
        Map.of("timeUnit", "ms", "sampleTime", "3").entrySet()) {
      ReadOptions given = ReadOptions.NONE.with(option.getKey(), option.getValue());
      assertThrows(InputException.class, () -> SpeedLogReader.read(file, given));
      SpeedLog log = SpeedLogReader.read(file, given.savedAs(Set.of(option.getKey())));
      assertEquals(given.has("sampleTime") ? 6 : 2, log.profile().duration());
      assertEquals(option.getKey(), optionsIn(log.warnings().getFirst()).getFirst());
    }
  }

  /** The figures are those that come with the files. */
  @ParameterizedTest
  @CsvSource({
    "modelica.txt, speedUnit, mps, 40, 200, 10",
    "wltc-sheet.csv, timeColumn, Total elapsed time, 20, 250, 15",
    "gps-week.csv, speedUnit, mps, 20, 250, 15"
  })
  void aCaseAsksOneQuestion(
      String name, String option, String answer, double duration, double distance, double top) {
    Path file = Path.of("../../tests/org.ecoplatoon.tests/cases", name);
    Message question =
        assertThrows(InputException.class, () -> SpeedLogReader.read(file, ReadOptions.NONE))
            .message();
    assertEquals(List.of(option), optionsIn(question));
    SpeedProfile drive = SpeedLogReader.read(file, ReadOptions.NONE.with(option, answer)).profile();
    assertArrayEquals(
        new double[] {duration, distance, top},
        new double[] {drive.duration(), drive.distance(), drive.maxSpeed()},
        1e-9);
  }
}
