package de.aktuarium.classroom.roster;

/** A personal code. Only its hash is stored, so this is the one time that it can be shown. */
public record CodeCard(long pupilId, String nickname, String code) {}
