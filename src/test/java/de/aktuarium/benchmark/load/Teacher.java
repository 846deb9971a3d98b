package de.aktuarium.benchmark.load;

import de.aktuarium.web.frame.SiteFrame;
import java.io.IOException;
import java.time.Duration;

/** Signs in, and watches the class's grid as often as the page asks for it. */
final class Teacher extends Visitor {
  private final School.Group group;

  Teacher(int port, Recorder recorder, School.Group group) {
    super(port, recorder);
    this.group = group;
  }

  @Override
  void arrive() throws IOException {
    tab.open(SiteFrame.SIGN_IN);
    tab.paste(1, group.login());
    tab.paste(2, School.PASSWORD);
    tab.click("Anmelden");
    tab.follow(group.grid());
  }

  @Override
  Duration act() throws IOException {
    step(Step.GRID, tab::poll);
    return tab.pollInterval();
  }
}
