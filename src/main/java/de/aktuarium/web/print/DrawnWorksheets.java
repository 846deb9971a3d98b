package de.aktuarium.web.print;

import de.aktuarium.actuarial.simulation.Chance;
import de.aktuarium.course.exercise.Exercise;
import de.aktuarium.course.exercise.Variant;
import de.aktuarium.notation.Unit;
import de.aktuarium.web.ui.form.Form;
import de.aktuarium.web.ui.form.FormBinder;
import de.aktuarium.web.ui.form.NumberField;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Worksheets outside a class. The seed is in the address, so the solutions can be printed later.
 */
public final class DrawnWorksheets {
  private static final int MAX_COPIES = 40;

  public record PrintRun(int copies) {}

  private final Supplier<List<Exercise>> exercises;
  private final Worksheets sheets;
  private final Form form = new Form();
  private int seed;
  private int copies = 30;

  /**
   * @param query of the page's address
   */
  public DrawnWorksheets(
      String title, Map<String, String> query, Supplier<List<Exercise>> exercises) {
    this.exercises = exercises;
    String given = query.getOrDefault("seed", "");
    seed = given.matches("\\d{1,9}") ? Integer.parseInt(given) : 1;
    sheets =
        new Worksheets(
            new Worksheets.Head(title, "", ""),
            query,
            () -> List.of(copy("Gruppe A", 0), copy("Gruppe B", 1)),
            () ->
                IntStream.rangeClosed(1, copies).mapToObj(k -> copy("Blatt " + k, k + 1)).toList());
    NumberField count = form.include(new NumberField("Zahl der Einzelblätter", Unit.NUMBER));
    FormBinder<PrintRun> binder = new FormBinder<>(PrintRun.class);
    binder.forField(count.box()).withConverter(count.wholeBetween(1, MAX_COPIES)).bind("copies");
    binder.readRecord(new PrintRun(copies));
    form.also(
            "Anzahl übernehmen",
            () -> {
              copies = binder.read().copies();
              sheets.show();
            })
        .also(
            "Neue Zahlen",
            () -> {
              seed = 1 + ThreadLocalRandom.current().nextInt(Variant.LAST);
              query.put("seed", String.valueOf(seed));
              sheets.show();
            });
  }

  /** For the number of copies, and for new numbers. */
  public Form form() {
    return form;
  }

  public Worksheets sheets() {
    return sheets;
  }

  private Worksheets.Copy copy(String name, int number) {
    return new Worksheets.Copy(name, () -> entries(number));
  }

  private List<PaperMarkup.Entry> entries(int number) {
    int variant = 1 + new Chance((long) seed * (MAX_COPIES + 2) + number).below(Variant.LAST);
    List<Exercise> chosen = exercises.get();
    return IntStream.range(0, chosen.size())
        .mapToObj(
            k ->
                new PaperMarkup.Entry(
                    (k + 1) + ". " + chosen.get(k).title(), Variant.draw(chosen.get(k), variant)))
        .toList();
  }
}
