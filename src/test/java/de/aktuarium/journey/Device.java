package de.aktuarium.journey;

import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.Cookie;
import com.microsoft.playwright.options.WaitForSelectorState;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** One person's browser. It notes console errors and requests to other hosts. */
public final class Device implements AutoCloseable {
  private static final String SETTLED =
      """
      () => {
        // This sends typed text at once, which spares waiting for the pause.
        window.dispatchEvent(new Event('change'));
        const clients = Object.values(window.Vaadin?.Flow?.clients ?? {}).filter((client) => client.isActive);
        return clients.length > 0 && clients.every((client) => !client.isActive())
          && document.querySelector('h1') && !document.querySelector('main .loading, [data-resuming]');
      }""";

  /**
   * A test is quicker than a hand, so it waits where its tap would count as half of a double tap.
   */
  private static final String NO_DOUBLE_TAP =
      """
      async (control) => {
        control.scrollIntoViewIfNeeded();
        const box = control.getBoundingClientRect();
        const last = window.lastTap;
        const [x, y] = [box.x + box.width / 2, box.y + box.height / 2];
        if (last && Math.hypot(x - last.x, y - last.y) < 40)
          await new Promise((later) => setTimeout(later, last.at + 550 - performance.now()));
        window.addEventListener('pointerup', (tap) => (window.lastTap = { x: tap.clientX, y: tap.clientY, at: tap.timeStamp }));
      }""";

  private static final String PLACE_IF_HIDDEN =
      """
      (control) => [...document.querySelectorAll('akt-pager > .exercise')]
        .indexOf(control.closest('.exercise:not([data-current])'))""";

  private final BrowserContext context;
  private final String root;
  private final Page page;
  private final List<String> problems = new ArrayList<>();

  Device(BrowserContext context, String root) {
    this(context, root, context.newPage());
  }

  private Device(BrowserContext context, String root, Page page) {
    this.context = context;
    this.root = root;
    this.page = page;
    page.onConsoleMessage(
        message -> {
          if (message.type().equals("error")) {
            problems.add(message.text());
          }
        });
    page.onPageError(problems::add);
    page.onRequest(
        request -> {
          if (request.url().startsWith("http") && !request.url().startsWith(root)) {
            problems.add("Request to " + request.url());
          }
        });
  }

  /** Closing it closes the whole browser. */
  Device newTab() {
    return new Device(context, root);
  }

  /** The window that {@code cause} opens, once its page is built. */
  Device windowOpenedBy(Runnable cause) {
    Page window = context.waitForPage(cause);
    window.waitForURL(url -> url.startsWith(root) && !url.startsWith(root + "lti/"));
    return new Device(context, root, window).settled();
  }

  public Page page() {
    return page;
  }

  public List<String> problems() {
    return problems;
  }

  /**
   * @param address relative to the site's root, or whole
   */
  public Device open(String address) {
    page.navigate(address.startsWith("http") ? address : root + address);
    return settled();
  }

  public Device reload() {
    page.reload();
    return settled();
  }

  /** Waits until the page is built and no request is under way. */
  public Device settled() {
    page.waitForFunction(SETTLED);
    return this;
  }

  public Locator find(String selector) {
    return page.locator(selector);
  }

  public Locator field(String label) {
    return page.getByLabel(label, new Page.GetByLabelOptions().setExact(true));
  }

  public Locator part(String exercise, String part) {
    return find("[data-exercise=" + exercise + "] [data-part=" + part + "]");
  }

  /** Has the server build the exercises that have not shown yet. */
  public Device withAllExercises() {
    find(".exercise > .opener").evaluateAll("buttons => buttons.forEach(button => button.click())");
    return settled();
  }

  /** Turns to the exercise that holds the control, by the overview. */
  public Locator turnTo(Locator control) {
    control
        .or(find(".exercise > .opener"))
        .first()
        .waitFor(new Locator.WaitForOptions().setState(WaitForSelectorState.ATTACHED));
    if (control.count() == 0) {
      withAllExercises();
    }
    int place = (int) control.evaluate(PLACE_IF_HIDDEN);
    if (place >= 0) {
      find(".pager-overview > button").nth(place).press("Enter");
    }
    return control;
  }

  /** Types an answer and sends it with the Enter key. Returns the verdict's box. */
  public Locator answer(String exercise, String part, String text) {
    Locator field = part(exercise, part).locator("input");
    field.fill(text);
    field.press("Enter");
    return part(exercise, part).locator(".verdict");
  }

  public void tap(String name) {
    tap(find("body"), name);
  }

  /** Taps the first button or link within {@code area} whose name holds the text. */
  public void tap(Locator area, String name) {
    Locator.GetByRoleOptions named = new Locator.GetByRoleOptions().setName(name);
    tap(area.getByRole(AriaRole.BUTTON, named).or(area.getByRole(AriaRole.LINK, named)).first());
  }

  private void tap(Locator control) {
    control.evaluate(NO_DOUBLE_TAP);
    control.tap();
    page.waitForFunction("() => !document.querySelector('[data-waiting]')");
    settled();
  }

  /** Waits until the server has confirmed every entry. */
  public Device saved() {
    page.waitForFunction("() => !document.body.hasAttribute('data-unsaved')");
    return settled();
  }

  /** Waits until the page has reloaded by itself after {@code cause}. */
  public Device reloadsAfter(Runnable cause) {
    expectReload();
    cause.run();
    return reloaded();
  }

  void expectReload() {
    page.evaluate("window.beforeReload = true");
  }

  /** Waits until the page has reloaded by itself since {@link #expectReload}. */
  Device reloaded() {
    // A server that has just started builds its first pages slowly, and all devices ask at once.
    page.waitForFunction(
        "() => !window.beforeReload && document.querySelector('h1')",
        null,
        new Page.WaitForFunctionOptions().setTimeout(90_000));
    return settled();
  }

  /** Taps what leads to a whole new page, as signing in and out do. */
  public void tapAndLeave(String name, String address) {
    page.getByRole(AriaRole.BUTTON, new Page.GetByRoleOptions().setName(name).setExact(true)).tap();
    page.waitForURL(root + address);
    settled();
  }

  void signIn(String login, String password) {
    open("anmelden").field("Benutzername").fill(login);
    field("Passwort").fill(password);
    tapAndLeave("Anmelden", "klassen");
  }

  public void choosePassword(String password, String button) {
    page.getByLabel("Neues Passwort").fill(password);
    field("Noch einmal").fill(password);
    tapAndLeave(button, "klassen");
  }

  /** From the sign-in page with a class code in its field. Returns the personal code. */
  public String join(String nickname) {
    tap("Weiter");
    field("Spitzname").fill(nickname);
    tap("Beitreten");
    String code = find(".code").textContent();
    tapAndLeave("Ich habe den Code notiert", "meine-auftraege");
    return code;
  }

  /** Signs in with a token that a service has issued. */
  Device signedIn(String token) {
    context.addCookies(List.of(new Cookie("aktuarium-sign-in", token).setUrl(root)));
    return this;
  }

  /** Taps what starts a download, and returns the file. */
  public Path download(String name) {
    return page.waitForDownload(() -> tap(name)).path();
  }

  /** The server then no longer knows this browser's session. */
  public void expireSession() {
    context.addCookies(List.of(new Cookie("JSESSIONID", "EXPIRED").setUrl(root)));
  }

  @Override
  public void close() {
    context.close();
  }
}
