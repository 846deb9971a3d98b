package de.aktuarium.classroom.assignment;

/**
 * @param released whether pupils who have handed a test in see how it went
 */
public record Assignment(long id, long classId, Rules rules, boolean released) {}
