package de.aktuarium.web.author;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.QueryParameters;
import com.vaadin.flow.router.Route;
import de.aktuarium.classroom.Person;
import de.aktuarium.classroom.Rejection;
import de.aktuarium.classroom.material.EditorDrafts;
import de.aktuarium.classroom.material.OwnExercises;
import de.aktuarium.course.Course;
import de.aktuarium.course.authoring.ExerciseDraftReader;
import de.aktuarium.course.source.ContentException;
import de.aktuarium.course.source.ContentFiles;
import de.aktuarium.web.frame.SiteFrame;
import de.aktuarium.web.table.OwnTablesView;
import de.aktuarium.web.ui.Boxes;
import de.aktuarium.web.ui.Cards;
import de.aktuarium.web.ui.Icon;
import de.aktuarium.web.ui.PageAddress;
import de.aktuarium.web.ui.SitePage;
import de.aktuarium.web.ui.form.FileButton;
import de.aktuarium.web.ui.form.Form;
import de.aktuarium.web.ui.form.Picker;
import de.aktuarium.web.ui.form.SingleField;
import jakarta.annotation.security.RolesAllowed;
import java.util.LinkedHashMap;
import java.util.Map;

@RolesAllowed(Person.TEACHER)
@Route(value = SiteFrame.MATERIAL, layout = SiteFrame.class)
public class OwnExercisesView extends SitePage implements BeforeEnterObserver {
  private final OwnExercises exercises;
  private final EditorDrafts drafts;
  private final Course course;
  private final Paragraph refusal = Boxes.alert("refusal");

  OwnExercisesView(OwnExercises exercises, EditorDrafts drafts, Course course) {
    this.exercises = exercises;
    this.drafts = drafts;
    this.course = course;
  }

  @Override
  public void beforeEnter(BeforeEnterEvent event) {
    begin(
        "Eigenes Material",
        "Schreiben Sie eine Aufgabe, oder wandeln Sie eine aus dem Kurs ab. Nach bestandenem Selbsttest steht sie in jedem Auftrag zur Wahl.");
    add(cards());
    add(
        Boxes.div(
            "actions",
            Boxes.link("button primary", PageAddress.of(ExerciseEditor.class), "Neue Aufgabe"),
            new FileButton(
                "Aufgabe importieren", 4 * ExerciseDraftReader.MAX_LENGTH, this::importFile),
            Boxes.link("button", PageAddress.of(OwnTablesView.class), "Eigene Tafeln")),
        refusal);
    Map<String, String> builtIn = new LinkedHashMap<>();
    course
        .exercises()
        .forEach(
            home ->
                builtIn.put(
                    home.exercise().id(), home.lesson().title() + " – " + home.exercise().title()));
    Picker model = new Picker(builtIn);
    model.setValue(builtIn.keySet().iterator().next());
    Form copy = new Form();
    copy.include(model.withLabel("Aufgabe aus dem Kurs"));
    SingleField chosen =
        new SingleField(model, model.offered("Wählen Sie eine Aufgabe aus dem Kurs."));
    copy.also(
        "Kopie bearbeiten",
        () ->
            chosen.submit(
                id ->
                    UI.getCurrent()
                        .navigate(
                            ExerciseEditor.class, QueryParameters.of(ExerciseEditor.MODEL, id))));
    add(Boxes.div("panel", new H2("Eine Aufgabe abwandeln"), copy));
  }

  private Div cards() {
    Map<Long, EditorDrafts.Draft> changed = new LinkedHashMap<>();
    drafts.changed().forEach(draft -> changed.put(draft.id(), draft));
    Div cards = Boxes.div("cards");
    for (OwnExercises.Saved saved : exercises.mine()) {
      Anchor card = Cards.of(PageAddress.of(ExerciseEditor.class, saved.id()), saved.title());
      card.add(
          saved.fault().isEmpty()
              ? Cards.note(Icon.CHECK, "Selbsttest bestanden")
              : Cards.note(Icon.X, "Noch nicht bereit"));
      if (changed.remove(saved.id()) != null) {
        card.add(Cards.note(Icon.PENCIL, "Mit Änderungen, die noch nicht getestet sind"));
      }
      cards.add(card);
    }
    for (EditorDrafts.Draft draft : changed.values()) {
      String title = draft.fields().text("title");
      Anchor card =
          Cards.of(
              PageAddress.of(ExerciseEditor.class, draft.id()),
              title.isBlank() ? "Ohne Titel" : title);
      card.add(Cards.note(Icon.PENCIL, "Entwurf"));
      cards.add(card);
    }
    return cards;
  }

  private void importFile(String name, byte[] bytes) {
    try {
      UI.getCurrent()
          .navigate(
              ExerciseEditor.class,
              PageAddress.withId(
                  exercises
                      .create(ExerciseDraftReader.read(ContentFiles.decode(name, bytes), name))
                      .id()));
    } catch (ContentException | Rejection fault) {
      refusal.setText(fault.getMessage());
    }
  }
}
