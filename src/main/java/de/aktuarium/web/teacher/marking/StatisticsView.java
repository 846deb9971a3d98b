package de.aktuarium.web.teacher.marking;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.Route;
import de.aktuarium.classroom.Person;
import de.aktuarium.classroom.gradebook.FrequentMistake;
import de.aktuarium.classroom.gradebook.Grid;
import de.aktuarium.classroom.gradebook.MarkDistribution;
import de.aktuarium.classroom.gradebook.Results;
import de.aktuarium.classroom.gradebook.SuccessRate;
import de.aktuarium.classroom.marking.AssignedPart;
import de.aktuarium.classroom.roster.Classes;
import de.aktuarium.classroom.submission.AssignmentResult;
import de.aktuarium.course.exam.Demand;
import de.aktuarium.course.text.Markdown;
import de.aktuarium.course.text.SafeHtml;
import de.aktuarium.notation.GermanNumbers;
import de.aktuarium.notation.Unit;
import de.aktuarium.web.frame.SiteFrame;
import de.aktuarium.web.pupil.AssignmentTexts;
import de.aktuarium.web.teacher.TeacherAddresses;
import de.aktuarium.web.ui.Boxes;
import de.aktuarium.web.ui.Buttons;
import de.aktuarium.web.ui.Markup;
import de.aktuarium.web.ui.PageAddress;
import jakarta.annotation.security.RolesAllowed;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * The Notenspiegel and the success rate of each part. It names nobody, so it can be shown to the
 * class.
 */
@RolesAllowed(Person.TEACHER)
@Route(value = TeacherAddresses.ASSIGNMENT_ROUTE + "/auswertung", layout = SiteFrame.class)
public class StatisticsView extends AssignmentPage implements BeforeEnterObserver {
  private final Results results;
  private final Classes classes;

  StatisticsView(Results results, Classes classes) {
    this.results = results;
    this.classes = classes;
    addClassName("statistics");
  }

  @Override
  public void beforeEnter(BeforeEnterEvent event) {
    Grid grid = results.grid(PageAddress.id(event));
    begin(AssignmentTab.STATISTICS, grid);
    int counted = grid.pupilsWithAResult().size();
    if (counted == 0) {
      add(new Paragraph("Noch hat niemand ein Ergebnis."));
      return;
    }
    long provisional = grid.pupilResults().stream().filter(AssignmentResult::isProvisional).count();
    if (provisional > 0) {
      add(
          Boxes.paragraph(
              "warning",
              (provisional == 1 ? "Ein Ergebnis ist" : provisional + " Ergebnisse sind")
                  + " noch vorläufig. Antworten, die auf Punkte warten, fehlen in den Erfolgsquoten."));
    }
    if (grid.givesMarks()) {
      add(
          new H2("Notenspiegel"),
          Markup.html(
              "mark-distribution",
              distribution(
                  MarkDistribution.of(grid, classes.get(grid.assignment().classId()).scale()),
                  grid.pupils().size())));
    }
    add(
        new H2("Erfolgsquoten"),
        Boxes.paragraph("remark", "So viel der möglichen Punkte hat die Klasse erreicht."),
        Markup.html("success-rates", rates(grid, results.mistakes(grid.assignment().id()))));
    Div actions = ResultDownloads.assignmentButtons(grid.assignment().id());
    actions.addComponentAsFirst(Buttons.print(""));
    add(actions);
  }

  private static SafeHtml distribution(MarkDistribution marks, int pupils) {
    Map<Integer, Integer> counts = marks.counts();
    int most = Collections.max(counts.values());
    int size = marks.marks().size();
    return SafeHtml.of(
        "<table aria-label=\"Personen je %s\"><tbody><tr>%s</tr></tbody><tfoot><tr>%s</tr></tfoot></table><p class=\"summary\">%s</p>",
        marks.scale().markName(),
        SafeHtml.each(
            counts.entrySet(),
            each ->
                SafeHtml.of(
                    "<td data-fails=\"%s\">%d<div class=\"bar\" style=\"--share: %.3f\"></div></td>",
                    String.valueOf(marks.fails(each.getKey())),
                    each.getValue(),
                    (double) each.getValue() / most)),
        SafeHtml.each(counts.keySet(), mark -> SafeHtml.of("<th scope=\"col\">%d</th>", mark)),
        "Mitgeschrieben: "
            + size
            + " von "
            + pupils
            + " · Durchschnitt: "
            + GermanNumbers.fixed(marks.average().orElseThrow(), 2)
            + (marks.scale().usesPoints()
                ? " Notenpunkte · Unter 5 Notenpunkten: "
                : " · Note 5 oder 6: ")
            + marks.failing()
            + " ("
            + percent((double) marks.failing() / size)
            + ")");
  }

  private static SafeHtml rates(Grid grid, List<FrequentMistake> mistakes) {
    List<AssignedPart> parts = AssignedPart.allOf(grid.keptTasks());
    SafeHtml ofTasks =
        SafeHtml.each(
            grid.keptTasks(),
            task ->
                group(
                    task.title() + AssignmentTexts.obligation(task),
                    SafeHtml.each(
                        AssignedPart.allOf(List.of(task)),
                        part ->
                            row(
                                SafeHtml.of(
                                    "<a href=\"%s\">%s</a>",
                                    MarkingByQuestionView.address(grid.assignment().id(), part),
                                    part.label()),
                                SuccessRate.of(grid, List.of(part)),
                                rate ->
                                    SafeHtml.of(
                                        "%d von %d mit allen Punkten%s",
                                        rate.withAllPoints(),
                                        rate.answers().size(),
                                        mostFrequent(part, mistakes))))));
    SafeHtml ofDemands =
        SafeHtml.each(
            List.of(Demand.values()),
            demand -> {
              List<AssignedPart> demanding =
                  parts.stream()
                      .filter(part -> part.part().demand().equals(Optional.of(demand)))
                      .toList();
              return row(
                      SafeHtml.text(demand.label()),
                      SuccessRate.of(grid, demanding),
                      rate ->
                          SafeHtml.text(
                              demanding.stream()
                                  .map(AssignedPart::label)
                                  .collect(Collectors.joining(", "))))
                  .onlyIf(!demanding.isEmpty());
            });
    return ofTasks.plus(group("Anforderungsbereiche", ofDemands).onlyIf(!ofDemands.isEmpty()));
  }

  private static SafeHtml group(String heading, SafeHtml rows) {
    return SafeHtml.of("<section><h3>%s</h3>%s</section>", heading, rows);
  }

  private static SafeHtml row(
      SafeHtml name, SuccessRate rate, Function<SuccessRate, SafeHtml> remark) {
    OptionalDouble share = rate.share();
    return SafeHtml.of(
        "<div class=\"rate\"><strong>%s</strong><div class=\"track\"><div class=\"bar\" style=\"--share: %.3f\"></div></div><span class=\"share\">%s</span><div class=\"remark\">%s</div></div>",
        name,
        share.orElse(0),
        share.isPresent() ? percent(share.getAsDouble()) : "–",
        share.isPresent() ? remark.apply(rate) : SafeHtml.text("noch nicht bewertet"));
  }

  private static SafeHtml mostFrequent(AssignedPart part, List<FrequentMistake> mistakes) {
    return mistakes.stream()
        .filter(
            mistake ->
                mistake.taskId() == part.task().id() && mistake.part().equals(part.part().id()))
        .limit(1)
        .map(
            mistake ->
                SafeHtml.of(
                    " · Häufigster Fehler (%s): %s",
                    Unit.PERSONS.format(mistake.pupils()), Markdown.html(mistake.feedback())))
        .collect(SafeHtml.joining());
  }

  private static String percent(double share) {
    return Unit.PERCENT.format(share, 0);
  }
}
