package de.aktuarium.web.pupil;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.server.ServiceInitEvent;
import com.vaadin.flow.server.VaadinServiceInitListener;
import de.aktuarium.classroom.Access;
import de.aktuarium.classroom.SchoolTime;
import de.aktuarium.classroom.assignment.Assignment;
import de.aktuarium.classroom.submission.PupilAssignments;
import de.aktuarium.classroom.submission.Restrictions;
import de.aktuarium.storage.Outage;
import de.aktuarium.web.frame.SiteFrame;
import de.aktuarium.web.ui.Boxes;
import de.aktuarium.web.ui.Notice;
import de.aktuarium.web.ui.PageAddress;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ObjectProvider;

/**
 * While a pupil's test runs, every address leads to it, except those of the aids that it allows.
 */
@org.springframework.stereotype.Component
class TestGuard implements VaadinServiceInitListener {
  private final ObjectProvider<Restrictions> restrictions;
  private final ObjectProvider<PupilAssignments> pupilAssignments;
  private final ObjectProvider<SchoolTime> time;

  /** Vaadin asks for its listeners at the start, when the classroom is not needed yet. */
  TestGuard(
      ObjectProvider<Restrictions> restrictions,
      ObjectProvider<PupilAssignments> pupilAssignments,
      ObjectProvider<SchoolTime> time) {
    this.restrictions = restrictions;
    this.pupilAssignments = pupilAssignments;
    this.time = time;
  }

  @Override
  public void serviceInit(ServiceInitEvent event) {
    event.getSource().addUIInitListener(init -> guard(init.getUI()));
  }

  private void guard(UI ui) {
    AtomicReference<@Nullable Assignment> behindAid = new AtomicReference<>();
    ui.addBeforeEnterListener(event -> behindAid.set(check(event).orElse(null)));
    ui.addAfterNavigationListener(
        event ->
            event.getActiveChain().stream()
                .filter(SiteFrame.class::isInstance)
                .forEach(
                    frame ->
                        ((SiteFrame) frame)
                            .showBanner(Optional.ofNullable(behindAid.get()).map(this::banner))));
  }

  /** Returns the running test if the page is one of its aids. */
  private Optional<Assignment> check(BeforeEnterEvent event) {
    if (Access.callingPupil().isEmpty()) {
      return Optional.empty();
    }
    // Lessons go on during an outage, and no test can be written then.
    List<Assignment> tests = Outage.orElse(() -> restrictions.getObject().runningTests(), List::of);
    String path = event.getLocation().getPath();
    if (tests.isEmpty() || tests.stream().anyMatch(test -> path.equals(address(test)))) {
      return Optional.empty();
    }
    if (AidPages.allow(Restrictions.sharedAids(tests), path)) {
      return Optional.of(tests.get(0));
    }
    Notice.show(Restrictions.DURING_TEST);
    event.forwardTo(address(tests.get(0)));
    return Optional.empty();
  }

  private Component banner(Assignment test) {
    Div banner =
        Boxes.div(
            "test-banner",
            Boxes.link("button primary", address(test), "Zurück zum Test"),
            new Countdown(
                pupilAssignments.getObject().getWithoutExercises(test.id()), time.getObject()),
            new TestWatch(Access.caller().orElseThrow(), test.id()));
    banner.getElement().setAttribute("role", "region").setAttribute("aria-label", "Laufender Test");
    return banner;
  }

  private static String address(Assignment test) {
    return PageAddress.of(PupilAssignmentView.class, test.id());
  }
}
