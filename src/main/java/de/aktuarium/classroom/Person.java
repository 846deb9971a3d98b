package de.aktuarium.classroom;

import java.util.List;

/** Someone who is signed in. */
public sealed interface Person {
  String TEACHER = "TEACHER";
  String ADMINISTRATOR = "ADMINISTRATOR";
  String PUPIL = "PUPIL";

  long id();

  String name();

  List<String> roles();

  /** An administrator manages accounts, and sees no class but their own. */
  record Teacher(long id, String name, boolean administrator) implements Person {
    @Override
    public List<String> roles() {
      return administrator ? List.of(TEACHER, ADMINISTRATOR) : List.of(TEACHER);
    }
  }

  record Pupil(long id, String name, long classId) implements Person {
    @Override
    public List<String> roles() {
      return List.of(PUPIL);
    }
  }
}
