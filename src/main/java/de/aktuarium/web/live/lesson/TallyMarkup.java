package de.aktuarium.web.live.lesson;

import de.aktuarium.classroom.live.lesson.LessonOverview;
import de.aktuarium.classroom.live.lesson.Question;
import de.aktuarium.classroom.live.lesson.Tally;
import de.aktuarium.course.lesson.Block;
import de.aktuarium.course.text.SafeHtml;
import de.aktuarium.web.ui.Icon;
import de.aktuarium.web.ui.Markup;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What the teacher's page and the projector both show of a class's answers. */
final class TallyMarkup {
  private TallyMarkup() {}

  /** Nothing until they are revealed. */
  static SafeHtml answers(LessonOverview overview) {
    boolean solved = overview.live().slide().revealed();
    SafeHtml tallies =
        SafeHtml.each(
            overview.results().map(LessonOverview.Results::tallies).orElse(List.of()),
            tally ->
                switch (tally) {
                  case Tally.Bars bars -> bars(bars, solved);
                  case Tally.Dots dots -> DotPlot.of(dots, solved);
                  case Tally.Handles handles ->
                      SafeHtml.of(
                          "<akt-class-handles settings=\"%s\"></akt-class-handles>",
                          handles.settings().stream()
                              .map(setting -> setting.replace('\n', ' '))
                              .collect(Collectors.joining("\n")));
                  case Tally.Wall wall ->
                      SafeHtml.of(
                              "<ul class=\"wall\">%s</ul>",
                              SafeHtml.each(
                                  wall.texts(),
                                  text -> SafeHtml.of("<li class=\"typed\">%s</li>", text)))
                          .onlyIf(!wall.texts().isEmpty());
                  case Tally.Pool pool ->
                      new ExperimentMarkup(overview.live().lesson().experiment()).ofClass(pool);
                });
    return SafeHtml.of("<div class=\"tallies\">%s</div>", tallies).onlyIf(!tallies.isEmpty());
  }

  /** How many have answered or, where nothing is asked, how many have joined. */
  static String count(LessonOverview overview) {
    int all = overview.participants().size();
    return overview
        .asked()
        .map(
            results ->
                (results.poll().round() > 1 ? "Runde 2 · " : "")
                    + counted(results.question())
                    + ": "
                    + results.answered()
                    + " von "
                    + all)
        .orElse("Dabei: " + all);
  }

  /** Names the round only where there are two. */
  static String roundName(int index, List<?> rounds) {
    return rounds.size() > 1 ? "Runde " + (index + 1) : "";
  }

  static String roundClass(int index, List<?> rounds) {
    return index + 1 < rounds.size() ? "earlier" : "";
  }

  /** Nothing while names are off. */
  static String names(Stream<? extends Tally.Vote<?>> votes) {
    return votes
        .map(Tally.Vote::name)
        .filter(name -> !name.isEmpty())
        .sorted()
        .collect(Collectors.joining(", "));
  }

  private static String counted(Question question) {
    return question
        .slide()
        .map(slide -> slide.block() instanceof Block.CalculatorGoal ? "Geschafft" : "Antworten")
        .orElse("Gespielt");
  }

  private static SafeHtml bars(Tally.Bars bars, boolean solved) {
    SafeHtml rows =
        IntStream.range(0, bars.options().size())
            .mapToObj(
                place -> {
                  boolean right = solved && bars.right().contains(place);
                  return SafeHtml.of(
                      "<li class=\"%s\"><div class=\"tally-option\">%s%s</div><div>%s</div></li>",
                      right ? "right" : "",
                      Markup.prose(bars.options().get(place)),
                      Icon.CHECK.html("richtig").onlyIf(right),
                      IntStream.range(0, bars.rounds().size())
                          .mapToObj(round -> bar(bars, round, place))
                          .collect(SafeHtml.joining()));
                })
            .collect(SafeHtml.joining());
    return SafeHtml.of(
            "<figure class=\"tally\"><figcaption>%s</figcaption><ol class=\"tally-bars %s\">%s</ol>%s</figure>",
            bars.title(),
            bars.lettered() ? "lettered" : "",
            rows,
            SafeHtml.of(
                    "<p class=\"tally-note tally-legend\" aria-hidden=\"true\"><i class=\"earlier\"></i> Runde 1 <i></i> Runde 2</p>")
                .onlyIf(bars.rounds().size() > 1))
        .onlyIf(bars.rounds().stream().anyMatch(votes -> !votes.isEmpty()));
  }

  private static SafeHtml bar(Tally.Bars bars, int round, int place) {
    List<Tally.Vote<Set<Integer>>> votes =
        bars.rounds().get(round).stream().filter(vote -> vote.value().contains(place)).toList();
    int voters = bars.rounds().stream().mapToInt(List::size).max().orElse(0);
    return SafeHtml.of(
        "<div class=\"tally-bar %s\"><i style=\"--share: %.3f\"></i>%d <small>%s</small></div>%s",
        roundClass(round, bars.rounds()),
        (double) votes.size() / Math.max(1, voters),
        votes.size(),
        roundName(round, bars.rounds()),
        Markup.paragraph("tally-names", names(votes.stream())));
  }
}
