package de.aktuarium.web.security;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import de.aktuarium.classroom.Access;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.boot.test.context.SpringBootTest.WebEnvironment;
import org.springframework.boot.test.web.server.LocalServerPort;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.core.context.SecurityContextImpl;

/** Against a real server under a sub-path, whose proxy is 127.0.0.1. */
@SpringBootTest(
    webEnvironment = WebEnvironment.RANDOM_PORT,
    properties = {
      "server.address=127.0.0.1",
      "vaadin.productionMode=true",
      "server.servlet.context-path=/kurs",
      "aktuarium.embedding-sites=https://moodle.schule.example",
      "aktuarium.trusted-proxies=127.0.0.1, ::1"
    })
class ServerGuardsTest {
  private static final String PROXY = "127.0.0.1";
  private static final String BEHIND_TLS =
      "X-Forwarded-For: 192.0.2.7\r\nX-Forwarded-Proto: https\r\n";

  @LocalServerPort private int port;

  private String get(String path) throws IOException {
    return get(path, PROXY, "");
  }

  private String get(String path, String from, String headers) throws IOException {
    try (Socket socket =
        new Socket(InetAddress.getLoopbackAddress(), port, InetAddress.getByName(from), 0)) {
      socket
          .getOutputStream()
          .write(
              ("GET /kurs" + path + " HTTP/1.0\r\n" + headers + "\r\n")
                  .getBytes(StandardCharsets.UTF_8));
      return new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  private static String nonce(String page) {
    return Pattern.compile("'nonce-([^']+)'")
        .matcher(page)
        .results()
        .findFirst()
        .orElseThrow()
        .group(1);
  }

  @Test
  void everyScriptOfAPageCarriesANonceThatIsNewEachTime() throws IOException {
    String page = get("/lektion/sterbetafeln");
    assertThat(page)
        .containsOnlyOnce("Content-Security-Policy")
        .contains(
            "default-src 'none'",
            "frame-ancestors 'none'",
            "X-Content-Type-Options: nosniff",
            "X-Frame-Options: DENY",
            "Referrer-Policy: same-origin")
        .doesNotContainPattern("script-src[^;]*unsafe-inline");
    assertThat(Pattern.compile("<script[^>]*>").matcher(page).results().map(MatchResult::group))
        .isNotEmpty()
        .allMatch(tag -> tag.contains("nonce=\"" + nonce(page) + "\""));
    assertThat(nonce(get("/"))).isNotEqualTo(nonce(page));
  }

  @Test
  void anOldBrowserIsToldSoInGerman() throws IOException {
    assertThat(get("/lektion/sterbetafeln?v-r=oldbrowser"))
        .contains("Dieser Browser ist zu alt", "Safari 17");
  }

  @Test
  void aResponseThatIsNoPageMayLoadNothing() throws IOException {
    assertThat(get("/api/v1/tables"))
        .contains(" 200 ", "Content-Security-Policy: default-src 'none'; frame-ancestors 'none'");
  }

  @Test
  void theCookieIsSecureBehindTlsAndOnlyThere() throws IOException {
    assertThat(get("/?v-r=init&location=", PROXY, BEHIND_TLS))
        .containsPattern("Set-Cookie: JSESSIONID.*Path=/kurs; Secure; HttpOnly; SameSite=Lax")
        .contains("Strict-Transport-Security");
    assertThat(get("/?v-r=init&location="))
        .containsPattern("Set-Cookie: JSESSIONID.*Path=/kurs; HttpOnly")
        .doesNotContain("Strict-Transport-Security");
  }

  @Test
  @DisabledOnOs(value = OS.MAC, disabledReason = "It has one loopback address.")
  void forwardedHeadersOfAnyoneElseAreIgnored() throws IOException {
    assertThat(get("/?v-r=init&location=", "127.0.0.2", BEHIND_TLS))
        .containsPattern("Set-Cookie: JSESSIONID.*Path=/kurs; HttpOnly")
        .doesNotContain("Strict-Transport-Security");
  }

  @ParameterizedTest
  @ValueSource(strings = {"proxy.example", ".*", "10.0.0.0/8", "300.1.1.1"})
  void aProxyMustBeAnAddress(String proxy) {
    assertThatThrownBy(() -> new TrustedProxies(proxy)).hasMessageContaining("IP-Adressen");
  }

  @Test
  void healthIsTheOnlyEndpointAndGivesNoDetails() throws IOException {
    assertThat(get("/actuator/health")).endsWith("{\"status\":\"UP\"}");
    for (String endpoint :
        List.of("", "/env", "/beans", "/heapdump", "/metrics", "/info", "/flyway")) {
      assertThat(get("/actuator" + endpoint)).as(endpoint).startsWith("HTTP/1.1 404");
    }
  }

  @Test
  void aStrayPercentSignIsRepairedForAPageAndRefusedByTheApi() throws IOException {
    assertThat(get("/suche?q=5%&a=%C3%A4%"))
        .startsWith("HTTP/1.1 302")
        .contains("Location: ?q=5%25&a=%C3%A4%25\r\n");
    assertThat(get("/suche?q=5%" + "z".repeat(10_000))).startsWith("HTTP/1.1 302");
    assertThat(get("/api/v1/exercises/ueberleben?variant=1%"))
        .startsWith("HTTP/1.1 400")
        .contains("Prozentzeichen");
  }

  @Test
  void theLongestAddressOfAPageCanBeSentBackAndALongerOneIsRefused() throws IOException {
    String asPage = "Accept: text/html\r\n";
    String query = "q=" + ",".repeat(AddressFilter.MAX_PAGE_ADDRESS - 20);
    assertThat(get("/suche?" + query, PROXY, asPage)).startsWith("HTTP/1.1 200");
    assertThat(
            get(
                "/?v-r=init&location=suche&query="
                    + URLEncoder.encode(query, StandardCharsets.UTF_8),
                PROXY,
                "Referer: http://localhost/kurs/suche?" + query + "\r\n"))
        .startsWith("HTTP/1.1 200");
    assertThat(get("/suche?" + query + "x".repeat(20), PROXY, asPage))
        .startsWith("HTTP/1.1 414")
        .contains("zu lang", "12.000 Zeichen");
    assertThat(get("/suche?" + query.repeat(5), PROXY, asPage))
        .startsWith("HTTP/1.1 400")
        .contains("zu lang", "12.000 Zeichen");
  }

  @Test
  void anUnreadableAddressIsRefusedInGerman() throws IOException {
    assertThat(get("/suche?q={")).startsWith("HTTP/1.1 400").contains("unerlaubte Zeichen");
    assertThat(get("/lektion//a;b")).startsWith("HTTP/1.1 400").contains("unerlaubte Zeichen");
  }

  @Test
  void onlyAnEmbeddedPageMayBeFramedAndOnlyByTheOperatorsSites() throws IOException {
    String cookie = "Cookie: aktuarium-frame=new\r\n";
    assertThat(get("/einbetten/rechnung/survival", PROXY, cookie))
        .contains(
            " 200 ", "frame-ancestors https://moodle.schule.example\r\n", "Path=/kurs/einbetten;")
        .doesNotContain("X-Frame-Options", "JSESSIONID");
    assertThat(get("/einbetten/klassen", PROXY, cookie))
        .contains(" 302 ", "Location: /kurs/./klassen\r\n");
    assertThat(get("/einbetten/?x", PROXY, cookie))
        .contains("frame-ancestors 'none'", "X-Frame-Options: DENY");
    assertThat(get("/rechnung/survival"))
        .contains("frame-ancestors 'none'", "X-Frame-Options: DENY");
  }

  @Test
  void anEmbeddedPageHasASessionOfItsOwn() throws IOException {
    String sites =
        Pattern.compile("JSESSIONID=(\\w+)")
            .matcher(get("/"))
            .results()
            .findFirst()
            .orElseThrow()
            .group(1);
    assertThat(get("/einbetten/?v-r=init&location=", PROXY, "Cookie: JSESSIONID=" + sites + "\r\n"))
        .containsPattern("Set-Cookie: aktuarium-frame=\\w{32};.*Partitioned")
        .doesNotContain(sites);
  }

  @Test
  void theUserIsLookedUpOnlyWhenSomethingAsks() {
    AtomicInteger lookups = new AtomicInteger();
    try {
      SecurityContextHolder.setDeferredContext(
          () -> {
            lookups.incrementAndGet();
            return new SecurityContextImpl();
          });
      assertThat(lookups).hasValue(0);
      assertThat(Access.caller()).isEmpty();
      assertThat(lookups).hasValue(1);
    } finally {
      SecurityContextHolder.clearContext();
    }
  }
}
