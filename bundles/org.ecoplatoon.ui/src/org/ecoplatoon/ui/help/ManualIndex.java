package org.ecoplatoon.ui.help;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.commonmark.node.Node;

/** Finds the sections of the manual that suit some words. It needs no window. */
final class ManualIndex {
  private static final int MOST_HITS = 30;
  private static final int SNIPPET_LENGTH = 130;
  private static final int SNIPPET_LEAD = 30;

  /** The usual constants of the ranking BM25: k1 and b. */
  private static final double SATURATION = 1.2;

  private static final double LENGTH_WEIGHT = 0.75;

  /** What a word in a title adds, where any number of them in the text add up to 1. */
  private static final double IN_HEADING = 1.5;

  private static final double IN_PAGE_TITLE = 0.4;

  /** Questions are full of these, and so is every page. */
  private static final List<String> FILLERS =
      List.of("a an the of to in on for and or is are do does i my how what can with".split(" "));

  private final List<Section> sections = new ArrayList<>();
  private final double meanLength;

  /** {@code topic} is such as docs/data.md#calibration. */
  record Section(String topic, String page, String heading, String text) {}

  record Hit(Section section, String snippet) {}

  /**
   * The best first.
   *
   * @param words matches what is to be marked in a text
   * @param hasAllWords false if no section has them all, so that the hits have only some
   */
  record Found(List<Hit> hits, Pattern words, boolean hasAllWords) {}

  private record Word(Pattern pattern, double rarity) {
    long countIn(String text) {
      return pattern.matcher(text).results().count();
    }

    boolean isIn(String text) {
      return pattern.matcher(text).find();
    }

    boolean isIn(Section section) {
      return isIn(section.heading()) || isIn(section.text());
    }
  }

  ManualIndex() {
    this(Manual::parse);
  }

  /** Reads the first page, and all that it lists. {@code pages} gives a page by its name. */
  ManualIndex(Function<String, Optional<Node>> pages) {
    var contents = new PlainPage(pages.apply(Manual.CONTENTS).orElseThrow());
    Stream<String> listed =
        contents.stretches().stream().map(link -> link.target().replaceFirst("#.*", ""));
    Stream.concat(Stream.of(Manual.CONTENTS), listed)
        .distinct()
        .sorted()
        .forEach(name -> pages.apply(name).ifPresent(page -> add(name, new PlainPage(page))));
    meanLength = sections.stream().mapToInt(each -> each.text().length()).average().orElseThrow();
  }

  private void add(String name, PlainPage page) {
    List<PlainPage.Title> titles = page.titles();
    String text = page.text();
    for (int i = 0; i < titles.size(); i++) {
      PlainPage.Title title = titles.get(i);
      int end = i + 1 < titles.size() ? titles.get(i + 1).start() : text.length();
      sections.add(
          new Section(
              name + "#" + title.anchor(),
              titles.getFirst().text(),
              title.text(),
              text.substring(title.start() + title.text().length(), end)
                  .replaceAll("\\s+", " ")
                  .strip()));
    }
  }

  List<Section> sections() {
    return List.copyOf(sections);
  }

  Found search(String query) {
    List<String> typed =
        Stream.of(query.split("[^\\p{L}\\p{N}_]+")).filter(each -> !each.isEmpty()).toList();
    List<String> telling =
        typed.stream().filter(each -> FILLERS.stream().noneMatch(each::equalsIgnoreCase)).toList();
    List<Word> words = (telling.isEmpty() ? typed : telling).stream().map(this::word).toList();
    List<String> patterns = words.stream().map(word -> word.pattern().pattern()).toList();
    Pattern phrase = Pattern.compile(String.join("\\W{1,2}", patterns));
    List<Section> some =
        sections.stream().filter(each -> words.stream().anyMatch(word -> word.isIn(each))).toList();
    List<Section> all =
        some.stream()
            .filter(each -> words.stream().allMatch(w -> w.isIn(each) || w.isIn(each.page())))
            .toList();
    record Scored(Section section, double score) {}
    List<Hit> hits =
        (all.isEmpty() ? some : all)
            .stream()
                .map(each -> new Scored(each, score(each, words, phrase)))
                .sorted(Comparator.comparingDouble(Scored::score).reversed())
                .limit(MOST_HITS)
                .map(each -> new Hit(each.section(), snippet(each.section().text(), words, phrase)))
                .toList();
    return new Found(hits, Pattern.compile(String.join("|", patterns)), !all.isEmpty());
  }

  /** It matches from the start of a word, or of a part of one such as Share in cavShare. */
  private Word word(String typed) {
    String stem = typed.replaceFirst("(?i)(?<=\\p{L}{3})(ing|e?s|e)$", "");
    Pattern pattern =
        Pattern.compile(
            "(?=(?iu:"
                + Pattern.quote(stem)
                + "))(?:(?<![\\p{L}\\p{N}])|(?<=\\p{Ll})(?=\\p{Lu}))[\\p{L}\\p{N}_]{"
                + stem.codePointCount(0, stem.length())
                + "}\\p{Ll}*");
    double having = sections.stream().filter(new Word(pattern, 0)::isIn).count();
    return new Word(pattern, StrictMath.log(1 + (sections.size() - having + 0.5) / (having + 0.5)));
  }

  private double score(Section section, List<Word> words, Pattern phrase) {
    double usual =
        SATURATION * (1 - LENGTH_WEIGHT + LENGTH_WEIGHT * section.text().length() / meanLength);
    double score = 0;
    for (Word word : words) {
      long count = word.countIn(section.text());
      score +=
          word.rarity()
              * (count / (count + usual)
                  + (word.isIn(section.heading()) ? IN_HEADING : 0)
                  + (word.isIn(section.page()) ? IN_PAGE_TITLE : 0));
    }
    return phrase.matcher(section.heading() + "\n\n\n" + section.text()).find() ? 2 * score : score;
  }

  /** Around the words as they were typed, or else around the rarest of them. */
  private static String snippet(String text, List<Word> words, Pattern phrase) {
    Stream<Pattern> byRarity =
        words.stream()
            .sorted(Comparator.comparingDouble(Word::rarity).reversed())
            .map(Word::pattern);
    int found =
        Stream.concat(Stream.of(phrase), byRarity)
            .map(pattern -> pattern.matcher(text))
            .filter(Matcher::find)
            .mapToInt(Matcher::start)
            .findFirst()
            .orElse(0);
    int start = found <= SNIPPET_LEAD ? 0 : text.lastIndexOf(' ', found - SNIPPET_LEAD) + 1;
    int blank = text.indexOf(' ', Math.max(found, start + SNIPPET_LENGTH));
    return (start > 0 ? "\u2026" : "")
        + (blank < 0 ? text.substring(start) : text.substring(start, blank) + "\u2026");
  }
}
