package de.aktuarium.notation;

import java.util.EnumSet;
import java.util.Locale;
import java.util.Optional;

/** How an enum constant is spelled in files, addresses and JSON. */
public final class EnumIds {
  private EnumIds() {}

  /** TERM_INSURANCE is "term-insurance". */
  public static String of(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public static <E extends Enum<E>> Optional<E> find(Class<E> type, Object id) {
    return EnumSet.allOf(type).stream().filter(constant -> of(constant).equals(id)).findAny();
  }
}
