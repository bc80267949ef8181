package org.ecoplatoon.cli.slurm;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Stack;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.ecoplatoon.cli.console.ExitCodes;
import org.ecoplatoon.cli.console.Terminal;
import org.ecoplatoon.cli.options.OptionsCommand;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.input.Wording;
import org.ecoplatoon.results.ResultFolder;
import org.ecoplatoon.results.Shard;
import org.ecoplatoon.results.Submission;
import org.ecoplatoon.results.writing.OutputFolder;
import org.ecoplatoon.results.writing.OverwritePolicy;
import org.ecoplatoon.results.writing.PreparedStudy;
import org.ecoplatoon.tasks.Answers;
import org.ecoplatoon.tasks.Jobs;
import org.ecoplatoon.tasks.Option;
import org.ecoplatoon.tasks.study.Destination;
import org.ecoplatoon.tasks.study.StudyChoice;
import picocli.CommandLine;
import picocli.CommandLine.Command;

@Command(
    name = "submit",
    description =
        "Send a study to Slurm as a job array with a merge job. Given again, it sends only what is missing.",
    footer = {
      "  ecoplatoon submit examples/paper.study --out results --shards 8 --time 10",
      "  ecoplatoon submit results --time 30 --sbatch=--qos=long"
    })
public final class SubmitCommand extends OptionsCommand {
  /** What Slurm's default MaxArraySize allows. */
  private static final int MOST_SHARDS = 1000;

  private static final Option SHARDS =
      Option.inTerminal("--shards N", "Tasks of the array.")
          .whole(16, 1, MOST_SHARDS)
          .byDefault("16, and one for each case at most");
  private static final Option CPUS =
      Option.inTerminal("--cpus N", "Cores for each task.").whole(1, 1, Jobs.MOST);
  private static final Option MAX_TASKS =
      Option.inTerminal("--max-tasks N", "How many tasks may run at a time.")
          .whole(1, 1, MOST_SHARDS)
          .byDefault("any number");
  private static final Option DRY_RUN =
      Option.inTerminal(
          "--dry-run", "Write the folder and its job scripts, and print the calls of sbatch.");

  /** These go to sbatch as they are. */
  private static final List<Option> PASSED_ON =
      List.of(
          Option.inTerminal("--time LIMIT", "For each task, in minutes or as HH:MM:SS."),
          Option.inTerminal("--mem SIZE", "For each task, such as 2G."),
          Option.inTerminal("--partition NAME", "Slurm's partition."),
          Option.inTerminal("--account NAME", "Slurm's account."),
          Option.inTerminal(
              "--clusters NAMES",
              "Slurm's cluster; of several, it takes the one that can start first."));

  @CommandLine.Option(
      names = "--sbatch",
      paramLabel = "OPTION",
      parameterConsumer = AnyText.class,
      description = "Any other option of sbatch, such as --sbatch=--qos=long.")
  private List<String> extra = new ArrayList<>();

  private boolean dryRun;

  /**
   * Otherwise picocli refuses a value that is also an option of this command, such as --clusters.
   */
  static final class AnyText implements CommandLine.IParameterConsumer {
    @Override
    @NonNullByDefault({})
    public void consumeParameters(
        Stack<String> arguments,
        CommandLine.Model.ArgSpec option,
        CommandLine.Model.CommandSpec command) {
      ((SubmitCommand) command.userObject()).extra.add(arguments.isEmpty() ? "" : arguments.pop());
    }
  }

  public SubmitCommand() {
    super(
        Stream.concat(
                StudyChoice.and(
                    Destination.OUT,
                    Destination.OVERWRITE,
                    Destination.RESUME,
                    SHARDS,
                    CPUS,
                    MAX_TASKS,
                    DRY_RUN)
                    .stream(),
                PASSED_ON.stream())
            .toList(),
        Loads.PROGRAMS);
  }

  @Override
  public Integer call() {
    Answers answers = answers();
    dryRun = answers.has(DRY_RUN);
    OverwritePolicy policy = Destination.policy(answers, OverwritePolicy.CONTINUE);
    Path folder = Destination.folder(answers, StudyChoice.resultFolder(answers));
    PreparedStudy prepared = StudyChoice.prepare(answers, host, answers.path(Destination.OUT));
    if (!prepared.snapshot().manifest().shard().isWhole()) {
      throw new InputException(
          "this is only "
              + prepared.snapshot().manifest().shard()
              + ". Submit the study, or the folder of the whole.");
    }
    if (dryRun && policy == OverwritePolicy.REPLACE && ResultFolder.isOne(folder)) {
      throw new InputException(
          folder
              + ": a dry run does not replace results. Give it another folder, or leave --overwrite out.");
    }
    Optional<Submission> earlier =
        Optional.of(folder).filter(Submission::isIn).map(Submission::read);
    int count =
        shardCount(
            answers,
            folder,
            earlier.filter(each -> policy != OverwritePolicy.REPLACE),
            prepared.plan().cases());
    var slurm =
        new Slurm(
            folder,
            SbatchOptions.of(sbatchOptions(answers), System.getenv(), count, Terminal::warn),
            dryRun);
    JobQueue before = slurm.queue(earlier.map(Submission::clusters).orElse(List.of()));
    if (policy == OverwritePolicy.REPLACE && !before.jobs().isEmpty()) {
      throw new InputException(
          folder
              + ": jobs for this folder are still queued. End them first: "
              + before.cancelCommand());
    }
    try (OutputFolder output = OutputFolder.claim(folder, prepared.snapshot(), policy)) {
      if (policy == OverwritePolicy.REPLACE) {
        output.dropSubmission();
      }
      if (output.results().isFinished()) {
        System.out.println(folder + " is complete, so nothing was submitted.");
        return ExitCodes.DONE;
      }
      Submission submission =
          Submission.isIn(folder) ? Submission.read(folder) : Submission.create(folder, count);
      JobScripts.write(output.results(), submission, host.timeout());
      send(slurm, submission, folder);
      return ExitCodes.DONE;
    }
  }

  private static int shardCount(
      Answers answers, Path folder, Optional<Submission> earlier, int cases) {
    int wanted = Math.min(cases, answers.whole(SHARDS));
    int count = earlier.map(Submission::shards).orElse(wanted);
    if (answers.has(SHARDS) && wanted != count) {
      throw new InputException(
          folder
              + ": this was split into "
              + Wording.count(count, "shard")
              + ". Leave --shards out, or add --overwrite to start again.");
    }
    return count;
  }

  private void send(Slurm slurm, Submission submission, Path folder) {
    // The queue before the folders, or a task that ends in between would count as missing.
    JobQueue queue = slurm.queue(submission.clusters());
    List<Integer> unfinished = submission.unfinished(folder);
    List<Integer> missing = unfinished.stream().filter(each -> !queue.hasShard(each)).toList();
    System.out.println(
        "Of "
            + Wording.count(submission.shards(), "shard")
            + ": "
            + (submission.shards() - unfinished.size())
            + " finished, "
            + (unfinished.size() - missing.size())
            + " queued or running, "
            + missing.size()
            + " to submit.");
    if (!missing.isEmpty() || !queue.hasMerge()) {
      List<String> destination = queue.destination(slurm.options().clusters());
      // Before sbatch too, so that no job is on a cluster that the folder does not know of.
      noteClusters(submission, folder, destination);
      List<JobQueue.Job> awaited = new ArrayList<>(queue.jobs());
      if (!missing.isEmpty()) {
        awaited.add(slurm.submitShards(missing, destination));
        announce(awaited.getLast().description() + " runs shards " + Shard.ranges(missing) + ".");
      }
      JobQueue.Job merge = slurm.submitMerge(awaited, destination);
      noteClusters(submission, folder, List.of(merge.cluster()));
      announce(merge.description() + " merges them into " + folder + ".");
    }
    announce(
        "The logs are in "
            + folder.resolve(ResultFolder.CLUSTER).resolve(JobScripts.LOGS)
            + ". If a job fails, give this command again.");
  }

  private void noteClusters(Submission submission, Path folder, List<String> names) {
    if (!dryRun) {
      submission.noteClusters(folder, names);
    }
  }

  private void announce(String message) {
    if (!dryRun) {
      System.out.println(message);
    }
  }

  private List<String> sbatchOptions(Answers answers) {
    List<String> options = new ArrayList<>(List.of("--cpus-per-task=" + answers.whole(CPUS)));
    for (Option option : PASSED_ON) {
      answers
          .text(option)
          .filter(value -> !value.isEmpty())
          .ifPresent(value -> options.add(option.flag() + "=" + value));
    }
    options.addAll(extra);
    answers.text(MAX_TASKS).ifPresent(count -> options.add("--array=%" + count));
    return options;
  }
}
