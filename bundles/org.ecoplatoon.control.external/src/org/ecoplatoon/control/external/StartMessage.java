package org.ecoplatoon.control.external;

import java.util.List;
import java.util.regex.Pattern;
import org.ecoplatoon.api.ControlContext;
import org.ecoplatoon.api.Decimals;
import org.ecoplatoon.api.Measurement;
import org.ecoplatoon.api.PlatoonLayout;
import org.ecoplatoon.api.QueueStart;
import org.ecoplatoon.api.Signal;
import org.ecoplatoon.api.internal.SoftwareWatch;
import org.ecoplatoon.api.internal.StepLines;
import org.ecoplatoon.api.internal.TypeFacts;

/**
 * What a program is told before its run.
 *
 * @param values its own, each as NAME=VALUE without blanks
 * @param alwaysTypes whether it gets the types even if no follower has one. A program from before
 *     there were types may have no room for the longer line.
 */
record StartMessage(
    ControlContext context, List<String> values, Data data, Wishes wishes, boolean alwaysTypes) {

  private static final Pattern NAME_AND_VERSION = Pattern.compile("\\S.{0,60} \\S{1,60}");

  /** Which training drive it gets. */
  enum Data {
    NONE,
    MEASURED,
    DENOISED;

    static Data of(boolean wanted, boolean denoised) {
      return !wanted ? NONE : denoised ? DENOISED : MEASURED;
    }

    List<Measurement> in(ControlContext context) {
      return switch (this) {
        case NONE -> List.of();
        case MEASURED -> context.collectedData();
        case DENOISED -> context.denoisedData();
      };
    }
  }

  /** Returns once the program is ready. */
  RunningProgram sendTo(
      Process process, double startTimeout, double stepTimeout, List<Signal> signals) {
    TypeFacts types = TypeFacts.of(context.layout(), context::vehicleType);
    var child = new LineProcess(process, context);
    List<String> parts =
        List.of(child.exchange(text(types), startTimeout, types).split("\\s*;\\s*", -1));
    String greeting = parts.getFirst();
    boolean offersCopies = greeting.equals("ready for copies");
    if (!offersCopies && !greeting.equals("ready")) {
      throw child.fault("answered \"" + greeting + "\" to the start, not \"ready\"");
    }
    for (String software : parts.subList(1, parts.size())) {
      if (!NAME_AND_VERSION.matcher(software).matches()) {
        throw child.fault(
            "answered \""
                + software
                + "\" after \"ready;\", not a name and a version such as \"Octave 8.4\"");
      }
      SoftwareWatch.note(software);
    }
    return new RunningProgram(child, wishes, offersCopies, stepTimeout, signals);
  }

  private String text(TypeFacts types) {
    PlatoonLayout layout = context.layout();
    List<Measurement> samples = data.in(context);
    var start =
        new StringBuilder(
            "start protocol=1 step="
                + Decimals.format(context.timeStep())
                + " platoon="
                + layout.letters());
    start.append(
        " minCommand="
            + context.minCommand()
            + " maxCommand="
            + context.maxCommand()
            + " seed="
            + StepLines.seedOf(context));
    values.forEach(value -> start.append(" " + value));
    if (alwaysTypes || types.hasAnyType()) {
      types.words().forEach(word -> start.append(" " + word));
    }
    if (wishes.preview()) {
      start.append(" preview=" + Decimals.format(context.previewTime()));
    }
    if (wishes.wholeTrip()) {
      start.append(" wholeTrip=true");
    }
    List<QueueStart> queue = wishes.queueData() ? context.queueData() : List.of();
    if (wishes.queueData()) {
      start.append(" queued=" + queue.size());
    }
    start.append(" samples=" + samples.size());
    samples.forEach(sample -> start.append("\n" + StepLines.sample(sample, layout)));
    queue.forEach(each -> start.append("\n" + StepLines.queue(each)));
    return start.toString();
  }
}
