package de.aktuarium.web.author;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.router.RouteAlias;
import de.aktuarium.classroom.Access;
import de.aktuarium.classroom.Person;
import de.aktuarium.classroom.material.EditorDrafts;
import de.aktuarium.classroom.material.OwnExercises;
import de.aktuarium.classroom.material.OwnTables;
import de.aktuarium.classroom.material.TeacherExercises;
import de.aktuarium.course.Course;
import de.aktuarium.course.authoring.EditorFields;
import de.aktuarium.course.authoring.ExerciseDraft;
import de.aktuarium.course.authoring.ExerciseDraftReader;
import de.aktuarium.course.exercise.Variant;
import de.aktuarium.course.text.SafeHtml;
import de.aktuarium.web.entry.BrowserEntries;
import de.aktuarium.web.frame.SiteFrame;
import de.aktuarium.web.print.PaperMarkup;
import de.aktuarium.web.table.MaterialDownloads;
import de.aktuarium.web.ui.Boxes;
import de.aktuarium.web.ui.Buttons;
import de.aktuarium.web.ui.Confirmation;
import de.aktuarium.web.ui.Icon;
import de.aktuarium.web.ui.Markup;
import de.aktuarium.web.ui.PageAddress;
import de.aktuarium.web.ui.SitePage;
import de.aktuarium.web.ui.form.Form;
import jakarta.annotation.security.RolesAllowed;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/** The form for a teacher's own exercise, with a preview of its variants and its self-test. */
@RolesAllowed(Person.TEACHER)
@Route(value = SiteFrame.MATERIAL + "/" + PageAddress.ID, layout = SiteFrame.class)
@RouteAlias(value = SiteFrame.MATERIAL + "/neu", layout = SiteFrame.class)
public class ExerciseEditor extends SitePage implements BeforeEnterObserver {

  public static final String MODEL = "vorlage";

  private static final String HELP =
      """
      In Texten steht `[[V | euro]]` für eine berechnete Zahl und `$q_x$` für eine Formel; `**fett**` und Listen gehen auch.
      Formeln kennen die Parameter, `q(x)`, `L(x)`, `e(x)` und alles aus dem [Rechenblock](/seite/rechenblock).
      Mit einem Zins der Kommutationswerte kommen `D(x)`, `N(x)`, `S(x)`, `C(x)`, `M(x)` und `R(x)` dazu.
      Nennt ein Teil einen früheren beim Namen, werden Folgefehler von selbst erkannt.""";

  private final OwnExercises exercises;
  private final EditorDrafts drafts;
  private final OwnTables tables;
  private final Course course;
  private final TeacherExercises forTeachers;
  private final Access access;
  private final Div form = new Div();
  private final Div outcome = new Div();
  private final Div preview = new Div();
  private final NativeButton discard = Buttons.of("quiet", "Änderungen verwerfen", this::discard);
  private final NativeButton bringBack =
      Buttons.of("quiet", "Verworfene Änderungen zurückholen", this::bringBack);
  private @Nullable OpenDraft draft;
  private Optional<OwnExercises.Saved> saved = Optional.empty();
  private Map<String, String> discarded = Map.of();
  private long id;

  ExerciseEditor(
      OwnExercises exercises,
      EditorDrafts drafts,
      OwnTables tables,
      Course course,
      TeacherExercises forTeachers,
      Access access) {
    this.exercises = exercises;
    this.drafts = drafts;
    this.tables = tables;
    this.course = course;
    this.forTeachers = forTeachers;
    this.access = access;
    outcome.getElement().setAttribute("role", "status");
  }

  @Override
  public void beforeEnter(BeforeEnterEvent event) {
    if (event.getRouteParameters().get("id").isEmpty()) {
      // From the first key on, the draft has an address that a reload or another device can open.
      event.forwardTo(ExerciseEditor.class, PageAddress.withId(drafts.begin(model(event))));
      return;
    }
    id = PageAddress.id(event);
    draft =
        new OpenDraft(drafts.get(id), BrowserEntries.outboxOf(access.teacher()), this::showOutcome);
    saved = exercises.find(id);
    discarded = Map.of();
    preview.removeAll();
    String title = saved.isPresent() ? "Aufgabe bearbeiten" : "Neue Aufgabe";
    begin(title);
    Div page = Boxes.div("draft-form loading", form);
    add(
        Boxes.link("eyebrow", PageAddress.of(OwnExercisesView.class), "Eigenes Material"),
        new H1(title),
        Markup.markdown(HELP),
        page,
        mainActions(),
        outcome,
        otherActions(),
        preview);
    showForm();
    draft()
        .readBrowser(
            changed -> {
              page.removeClassName("loading");
              showFormIf(changed);
            });
    draft().follow(page, () -> draft().readBrowser(this::showFormIf));
  }

  private ExerciseDraft model(BeforeEnterEvent event) {
    String model = PageAddress.query(event).getOrDefault(MODEL, "");
    return course
        .exercise(model)
        .map(home -> ExerciseDraftReader.copy(home.exercise(), home.lesson().id()))
        .or(
            () ->
                forTeachers
                    .find(model)
                    .map(exercise -> ExerciseDraftReader.read(exercise.origin().yaml(), "Aufgabe")))
        .orElseGet(ExerciseForm::blank);
  }

  private OpenDraft draft() {
    return Objects.requireNonNull(draft);
  }

  private void showFormIf(boolean changed) {
    if (changed) {
      showForm();
    }
  }

  private void showForm() {
    form.removeAll();
    form.add(ExerciseForm.of(draft(), tables));
    showOutcome();
  }

  private Form mainActions() {
    Form actions = new Form();
    Buttons.repeatable(
        BrowserEntries.afterSaving(actions.button("primary", "Speichern und testen", this::save)),
        "save");
    Buttons.repeatable(actions.button("", "Vorschau", this::showPreview), "preview");
    return actions;
  }

  private Div otherActions() {
    Confirmation delete =
        new Confirmation(
            "quiet",
            "Aufgabe löschen",
            () ->
                saved.isPresent()
                    ? "Die Aufgabe löschen? Schon gestellte Aufträge behalten sie."
                    : "Diesen Entwurf löschen?",
            "Ja, löschen",
            () -> {
              drafts.delete(id);
              UI.getCurrent().navigate(OwnExercisesView.class);
            });
    BrowserEntries.afterSaving(delete.yes());
    return new Div(
        Boxes.div(
            "actions",
            BrowserEntries.afterSaving(
                Buttons.download(MaterialDownloads.ofExercise(id), "Als Datei weitergeben")),
            delete.opener(),
            discard,
            bringBack),
        delete);
  }

  private void save() {
    OwnExercises.Saved result = drafts.save(id);
    saved = Optional.of(result);
    discarded = Map.of();
    showFormIf(draft().takeIn(drafts.get(id)));
    getElement().executeJs("this.removeAttribute('data-edited')");
    showOutcome();
    preview.removeAll();
    if (result.fault().isEmpty()) {
      showPreview();
    }
  }

  private void discard() {
    EditorFields changed = draft().fields();
    discarded = draft().saved().differenceTo(changed);
    draft().enter(changed.differenceTo(draft().saved()));
    getElement().executeJs("this.removeAttribute('data-edited')");
    showForm();
  }

  private void bringBack() {
    Map<String, String> texts = discarded;
    discarded = Map.of();
    draft().enter(texts);
    showForm();
  }

  private void showOutcome() {
    boolean changed = draft().isChanged();
    // Once used, it keeps its space, so that no other control moves to where the user has just
    // tapped.
    discard.setVisible(saved.isPresent() && (changed || !discarded.isEmpty()));
    discard.setEnabled(changed);
    bringBack.setVisible(!discarded.isEmpty());
    SafeHtml html;
    if (saved.isEmpty()) {
      html =
          Markup.paragraph(
              "remark",
              "Ein Entwurf. In Aufträgen steht er erst nach „Speichern und testen“ zur Wahl.");
    } else if (changed) {
      html =
          Markup.paragraph(
              "warning",
              "Geändert und noch nicht getestet. Bis zum „Speichern und testen“ gilt die frühere Fassung."
                  + (saved.get().fault().isEmpty()
                      ? ""
                      : " Sie ist nicht bereit für Aufträge. " + saved.get().fault()));
    } else if (saved.get().fault().isEmpty()) {
      html =
          SafeHtml.of(
              "<p class=\"passed until-edited\">%s</p>",
              Icon.CHECK.html(
                  "Gespeichert. Der Selbsttest ist bestanden, und die Aufgabe steht in Aufträgen zur Wahl."));
    } else {
      html =
          Markup.paragraph(
              "refusal until-edited",
              "Gespeichert, aber noch nicht bereit für Aufträge. " + saved.get().fault());
    }
    Markup.replace(outcome, html);
  }

  private void showPreview() {
    preview.removeAll();
    ExerciseDraft exerciseDraft = draft().fields().exerciseDraft();
    int drawn = 1 + ThreadLocalRandom.current().nextInt(Variant.LAST - 1);
    for (Variant variant :
        exercises.variants(
            exerciseDraft,
            exerciseDraft.list("parameters").isEmpty()
                ? List.of(0)
                : List.of(0, drawn, drawn + 1))) {
      List<PaperMarkup.Entry> entry =
          List.of(new PaperMarkup.Entry(variant.exercise().title(), variant));
      preview.add(
          Markup.html(
              "",
              PaperMarkup.sheet(
                  variant.number() == 0 ? "Mit den ersten Werten" : "Mit gezogenen Zahlen",
                  "Variante " + variant.number(),
                  PaperMarkup.withSolutions(entry))));
    }
  }
}
