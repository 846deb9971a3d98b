package de.aktuarium.classroom.roster;

import java.time.Instant;

/**
 * A pupil in a class's list.
 *
 * @param label the nickname, numbered where two pupils share it
 */
public record Member(long id, long classId, String nickname, String label, Instant joinedAt) {}
