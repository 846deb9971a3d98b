package de.aktuarium.benchmark.load;

/** What a person waits for. */
enum Step {
  SLIDE("one step of a slider"),
  FIGURE("one step of a figure's handle"),
  TYPE("a pause in typing"),
  DRAFT("saving what was entered"),
  ANSWER("an answer, checked and stored"),
  READ("opening a section"),
  DESK("opening the list of assignments"),
  SHEET("opening the assignment"),
  EXERCISE("turning to an exercise not yet built"),
  POLL("a pupil's page asks for news"),
  GRID("the teacher's grid, refreshed"),
  TURN("a teacher turns a slide"),
  FOLLOW("the projector or tablet, refreshed"),
  ARRIVAL("from that turn to a pupil's page"),
  JOIN("a step of joining the class");

  final String description;

  Step(String description) {
    this.description = description;
  }
}
