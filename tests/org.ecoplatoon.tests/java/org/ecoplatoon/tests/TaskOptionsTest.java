package org.ecoplatoon.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ecoplatoon.tasks.Option;
import org.ecoplatoon.tasks.Task;
import org.ecoplatoon.tasks.analysis.BenchTask;
import org.ecoplatoon.tasks.analysis.CalibrateTask;
import org.ecoplatoon.tasks.analysis.FitEnergyTask;
import org.ecoplatoon.tasks.analysis.IdentifyTask;
import org.ecoplatoon.tasks.analysis.StressTask;
import org.ecoplatoon.tasks.analysis.TuneTask;
import org.ecoplatoon.tasks.results.CompareTask;
import org.ecoplatoon.tasks.results.ReproduceTask;
import org.ecoplatoon.tasks.results.TableTask;
import org.ecoplatoon.tasks.results.TrajectoryTask;
import org.ecoplatoon.tasks.results.WhyTask;
import org.ecoplatoon.tasks.study.ExportTask;
import org.ecoplatoon.tasks.study.NewPluginTask;
import org.ecoplatoon.tasks.study.NewSumoTask;
import org.ecoplatoon.tasks.study.RunTask;
import org.ecoplatoon.tasks.study.SumoCorridor;
import org.ecoplatoon.tasks.study.SumoMerge;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The terminal's side of the tasks' options. ToolsTest has the window's. */
class TaskOptionsTest {
  @TempDir Path folder;

  static Stream<Arguments> commands() {
    return Stream.of(
        Arguments.of("run", new RunTask()),
        Arguments.of("tune", new TuneTask()),
        Arguments.of("stress", new StressTask()),
        Arguments.of("identify", new IdentifyTask()),
        Arguments.of("calibrate", new CalibrateTask()),
        Arguments.of("fit-energy", new FitEnergyTask()),
        Arguments.of("bench", new BenchTask()),
        Arguments.of("export", new ExportTask()),
        Arguments.of("reproduce", new ReproduceTask()),
        Arguments.of("trajectory", new TrajectoryTask()),
        Arguments.of("why", new WhyTask()),
        Arguments.of("table", new TableTask()),
        Arguments.of("compare", new CompareTask()),
        Arguments.of("new-sumo-merge", new NewSumoTask(new SumoMerge())),
        Arguments.of("new-sumo-corridor", new NewSumoTask(new SumoCorridor())),
        Arguments.of("new-plugin", new NewPluginTask()));
  }

  @ParameterizedTest
  @MethodSource("commands")
  void everyOptionHasAFlagUnlessItIsTheWindows(String command, Task<?> task) throws Exception {
    List<String> words =
        List.of(
            Commands.run(folder, command, "--help", "--out", "x").out().split("[\\s=,.\\[\\]]+"));
    for (Option option : task.options()) {
      String word = option.has(Option.Trait.POSITIONAL) ? option.placeholder() : option.flag();
      assertEquals(!option.has(Option.Trait.WINDOW_ONLY), words.contains(word), word);
      assertFalse(
          option.has(Option.Trait.WINDOW_ONLY) && option.has(Option.Trait.TERMINAL_ONLY), word);
    }
  }

  @Test
  void theShellCompletesFlagsWordsAndFiles() throws Exception {
    String script = Commands.run(folder, "completion").out();
    assertTrue(script.contains("--max-time-gap"));
    assertTrue(script.contains("\"samples\" \"horizon\" \"followers\""));
    assertTrue(
        Pattern.compile("(?s)'?--train'?\\)\\s+local IFS.{0,200}compgen -f")
            .matcher(script)
            .find());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "bench --seconds 0 | --seconds is \"0\", but must be a number from 0.01 to 3600 s.",
        "bench --axes horizont | Did you mean \"horizon\"?",
        "identify a.csv --past 2.5 | --past is \"2.5\", but must be a whole number from 1 to 200.",
        "tune a.study --out t --max-time-gap 2,x | --max-time-gap is \"x\"",
        "calibrate a.csv --out c --set headway | must be NAME=VALUE",
        "calibrate a.csv | Missing required option: '--out=DIR'"
      })
  void aWrongValueIsRefusedBeforeAnyFileIsRead(String command, String cause) throws Exception {
    Commands.run(folder, (Object[]) command.split(" ")).expect(2, cause);
  }
}
