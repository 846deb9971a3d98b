package de.aktuarium.web.sample;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import de.aktuarium.classroom.ClassAddresses;
import de.aktuarium.classroom.SampleLimits;
import de.aktuarium.classroom.assignment.Assignment;
import de.aktuarium.classroom.assignment.AssignmentMode;
import de.aktuarium.classroom.assignment.Assignments;
import de.aktuarium.classroom.identity.SignIns;
import de.aktuarium.classroom.roster.Classes;
import de.aktuarium.classroom.roster.SchoolClass;
import de.aktuarium.classroom.sample.SampleClasses;
import de.aktuarium.course.Addresses;
import de.aktuarium.web.frame.SiteFrame;
import de.aktuarium.web.teacher.learning.ClassGoalsView;
import de.aktuarium.web.teacher.marking.GridView;
import de.aktuarium.web.teacher.marking.MarkingByQuestionView;
import de.aktuarium.web.ui.Boxes;
import de.aktuarium.web.ui.Cards;
import de.aktuarium.web.ui.PageAddress;
import de.aktuarium.web.ui.SitePage;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** What there is to try in the sample class. Anyone else is offered one. */
@AnonymousAllowed
@Route(value = SiteFrame.SAMPLE, layout = SiteFrame.class)
public class SampleView extends SitePage {
  SampleView(SampleClasses samples, SignIns signIns, Classes classes, Assignments assignments) {
    if (!SampleLimits.apply()) {
      begin(
          "Die Beispielklasse",
          samples.areOffered()
              ? "Sehen Sie Hausaufgabe, Bewertung und Live-Stunde aus der Sicht einer Lehrkraft."
              : "Auf diesem Server ist sie ausgeschaltet.");
      add(new TryButton(samples, signIns, Boxes.link("button", Addresses.NOTES, "Für Lehrkräfte")));
      return;
    }
    begin(
        "Ihre Beispielklasse",
        "Die Personen und ihre Antworten sind ausgedacht. Geprüft hat sie dasselbe Programm, das auch echte Antworten prüft. Sie können nichts kaputt machen.");
    Div cards = Boxes.div("cards wide");
    classes.mine().forEach(sample -> addCards(cards, sample, assignments.of(sample.id())));
    add(
        cards,
        Boxes.paragraph(
            "remark",
            "Die Klasse wird "
                + SampleClasses.LIFETIME.toHours()
                + " Stunden nach dem Öffnen gelöscht, und sofort, wenn Sie auf „Beenden“ tippen. "
                + "Bitte geben Sie keine echten Namen ein. Eigene Klassen, Codes, eigenes Material und Klausuren gibt es nur mit einem Konto; den Link dafür hat, wer diesen Server verwaltet."));
  }

  private static void addCards(Div cards, SchoolClass sample, List<Assignment> given) {
    first(given, AssignmentMode.Practice.class)
        .ifPresent(
            homework ->
                cards.add(
                    Cards.of(
                        PageAddress.of(GridView.class, homework.id()),
                        "Die Hausaufgabe durchsehen",
                        "Wer ist fertig, wer steckt fest, und welcher Fehler ist der häufigste? Ein Tipp auf einen Namen zeigt jeden Versuch.")));
    first(given, AssignmentMode.Test.class)
        .ifPresent(
            test ->
                cards.add(
                    Cards.of(
                        PageAddress.of(MarkingByQuestionView.class, test.id()),
                        "Den Test bewerten",
                        "Die Rechnungen sind schon geprüft, auch auf Folgefehler. Die freien Texte warten auf Ihre Punkte.")));
    cards.add(
        Cards.of(
            Addresses.LIVE_START + "/" + SampleClasses.nextLesson(),
            "Eine Stunde live halten",
            "Starten Sie mit der Beispielklasse und blättern Sie. Die Klasse antwortet von selbst, und Sie decken die Antworten auf."),
        Cards.of(
            PageAddress.of(ClassGoalsView.class, sample.id()),
            "Den Lernstand ansehen",
            "Wie weit ist die Klasse in den Lektionen, und was war schwer?"),
        Cards.of(
            ClassAddresses.ofClass(sample.id()),
            "Selbst etwas vorbereiten",
            "Übernehmen Sie eine Einheit oder stellen Sie einen Auftrag. An neuen Aufträgen arbeitet die Klasse nicht."));
  }

  private static Optional<Assignment> first(
      List<Assignment> given, Class<? extends AssignmentMode> mode) {
    return given.stream()
        .filter(assignment -> mode.isInstance(assignment.rules().mode()))
        .min(Comparator.comparing(assignment -> assignment.rules().startsAt()));
  }
}
