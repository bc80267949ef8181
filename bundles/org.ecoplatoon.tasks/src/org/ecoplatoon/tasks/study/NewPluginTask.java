package org.ecoplatoon.tasks.study;

import static org.ecoplatoon.tasks.Option.Trait.POSITIONAL;
import static org.ecoplatoon.tasks.Option.Trait.REQUIRED;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.ecoplatoon.study.plugins.PluginProject;
import org.ecoplatoon.tasks.Answers;
import org.ecoplatoon.tasks.Choice;
import org.ecoplatoon.tasks.Host;
import org.ecoplatoon.tasks.Option;
import org.ecoplatoon.tasks.OptionType;
import org.ecoplatoon.tasks.Output;
import org.ecoplatoon.tasks.Task;
import org.ecoplatoon.tasks.Work;

/** Writes the project of a plug-in. The outcome says what to do next. */
public final class NewPluginTask implements Task<String> {
  private static final List<String> KINDS = List.copyOf(PluginProject.kinds());
  private static final Option KIND =
      Option.of(
              "--kind KIND",
              "Kind",
              String.join(", ", KINDS).replaceFirst(", (\\S+)$", " or $1") + ".")
          .as(
              new OptionType.OneOf(
                  KINDS.stream()
                      .map(kind -> Choice.of(kind, PluginProject.titleOf(kind)))
                      .toList()))
          .is(POSITIONAL, REQUIRED);
  private static final Option OUT =
      Option.of("--out DIR", "Project folder", "A new or empty folder. Its name gives the id.")
          .as(OptionType.Place.NEW_FOLDER)
          .is(POSITIONAL, REQUIRED);

  @Override
  public List<Option> options() {
    return List.of(KIND, OUT);
  }

  @Override
  public Work<String> prepare(Answers answers, Host host) {
    String kind = answers.required(KIND);
    Path folder = host.place(answers.path(OUT), "my-" + kind, "").orElseThrow();
    var project = new PluginProject(kind, folder);
    return new Work<>(
        () -> "Writes the " + kind + " plug-in " + project.id() + ".",
        "project",
        Optional.of(new Output(folder, Optional::empty)),
        // Made anew, since that checks that the folder is still empty.
        progress -> new PluginProject(kind, folder).write());
  }
}
