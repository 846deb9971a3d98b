package de.aktuarium.benchmark.load;

import de.aktuarium.web.frame.SiteFrame;
import java.io.IOException;
import java.time.Duration;

/** Signs in, and leaves a page open that follows the class: its grid, or its live lesson. */
final class Teacher extends Visitor {
  private final School.Group group;
  private final String page;

  Teacher(int port, Recorder recorder, School.Group group, String page) {
    super(port, recorder, Step.GRID);
    this.group = group;
    this.page = page;
  }

  static void signIn(Tab tab, School.Group group) throws IOException {
    tab.open(SiteFrame.SIGN_IN);
    tab.paste(1, group.login());
    tab.paste(2, School.PASSWORD);
    tab.click("Anmelden");
  }

  @Override
  void arrive() throws IOException {
    signIn(tab, group);
    tab.follow(page);
  }

  @Override
  Duration act() throws IOException {
    if (group.live().isEmpty()) {
      return Duration.ofMinutes(1);
    }
    awaitNews();
    step(Step.FOLLOW, tab::refreshOnNews);
    return Duration.ZERO;
  }
}
