package org.ecoplatoon.tasks.analysis;

import static org.ecoplatoon.tasks.Option.Trait.POSITIONAL;
import static org.ecoplatoon.tasks.Option.Trait.REQUIRED;

import java.util.List;
import org.ecoplatoon.tasks.Answers;
import org.ecoplatoon.tasks.Host;
import org.ecoplatoon.tasks.Jobs;
import org.ecoplatoon.tasks.Option;
import org.ecoplatoon.tasks.OptionType;
import org.ecoplatoon.tasks.Task;
import org.ecoplatoon.tasks.Work;

/** What a window offers in place of "tune DIR --resume", where no other option may be given. */
public final class FinishTuningTask implements Task<TuneTask.Frontier> {
  private static final Option TUNING =
      Option.of("--tuning DIR", "Tuning", "The folder of an unfinished tuning.")
          .as(OptionType.Place.FOLDER)
          .is(POSITIONAL, REQUIRED);

  @Override
  public List<Option> options() {
    return List.of(TUNING, Jobs.OPTION);
  }

  @Override
  public Work<TuneTask.Frontier> prepare(Answers answers, Host host) {
    return TuneTask.finish(answers.requiredPath(TUNING), answers, host);
  }
}
