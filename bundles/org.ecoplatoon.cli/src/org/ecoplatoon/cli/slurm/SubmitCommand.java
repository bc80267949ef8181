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
import org.ecoplatoon.cli.options.OptionRange;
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
import org.ecoplatoon.tasks.study.Destination;
import org.ecoplatoon.tasks.study.StudyChoice;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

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

  private static final int USUAL_SHARDS = 16;

  @Option(
      names = "--shards",
      paramLabel = "N",
      description = "Tasks of the array; default: 16, and one for each case at most.")
  private Optional<Integer> shards = Optional.empty();

  @Option(names = "--cpus", paramLabel = "N", description = "Cores for each task; default: 1.")
  private int cpus = 1;

  @Option(
      names = "--time",
      paramLabel = "LIMIT",
      description = "For each task, in minutes or as HH:MM:SS.")
  private String time = "";

  @Option(names = "--mem", paramLabel = "SIZE", description = "For each task, such as 2G.")
  private String memory = "";

  @Option(names = "--partition", paramLabel = "NAME", description = "Slurm's partition.")
  private String partition = "";

  @Option(names = "--account", paramLabel = "NAME", description = "Slurm's account.")
  private String account = "";

  @Option(
      names = "--clusters",
      paramLabel = "NAMES",
      description = "Slurm's cluster; of several, it takes the one that can start first.")
  private String clusters = "";

  @Option(
      names = "--max-tasks",
      paramLabel = "N",
      description = "How many tasks may run at a time; default: any number.")
  private Optional<Integer> maxTasks = Optional.empty();

  @Option(
      names = "--sbatch",
      paramLabel = "OPTION",
      parameterConsumer = AnyText.class,
      description = "Any other option of sbatch, such as --sbatch=--qos=long.")
  private List<String> extra = new ArrayList<>();

  @Option(
      names = "--dry-run",
      description = "Write the folder and its job scripts, and print the calls of sbatch.")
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
        StudyChoice.and(Destination.OUT, Destination.OVERWRITE, Destination.RESUME),
        Loads.PROGRAMS);
  }

  @Override
  public Integer call() {
    shards.ifPresent(count -> OptionRange.require("--shards", count, 1, MOST_SHARDS));
    maxTasks.ifPresent(count -> OptionRange.require("--max-tasks", count, 1, MOST_SHARDS));
    OptionRange.require("--cpus", cpus, 1, Jobs.MOST);
    Answers answers = answers();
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
            folder,
            earlier.filter(each -> policy != OverwritePolicy.REPLACE),
            prepared.plan().cases());
    var slurm =
        new Slurm(
            folder,
            SbatchOptions.of(sbatchOptions(), System.getenv(), count, Terminal::warn),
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

  private int shardCount(Path folder, Optional<Submission> earlier, int cases) {
    int wanted = Math.min(cases, shards.orElse(USUAL_SHARDS));
    int count = earlier.map(Submission::shards).orElse(wanted);
    if (shards.isPresent() && wanted != count) {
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

  private List<String> sbatchOptions() {
    List<String> options = new ArrayList<>(List.of("--cpus-per-task=" + cpus));
    Stream.of(
            "--time=" + time,
            "--mem=" + memory,
            "--partition=" + partition,
            "--account=" + account,
            "--clusters=" + clusters)
        .filter(each -> !each.endsWith("="))
        .forEach(options::add);
    options.addAll(extra);
    maxTasks.ifPresent(count -> options.add("--array=%" + count));
    return options;
  }
}
