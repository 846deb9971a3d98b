package de.aktuarium.web.progress;

import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import de.aktuarium.classroom.Rejection;
import de.aktuarium.course.Course;
import de.aktuarium.web.entry.BrowserEntries;
import de.aktuarium.web.frame.SiteFrame;
import de.aktuarium.web.ui.Boxes;
import de.aktuarium.web.ui.Markup;
import de.aktuarium.web.ui.SitePage;
import de.aktuarium.web.ui.form.FileButton;

@AnonymousAllowed
@Route(value = SiteFrame.PROGRESS, layout = SiteFrame.class)
public class ProgressView extends SitePage {
  private final Course course;
  private final SelfStudy selfStudy;
  private final GoalOverview goals;
  private final Paragraph outcome = Boxes.paragraph("", "");

  ProgressView(Course course, SelfStudy selfStudy) {
    this.course = course;
    this.selfStudy = selfStudy;
    goals = new GoalOverview(course);
    selfStudy.overview(
        overview -> {
          goals.show(overview);
          // The goals have pushed the address's anchor down.
          getElement()
              .executeJs("document.getElementById(location.hash.slice(1))?.scrollIntoView()");
        });
    outcome.getElement().setAttribute("role", "status");
    if (SelfStudy.isInAccount()) {
      begin("Dein Fortschritt", "Mit deinem persönlichen Code hast du ihn auf jedem Gerät.");
      add(
          Boxes.details("Was deine Lehrkraft sieht", new Paragraph(SelfStudy.WHAT_TEACHERS_SEE)),
          GoalMarkup.rule(),
          goals);
      return;
    }
    begin(
        "Dein Fortschritt",
        "Du brauchst kein Konto. Der Browser merkt sich, was du gelöst und angefangen hast.");
    ProgressFile file = new ProgressFile();
    file.onErased(this::showGoals);
    H2 heading = new H2("Sichern, laden, löschen");
    heading.setId(ProgressFile.ANCHOR);
    add(
        GoalMarkup.rule(),
        goals,
        heading,
        Markup.markdown(
            ProgressFile.WARNING
                + """
        \s

        - **Sichern** legt alles in eine Datei. Bewahre sie auf, oder nimm sie auf ein anderes Gerät mit.
        - **Laden** ergänzt dieses Gerät um den Stand aus einer Datei. Was gelöst ist, bleibt gelöst; sonst gilt das Neuere.
        - **Löschen** entfernt alles aus diesem Browser. Tu das, bevor du ein geteiltes Gerät abgibst.
        """),
        Boxes.div(
            "actions",
            new FileButton(
                "Datei laden", ProgressFileReader.MAX_BYTES, (name, bytes) -> load(bytes))),
        file,
        outcome);
  }

  private void showGoals() {
    selfStudy.overview(goals::show);
  }

  private void load(byte[] bytes) {
    try {
      BrowserEntries.merge(
          ProgressFileReader.read(bytes, course),
          newer ->
              outcome.setText(
                  newer < 0
                      ? "Der Browser konnte nicht alles speichern."
                      : newer > 0
                          ? "Geladen. Auf der Startseite siehst du, wo es weitergeht."
                          : "Geladen. Die Datei enthält nichts, was dieser Browser nicht schon hat."));
      showGoals();
    } catch (Rejection rejection) {
      outcome.setText(rejection.getMessage() + " Hier wurde nichts verändert.");
    }
  }
}
