package de.aktuarium.journey;

import java.net.URI;
import java.util.List;
import java.util.Set;

/** Takes one device through chosen pages and states, and inspects each in both themes. */
final class Tour {
  /** A figure's or a chart's script loads only with the first page that needs it. */
  private static final String DRAWN =
      """
      () => !document.querySelector('akt-chart:not(:defined)')
        && [...document.querySelectorAll('akt-figure:not(:has(> svg))')].every((figure) => !figure.checkVisibility())""";

  private final Device device;
  private final Inspection inspection;
  private final List<String> faults;
  private final Set<String> paths;

  /**
   * It adds what it finds to {@code faults}, and the pages that it has inspected to {@code paths}.
   */
  Tour(Device device, List<String> faults, Set<String> paths) {
    this.device = device;
    this.faults = faults;
    this.paths = paths;
    inspection = new Inspection(device);
  }

  Device device() {
    return device;
  }

  /** Opens each address and inspects it. A page that leads elsewhere is a fault. */
  void visit(String... addresses) {
    for (String address : addresses) {
      go(address);
      if (!path().startsWith(URI.create(address).getPath())) {
        faults.add(address + " leads to " + path());
      }
      check(address);
    }
  }

  /** Without an inspection. The address must differ from the one that is open. */
  Tour go(String address) {
    String before = device.page().url();
    if (before.equals("about:blank")) {
      device.open(address);
    } else {
      inspection.follow(address);
      device.page().waitForFunction("before => location.href !== before", before);
      device.settled();
    }
    return this;
  }

  /** Presses the first control that the selector finds. */
  Tour press(String selector) {
    device.find(selector).first().press("Enter");
    device.page().waitForFunction("() => !document.querySelector('[data-waiting]')");
    device.settled();
    return this;
  }

  /** Waits for what only the wanted state shows. */
  Tour await(String selector) {
    device.find(selector).first().waitFor();
    device.settled();
    return this;
  }

  /** Inspects what shows now, and what is folded away in it. */
  void check(String state) {
    inspection.call("unfold", null);
    device.page().waitForFunction(DRAWN);
    if (inspect(state).isErrorPage()) {
      faults.add(state + ": no such page");
    }
    paths.add(path());
  }

  /** For a page that is offline, and so never comes to rest. */
  void checkAsItIs(String state) {
    inspect(state);
  }

  void checkErrorPage(String state) {
    if (!inspect(state).isErrorPage()) {
      faults.add(state + ": no error page");
    }
  }

  private Inspection.Findings inspect(String state) {
    Inspection.Findings found = inspection.inspect();
    note(state, found.faults());
    inspection.switchTheme();
    note(state, inspection.inspectColours());
    return found;
  }

  private void note(String state, List<String> found) {
    found.forEach(fault -> faults.add(state + " (" + inspection.theme() + "): " + fault));
  }

  private String path() {
    return URI.create(device.page().url().replaceFirst("[?#].*", "")).getPath().substring(1);
  }
}
