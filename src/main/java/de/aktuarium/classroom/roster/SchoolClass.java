package de.aktuarium.classroom.roster;

import java.time.Duration;
import java.time.Instant;

/** A class. At {@code expiresAt} it is deleted with all its work. */
public record SchoolClass(
    long id, String name, GradeScale scale, Instant expiresAt, boolean joiningOpen, int pupils) {
  private static final Duration WARNING = Duration.ofDays(60);

  public boolean expiresSoon(Instant now) {
    return now.plus(WARNING).isAfter(expiresAt);
  }
}
