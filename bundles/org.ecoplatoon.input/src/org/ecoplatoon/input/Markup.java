package org.ecoplatoon.input;

/** Users' text inside HTML and XML. */
public final class Markup {
  private Markup() {}

  /** Safe between tags and inside quoted attributes. Line feeds stay. */
  public static String escape(String text) {
    return text.replaceAll("[\\p{Cc}\\ufffe\\uffff&&[^\\n]]", "?")
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }
}
