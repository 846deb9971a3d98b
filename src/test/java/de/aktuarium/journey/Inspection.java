package de.aktuarium.journey;

import com.deque.html.axecore.playwright.AxeBuilder;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.ColorScheme;
import com.microsoft.playwright.options.ReducedMotion;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.springframework.core.io.ClassPathResource;

/** Checks the page that a device shows, at a phone's width. Its script is inspection.js. */
final class Inspection {
  /**
   * @param isErrorPage whether the heading says that the page is missing or has failed
   */
  record Findings(List<String> faults, boolean isErrorPage, List<String> links, List<String> ids) {}

  private static final String SCRIPTS = AxeBuilder.getAxeScript() + ";\n" + ownScript() + "; 0";

  private final Page page;
  private ColorScheme theme = ColorScheme.LIGHT;

  Inspection(Device device) {
    page = device.page();
    page.setViewportSize(360, 740);
    // Otherwise axe would measure colours that are still fading.
    page.emulateMedia(new Page.EmulateMediaOptions().setReducedMotion(ReducedMotion.REDUCE));
  }

  /** Calls a function of the script, and puts the script into a newly loaded page first. */
  Object call(String function, Object argument) {
    if (!(boolean) page.evaluate("'inspection' in window")) {
      page.evaluate(SCRIPTS);
    }
    return page.evaluate("argument => inspection." + function + "(argument)", argument);
  }

  /** As a tap on a link would, without loading the page anew. */
  void follow(String address) {
    call("follow", address);
  }

  Findings inspect() {
    Map<?, ?> found = (Map<?, ?>) call("inspect", theme());
    return new Findings(
        texts(found.get("faults")),
        (boolean) found.get("isErrorPage"),
        texts(found.get("links")),
        texts(found.get("ids")));
  }

  /** Only the faults that depend on the theme. */
  List<String> inspectColours() {
    return texts(call("inspectColours", theme()));
  }

  /** By the device's setting, since not every page has the button for it. */
  void switchTheme() {
    theme = theme == ColorScheme.LIGHT ? ColorScheme.DARK : ColorScheme.LIGHT;
    page.emulateMedia(new Page.EmulateMediaOptions().setColorScheme(theme));
  }

  String theme() {
    return theme == ColorScheme.LIGHT ? "light" : "dark";
  }

  static List<String> texts(Object list) {
    return ((List<?>) list).stream().map(String::valueOf).toList();
  }

  private static String ownScript() {
    try {
      return new ClassPathResource("journey/inspection.js")
          .getContentAsString(StandardCharsets.UTF_8);
    } catch (IOException fault) {
      throw new UncheckedIOException(fault);
    }
  }
}
