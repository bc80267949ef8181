package org.ecoplatoon.ui.editor;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.eclipse.swt.custom.StyledText;

/** Finds text in the source, whatever its case, and goes round at the end. */
record SourceSearch(StyledText source) implements FindBar.Finder {
  @Override
  public FindBar.Matches find(String query, int step) {
    int from = source.getSelection().x + step;
    List<Integer> starts =
        query.isEmpty()
            ? List.of()
            : Pattern.compile(
                    query, Pattern.LITERAL | Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE)
                .matcher(source.getText())
                .results()
                .map(MatchResult::start)
                .toList();
    if (starts.isEmpty()) {
      source.setSelection(source.getSelection().x);
      return new FindBar.Matches(0, 0);
    }
    List<Integer> ordered = step < 0 ? starts.reversed() : starts;
    int start =
        ordered.stream()
            .filter(each -> step < 0 ? each <= from : each >= from)
            .findFirst()
            .orElse(ordered.getFirst());
    source.setSelection(start, start + query.length());
    return new FindBar.Matches(starts.indexOf(start), starts.size());
  }

  @Override
  public boolean accept() {
    return false;
  }

  @Override
  public void leave() {
    source.setFocus();
  }
}
