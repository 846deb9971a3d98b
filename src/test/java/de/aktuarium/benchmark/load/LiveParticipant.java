package de.aktuarium.benchmark.load;

import de.aktuarium.benchmark.load.PageTree.Node;
import de.aktuarium.web.frame.SiteFrame;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;

/** Follows the class's live lesson, and uses whatever each slide offers. */
final class LiveParticipant extends Pupil {
  private final LiveHost host;
  private final int actionsOnASlide;

  LiveParticipant(Seat seat, LiveHost host, int actionsOnASlide) {
    super(seat);
    this.host = host;
    this.actionsOnASlide = actionsOnASlide;
  }

  @Override
  void arrive() throws IOException {
    super.arrive();
    Visitor.await(System.nanoTime() + anyTime(0, 1).toNanos());
    tab.open(SiteFrame.LIVE, "code=" + group.live().orElseThrow().code().orElseThrow())
        .click("Mitmachen");
    tab.follow(group.livePage());
  }

  @Override
  Duration act() throws IOException {
    long begun = due();
    int seen = tab.liveVersion();
    awaitNews();
    tab.refreshOnNews();
    IntStream.range(seen, tab.liveVersion())
        .forEach(version -> recorder.note(Step.ARRIVAL, host.dueOfTurnAfter(version)));
    for (int k = 0; k < actionsOnASlide; k++) {
      pause(k == 0 ? anyTime(0.2, 0.6) : anyTime(0.5, 1));
      recorder.countAction();
      useTheSlide();
    }
    // Time to send the entry, since this one connection is then held by the signal.
    return Duration.ofNanos(due() - begun).plus(anyTime(0.05, 0.1));
  }

  private void useTheSlide() throws IOException {
    dragFigure();
    if (!sliders().isEmpty()) {
      dragSlider();
    }
    List<Node> controls =
        tab.page()
            .find(
                node ->
                    !node.get("data-draft").isEmpty()
                        && node.isEnabled()
                        && !node.is("button")
                        && !node.is("akt-figure"));
    if (!controls.isEmpty()) {
      awaitDue();
      tab.outbox().chose(controls.getFirst().get("data-draft"), String.valueOf(random.nextInt(3)));
    }
  }
}
