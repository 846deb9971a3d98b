package de.aktuarium.benchmark.load;

import de.aktuarium.benchmark.load.PageTree.Node;
import de.aktuarium.web.frame.SiteFrame;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Joins a class, and can drag and type. */
abstract class Pupil extends Visitor {
  private static final int STEPS_OF_A_DRAG = 3;
  private static final int KEYSTROKES_BETWEEN_PAUSES = 4;

  /** That makes 200 ms at one action in five seconds. */
  private static final int KEYSTROKES_IN_A_PACE = 25;

  /** Where a pupil sits, and how fast they are. */
  record Seat(int port, Recorder recorder, School.Group group, int number, Duration pace) {}

  final School.Group group;
  final SplittableRandom random;
  private final String nickname;
  private final Duration pace;
  private final Duration keystroke;
  private volatile Optional<Duration> waitedToJoin = Optional.empty();

  Pupil(Seat seat) {
    super(seat.port(), seat.recorder(), Step.POLL);
    group = seat.group();
    pace = seat.pace();
    keystroke = pace.dividedBy(KEYSTROKES_IN_A_PACE);
    nickname = "Kind " + seat.number();
    random = new SplittableRandom(seat.number());
  }

  /** From the first request to the list of assignments. */
  final Optional<Duration> waitedToJoin() {
    return waitedToJoin;
  }

  /** Without a pause, so that the whole class is at it in the same second. */
  @Override
  void arrive() throws IOException {
    long start = System.nanoTime();
    joinStep(() -> tab.open(SiteFrame.SIGN_IN));
    enter(group.code());
    enter(nickname);
    joinStep(() -> tab.click("Ich habe den Code notiert"));
    expect(tab.heading().equals("Meine Aufträge"), "Joining led to " + tab.heading());
    waitedToJoin = Optional.of(Duration.ofNanos(System.nanoTime() - start));
  }

  private void enter(String text) throws IOException {
    Node field = tab.page().find(node -> node.is("input")).get(0);
    for (String typed : atPauses(text)) {
      joinStep(() -> tab.type(field, typed));
    }
    joinStep(() -> tab.pressEnter(field));
  }

  private void joinStep(Act act) throws IOException {
    dueNow();
    step(Step.JOIN, act);
  }

  final List<Node> sliders() {
    return tab.page().find(node -> node.get("type").equals("range") && node.isEnabled());
  }

  /** Each step goes to any stop, so that few results are asked for twice. */
  final void dragSlider() throws IOException {
    Node slider = any(sliders());
    int stops = 1 + (int) Double.parseDouble(slider.get("max"));
    for (int k = 0; k < STEPS_OF_A_DRAG; k++) {
      int other =
          (int) Double.parseDouble(slider.get("value"))
              + 1
              + random.nextInt(Math.max(1, stops - 1));
      step(Step.SLIDE, () -> tab.slide(slider, other % stops));
      pause(keystroke.dividedBy(2));
    }
  }

  /** Drags a handle over its whole range and lets it go, if the page has a figure with one. */
  final void dragFigure() throws IOException {
    List<Node> figures =
        tab.page()
            .find(node -> node.is("akt-figure") && node.isEnabled() && FigureHandles.exist(node));
    if (figures.isEmpty()) {
      return;
    }
    Node figure = any(figures);
    FigureHandles handles = new FigureHandles(figure, random);
    for (int k = 1; k <= STEPS_OF_A_DRAG; k++) {
      boolean letsGo = k == STEPS_OF_A_DRAG;
      pause(keystroke.dividedBy(2));
      step(Step.FIGURE, () -> tab.move(figure, handles.nextSetting(), letsGo));
    }
  }

  final List<Node> openParts() {
    return openPartsIn(tab.page());
  }

  static List<Node> openPartsIn(Node area) {
    return area.find(node -> node.hasClass("part") && fields(node).size() == 1);
  }

  private static List<Node> fields(Node part) {
    return part.find(node -> node.get("type").equals("text") && node.isEnabled());
  }

  final String anyAmount() {
    return random.nextInt(1_000, 10_000) + "," + random.nextInt(10, 100);
  }

  /** Types over what the field holds. */
  final void type(Node part, String text) throws IOException {
    for (String typed : atPauses(text)) {
      pause(keystroke.multipliedBy(KEYSTROKES_BETWEEN_PAUSES + 1));
      step(Step.TYPE, () -> tab.type(fields(part).get(0), typed));
    }
  }

  /** Types, and presses Enter. */
  final void answer(Node part, String text) throws IOException {
    type(part, text);
    pause(keystroke);
    step(Step.ANSWER, () -> tab.pressEnter(fields(part).get(0)));
    String verdict = part.find(node -> node.hasClass("verdict")).get(0).get("data-verdict");
    expect(!verdict.isEmpty() && !verdict.equals("none"), "An answer got no verdict");
    recorder.add(new Recorder.Answer(nickname, text));
  }

  /** What stands in the field each time the hand rests, which is when a browser sends it. */
  static List<String> atPauses(String text) {
    return IntStream.rangeClosed(1, text.length())
        .filter(length -> length % KEYSTROKES_BETWEEN_PAUSES == 0 || length == text.length())
        .mapToObj(length -> text.substring(0, length))
        .toList();
  }

  /** Between these shares of the pace. */
  final Duration anyTime(double from, double to) {
    return Duration.ofNanos((long) (pace.toNanos() * random.nextDouble(from, to)));
  }

  final <T> T any(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private static void expect(boolean condition, String fault) throws IOException {
    if (!condition) {
      throw new IOException(fault);
    }
  }
}
