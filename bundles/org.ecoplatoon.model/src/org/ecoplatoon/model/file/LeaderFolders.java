package org.ecoplatoon.model.file;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.input.InputFiles;
import org.ecoplatoon.input.Wording;
import org.ecoplatoon.model.Elements;
import org.ecoplatoon.model.Leaders;
import org.ecoplatoon.model.study.LeaderSpec;
import org.ecoplatoon.model.study.Study;

/** Turns each leader that names a folder into one leader for each file in it. */
public final class LeaderFolders {
  /**
   * What became of a study's leaders.
   *
   * @param origins for each leader, the place in the study's list of the one that it came from
   * @param warnings about what was passed over
   */
  public record Expansion(List<Integer> origins, List<String> warnings) {}

  /** What lies beside data without being any. Every other file must be readable as speeds. */
  private static final Pattern NO_DATA =
      Pattern.compile(
          "(?is)(readme|licen[cs]e|notice)([.].*)?|thumbs[.]db|desktop[.]ini|~[$].*|.*_(recording|tracks)meta[.]csv|.*[.](md|pdf|docx?|html?|png|jpe?g|svg|study|py|m|r|sh|ipynb|osm|xodr)");

  private LeaderFolders() {}

  /** Changes the study, and gives its leaders names that differ. */
  public static Expansion expand(Study study, Path studyFile) {
    List<Integer> origins = new ArrayList<>();
    List<String> warnings = new ArrayList<>();
    List<LeaderSpec> leaders = new ArrayList<>();
    boolean hasFolder = false;
    for (LeaderSpec leader : study.getLeaders()) {
      Path place = InputFiles.namedIn(leader.getFile(), studyFile);
      if (Elements.readsFile(leader) && Files.isDirectory(place)) {
        hasFolder = true;
        speedFiles(place, warnings).forEach(name -> leaders.add(member(leader, name)));
      } else {
        leaders.add(leader);
      }
      origins.addAll(
          Collections.nCopies(leaders.size() - origins.size(), study.getLeaders().indexOf(leader)));
    }
    if (leaders.size() > Leaders.MOST) {
      throw InputException.in(
          studyFile,
          "this has "
              + leaders.size()
              + " leaders, but the limit is "
              + Leaders.MOST
              + ". Split them over several studies.");
    }
    study.getLeaders().clear();
    study.getLeaders().addAll(leaders);
    if (hasFolder || Leaders.areAnAxis(study)) {
      label(study, studyFile);
    }
    return new Expansion(List.copyOf(origins), List.copyOf(warnings));
  }

  private static LeaderSpec member(LeaderSpec folder, String name) {
    LeaderSpec member = EcoreUtil.copy(folder);
    member.setFile(folder.getFile() + "/" + name);
    if (!folder.getLabel().isEmpty()) {
      member.setLabel(folder.getLabel() + "/" + Wording.printable(name));
    }
    return member;
  }

  private static List<String> speedFiles(Path folder, List<String> warnings) {
    Map<Boolean, List<String>> byUse;
    try (Stream<Path> entries = Files.list(folder)) {
      byUse =
          entries
              .map(each -> String.valueOf(each.getFileName()))
              .filter(name -> !name.startsWith("."))
              .sorted()
              .collect(
                  Collectors.partitioningBy(
                      name ->
                          !Files.isDirectory(folder.resolve(name))
                              && !NO_DATA.matcher(name).matches()));
    } catch (IOException fault) {
      throw InputException.cannot("read", folder, fault);
    }
    List<String> used = byUse.getOrDefault(true, List.of());
    List<String> passedOver = byUse.getOrDefault(false, List.of());
    if (used.isEmpty()) {
      throw InputException.in(
          folder,
          "this folder holds no file of speeds, and folders within it are not searched. Name the folder that has the files.");
    }
    if (!passedOver.isEmpty()) {
      warnings.add(
          "in the leaders' folder "
              + Wording.quote(String.valueOf(folder.toAbsolutePath().normalize().getFileName()))
              + ", these were passed over, as they are folders or no tables: "
              + Wording.list(passedOver));
    }
    return used;
  }

  /** Files of the same name get as many of their folders in front as tell them apart. */
  private static void label(Study study, Path studyFile) {
    Map<String, List<LeaderSpec>> byName =
        study.getLeaders().stream()
            .filter(each -> each.getLabel().isEmpty() && Elements.readsFile(each))
            .collect(Collectors.groupingBy(Leaders::name));
    for (List<LeaderSpec> namesakes : byName.values()) {
      List<Path> files =
          namesakes.stream()
              .map(
                  each ->
                      InputFiles.namedIn(each.getFile(), studyFile).toAbsolutePath().normalize())
              .toList();
      int longest = files.stream().mapToInt(Path::getNameCount).max().orElse(1);
      int parts =
          IntStream.rangeClosed(1, longest)
              .filter(
                  count ->
                      files.stream().map(file -> end(file, count)).distinct().count()
                          == files.size())
              .findFirst()
              .orElse(1);
      for (int i = 0; i < files.size(); i++) {
        namesakes.get(i).setLabel(Wording.printable(end(files.get(i), parts)).strip());
      }
    }
    Set<String> names = new HashSet<>();
    for (String name : Leaders.names(study)) {
      if (!names.add(name)) {
        throw InputException.in(
            studyFile,
            "two leaders are called "
                + Wording.quote(name)
                + ". Remove one, or give each a label of its own.");
      }
    }
  }

  private static String end(Path file, int parts) {
    return IntStream.range(Math.max(0, file.getNameCount() - parts), file.getNameCount())
        .mapToObj(i -> file.getName(i).toString())
        .collect(Collectors.joining("/"));
  }
}
