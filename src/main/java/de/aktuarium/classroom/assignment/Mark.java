package de.aktuarium.classroom.assignment;

import org.jspecify.annotations.Nullable;

/**
 * A teacher's word on one part. The component names are a stored format.
 *
 * @param share of the part's points, in place of the automatic one; it stays right when the points
 *     change
 */
public record Mark(@Nullable Double share, String comment) {
  public static final Mark NONE = new Mark(null, "");
  static final int LONGEST_COMMENT = 2_000;
}
