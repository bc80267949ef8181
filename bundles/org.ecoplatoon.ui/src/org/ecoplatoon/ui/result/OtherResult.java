package org.ecoplatoon.ui.result;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.ecoplatoon.report.FolderComparison;
import org.ecoplatoon.results.NearbyResults;
import org.ecoplatoon.results.statistics.LoadedResult;
import org.ecoplatoon.ui.widgets.BackgroundWork;
import org.ecoplatoon.ui.widgets.Dialogs;
import org.ecoplatoon.ui.widgets.StatusLine;
import org.ecoplatoon.ui.widgets.WatchedValue;
import org.ecoplatoon.ui.widgets.Widgets;

/** The result that another is compared with. Several pages show the same choice. */
final class OtherResult {
  private static final int CHOOSER_WIDTH = 250;
  private static final int MOST_CHANGES = 8;
  private static final int MOST_IN_TIP = 36;

  private record Read(LoadedResult result, List<String> changes) {}

  private record Status(String text, String tip, boolean isError) {}

  private final LoadedResult own;
  private final Optional<Path> previous;
  private final BackgroundWork reader;
  private final WatchedValue<List<Path>> offered;
  private final WatchedValue<Optional<LoadedResult>> loaded = new WatchedValue<>(Optional.empty());
  private final WatchedValue<Status> status = new WatchedValue<>(new Status("", "", false));
  private Path chosen;

  /** It starts with the previous run, or else with the result itself. */
  OtherResult(Composite page, LoadedResult own, Optional<Path> previous) {
    this.own = own;
    this.previous = previous;
    Path path = own.folder().path();
    chosen = previous.orElse(path);
    offered = new WatchedValue<>(List.of(path));
    reader = new BackgroundWork(page, message -> status.set(new Status(message, "", true)));
    var lister = new BackgroundWork(page, message -> status.set(new Status(message, "", true)));
    Runnable list =
        () -> lister.submit(0, cancelled -> NearbyResults.withOwnFirst(path), this::offer);
    page.addListener(SWT.Activate, event -> list.run());
    list.run();
    choose(chosen);
  }

  /** Empty while it is being read, and if that has failed. */
  WatchedValue<Optional<LoadedResult>> loaded() {
    return loaded;
  }

  private void offer(List<Path> more) {
    offered.set(Stream.concat(offered.get().stream(), more.stream()).distinct().toList());
  }

  private void choose(Path folder) {
    boolean isOwn = NearbyResults.areSame(folder, own.folder().path());
    chosen = isOwn ? own.folder().path() : folder;
    offer(List.of(chosen));
    reader.cancel();
    status.set(new Status(isOwn ? "" : "Reading " + name(folder) + "\u2026", "", false));
    loaded.set(Optional.of(own).filter(each -> isOwn));
    if (!isOwn) {
      reader.submit(
          0,
          cancelled -> {
            LoadedResult other = LoadedResult.read(folder);
            return new Read(other, FolderComparison.differences(other, own));
          },
          read -> {
            status.set(changes(read.changes()));
            loaded.set(Optional.of(read.result()));
          });
    }
  }

  private Status changes(List<String> changes) {
    if (changes.size() > MOST_CHANGES) {
      return new Status(
          "The two studies differ in " + changes.size() + " values. Point here to see them.",
          changes.stream().limit(MOST_IN_TIP).collect(Collectors.joining("\n"))
              + (changes.size() > MOST_IN_TIP ? "\n\u2026" : ""),
          false);
    }
    return new Status(
        changes.isEmpty()
            ? "The two studies are the same."
            : "From that study to this one:  " + String.join(";  ", changes),
        "",
        false);
  }

  private String name(Path folder) {
    Path path = own.folder().path();
    if (folder.equals(path)) {
      return "this result";
    }
    boolean beside = NearbyResults.areSame(folder.resolveSibling(""), path.resolveSibling(""));
    return (beside ? String.valueOf(folder.getFileName()) : folder.toString())
        + (previous.equals(Optional.of(folder)) ? " (previous)" : "");
  }

  /** A list, in a parent with a grid. Its last item asks for a folder from elsewhere. */
  void addChooser(Composite parent) {
    Combo list = Widgets.named("other result", Widgets.combo(parent, List.of(), 0));
    GridDataFactory.swtDefaults().hint(CHOOSER_WIDTH, SWT.DEFAULT).applyTo(list);
    offered.watch(
        list,
        paths -> {
          Widgets.offer(
              list,
              Stream.concat(paths.stream().map(this::name), Stream.of("Other Folder\u2026"))
                  .toList(),
              "");
          list.select(paths.indexOf(chosen));
        });
    Widgets.onSelection(
        () -> {
          List<Path> paths = offered.get();
          if (list.getSelectionIndex() < paths.size()) {
            choose(paths.get(list.getSelectionIndex()));
          } else {
            list.select(paths.indexOf(chosen));
            Dialogs.folder(
                    list.getShell(),
                    "Result to Compare With",
                    own.folder().path().resolveSibling(""))
                .ifPresent(this::choose);
          }
        },
        list);
  }

  /** A line on how the two studies differ, or on why the other cannot be read. */
  void addChanges(Composite page) {
    var line = new StatusLine(page, "differences");
    status.watch(
        page,
        now -> {
          line.say(now.text(), now.isError());
          line.label().setToolTipText(Widgets.literal(now.tip()));
        });
  }
}
