package de.aktuarium.classroom;

import de.aktuarium.notation.GermanNumbers;
import de.aktuarium.notation.NumberReader;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Set;

/** Checks the short names that people give to pupils, classes and assignments. */
public final class Labels {
  public static final int NICKNAME_LENGTH = 40;
  public static final int TITLE_LENGTH = 80;

  private Labels() {}

  public static String nickname(String typed) {
    return checked(typed, "Der Spitzname", NICKNAME_LENGTH);
  }

  /**
   * The text on one line, without invisible characters and without those that change its direction.
   *
   * @param what with its article, such as "Der Spitzname"
   */
  public static String checked(String text, String what, int longest) {
    String label = cleaned(text);
    if (NumberReader.isBlank(label)) {
      throw new Rejection(what + " fehlt noch.");
    }
    if (label.codePointCount(0, label.length()) > longest) {
      throw new Rejection(what + " darf höchstens " + longest + " Zeichen haben.");
    }
    return label;
  }

  /**
   * The nickname, with a number if it is among those taken, which are in lower case. It is then
   * taken too.
   */
  public static String numbered(String nickname, Set<String> taken) {
    String label = nickname;
    for (int use = 2; !taken.add(label.toLowerCase(Locale.GERMAN)); use++) {
      label = nickname + " (" + use + ")";
    }
    return label;
  }

  /**
   * A text of several lines, which may be empty. It loses all other control characters, since
   * PostgreSQL cannot store one of them.
   */
  public static String checkedText(String text, String what, int longest) {
    String plain = text.replaceAll("[\\p{Cc}\\p{Cs}&&[^\\n\\t]]", "").strip();
    if (plain.length() > longest) {
      throw new Rejection(
          what + " darf höchstens " + GermanNumbers.natural(longest) + " Zeichen haben.");
    }
    return plain;
  }

  /**
   * As {@link #checked}, for a text that nobody here has typed: it is cut to fit, and may be empty.
   */
  public static String shortened(String text, int longest) {
    String label = cleaned(text);
    if (NumberReader.isBlank(label)) {
      return "";
    }
    return label.codePointCount(0, label.length()) <= longest
        ? label
        : label.substring(0, label.offsetByCodePoints(0, longest - 1)).strip() + "…";
  }

  private static String cleaned(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFC)
        .replaceAll("[\\s\\p{Z}]+", " ")
        .replaceAll("[\\p{Cc}\\p{Cs}\\p{Cf}&&[^\\u200d]]", "")
        .strip();
  }
}
