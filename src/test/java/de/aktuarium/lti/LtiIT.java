package de.aktuarium.lti;

import static de.aktuarium.lti.StandInPlatform.CLAIM;
import static de.aktuarium.lti.StandInPlatform.CLIENT;
import static de.aktuarium.lti.StandInPlatform.INSTRUCTOR;
import static de.aktuarium.lti.StandInPlatform.LEARNER;
import static de.aktuarium.lti.StandInPlatform.LINKING;
import static org.assertj.core.api.Assertions.assertThat;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.JWSObject;
import com.nimbusds.jose.Payload;
import com.nimbusds.jose.PlainObject;
import com.nimbusds.jose.crypto.MACSigner;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.util.Base64URL;
import de.aktuarium.classroom.ClassroomFixture;
import de.aktuarium.classroom.Person;
import de.aktuarium.classroom.RulesBuilder;
import de.aktuarium.classroom.assignment.AssignedExercise;
import de.aktuarium.classroom.assignment.AssignmentMode;
import de.aktuarium.classroom.assignment.Assignments;
import de.aktuarium.classroom.assignment.Audience;
import de.aktuarium.classroom.assignment.Rules;
import de.aktuarium.classroom.platform.ContentChoices;
import de.aktuarium.classroom.platform.GradeReturns;
import de.aktuarium.classroom.platform.Platform;
import de.aktuarium.classroom.platform.PlatformRecords;
import de.aktuarium.classroom.platform.PlatformState;
import de.aktuarium.classroom.platform.PlatformUrls;
import de.aktuarium.classroom.platform.Platforms;
import de.aktuarium.classroom.roster.Member;
import de.aktuarium.classroom.roster.SchoolClass;
import de.aktuarium.classroom.score.ScoreDelivery;
import de.aktuarium.encoding.Json;
import de.aktuarium.lti.StandInPlatform.Reply;
import de.aktuarium.storage.Backups;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.time.Clock;
import java.time.Duration;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.boot.test.web.server.LocalServerPort;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.test.context.DynamicPropertyRegistry;
import org.springframework.test.context.DynamicPropertySource;
import tools.jackson.core.type.TypeReference;
import tools.jackson.databind.JsonNode;

/** Registration, launches, deep linking and scores over HTTP, against a {@link StandInPlatform}. */
@SpringBootTest(
    webEnvironment = SpringBootTest.WebEnvironment.RANDOM_PORT,
    properties = {"server.address=127.0.0.1", "vaadin.productionMode=true"})
class LtiIT extends ClassroomFixture {
  private static final String SCORES = "/lineitems/9/scores";
  private static StandInPlatform ofSettings;

  @LocalServerPort private int port;
  @Autowired private Platforms platforms;
  @Autowired private ContentChoices choices;
  @Autowired private GradeReturns returns;
  @Autowired private LtiRepository repository;
  @Autowired private ToolKey key;
  @Autowired private Backups backups;

  private String root;
  private StandInPlatform moodle;
  private Person.Teacher administrator;
  private CookieClient browser;

  /** A launch up to the point at which the platform signs. */
  private record Begun(String state, Map<String, Object> claims) {}

  @DynamicPropertySource
  static void nameAPlatformInTheSettings(DynamicPropertyRegistry settings) throws IOException {
    ofSettings = new StandInPlatform(Clock.fixed(START, ZoneOffset.UTC));
    Platform platform = ofSettings.platform();
    Map.of(
            "issuer",
            platform.issuer(),
            "client-id",
            CLIENT,
            "deployment-id",
            "1",
            "auth-url",
            platform.authUrl(),
            "token-url",
            platform.tokenUrl(),
            "keyset-url",
            platform.keysetUrl())
        .forEach((name, value) -> settings.add("aktuarium.lti.platforms[0]." + name, () -> value));
  }

  @AfterAll
  static void stopThePlatformOfTheSettings() {
    if (ofSettings != null) {
      ofSettings.close();
    }
  }

  @BeforeEach
  void connectAPlatform() throws IOException {
    root = "http://127.0.0.1:" + port + "/";
    browser = new CookieClient(root);
    moodle = new StandInPlatform(clock);
    moodle.trust(root, root + "lti/keys");
    ofSettings.trust(root, root + "lti/keys");
    administrator = newTeacher(true);
    signIn(administrator);
    platforms.connect(moodle.platform());
  }

  @AfterEach
  void stopThePlatform() {
    moodle.close();
  }

  private Begun begin(StandInPlatform platform, Map<String, Object> claims) {
    String location = location(browser.post("lti/login", platform.login(claims)));
    assertThat(location).startsWith(platform.issuer() + "/auth?");
    Map<String, String> request = FormData.decode(URI.create(location).getRawQuery());
    return new Begun(request.get("state"), platform.authenticate(request));
  }

  private HttpResponse<String> finish(Begun begun, String token) {
    return browser.post("lti/launch", Map.of("state", begun.state(), "id_token", token));
  }

  private HttpResponse<String> tryLaunch(StandInPlatform platform, Map<String, Object> claims) {
    Begun begun = begin(platform, claims);
    return finish(begun, platform.sign(begun.claims()));
  }

  /** Returns the page that it leads to. The services are then called as that person. */
  private String launch(StandInPlatform platform, Map<String, Object> claims) {
    String location = location(tryLaunch(platform, claims));
    signIn(person());
    assertThat(location).startsWith(root);
    return location.substring(root.length());
  }

  private String open(String user, String role, String course, String link, Map<String, ?> custom) {
    return launch(moodle, moodle.activity(user, role, course, link, custom));
  }

  private Map<String, Object> click() {
    return moodle.activity("ada", LEARNER, "2", "9", Map.of());
  }

  private Person person() {
    return signIns.holderOf(browser.cookies.get("aktuarium-sign-in")).orElseThrow();
  }

  private static String location(HttpResponse<String> response) {
    assertThat(response.statusCode()).as(response.body()).isIn(302, 303);
    return response.headers().firstValue("Location").orElseThrow();
  }

  private static void assertRefused(HttpResponse<String> response, String reason) {
    assertThat(response.statusCode()).isBetween(400, 499);
    assertThat(response.body()).contains("<html lang=\"de\">", reason);
    assertThat(response.headers().allValues("Set-Cookie")).isEmpty();
  }

  private PlatformState state(StandInPlatform platform) {
    signIn(administrator);
    return platforms.all().stream()
        .filter(state -> state.platform().issuer().equals(platform.issuer()))
        .findAny()
        .orElseThrow();
  }

  private String lastFailure() {
    return state(moodle).lastFailure().orElseThrow().message();
  }

  /** Course 2 asks for content, and its teacher and class become the fixture's. */
  private void askForContent() {
    String page = launch(moodle, moodle.contentRequest("frau", INSTRUCTOR, "2"));
    teacher = (Person.Teacher) person();
    classId = classes.mine().getFirst().id();
    assertThat(page).isEqualTo("klassen/" + classId + "/inhalt-waehlen");
  }

  /** The item that the platform gets for what has been chosen. */
  private JsonNode chosenItem() {
    var form = Jsoup.parse(browser.get("lti/choice?class=" + classId).body()).expectFirst("form");
    assertThat(form.attr("action")).isEqualTo(moodle.issuer() + "/return?course=2");
    JsonNode claims = moodle.verified(form.expectFirst("[name=JWT]").val());
    assertThat(
            Stream.of(
                    "aud",
                    CLAIM + "message_type",
                    CLAIM + "version",
                    CLAIM + "deployment_id",
                    LINKING + "data")
                .map(name -> claims.get(name).asString()))
        .containsExactly(moodle.issuer(), "LtiDeepLinkingResponse", "1.3.0", "1", "for course 2");
    JsonNode item = claims.get(LINKING + "content_items").get(0);
    assertThat(item.get("type").asString()).isEqualTo("ltiResourceLink");
    // With an address, Moodle would forget which of its tools the activity belongs to.
    assertThat(item.has("url")).isFalse();
    return item;
  }

  private static Map<String, String> custom(JsonNode item) {
    return Json.MAPPER.convertValue(item.get("custom"), new TypeReference<>() {});
  }

  /** Makes it activity 9, and returns that one's custom parameters. */
  private Map<String, String> insert(Given given) {
    choices.chooseAssignment(given.id());
    return custom(chosenItem());
  }

  /** An assignment for 10 points as activity 9, which Ada has opened. She is signed in. */
  private Given adaOpens(RulesBuilder rules) {
    askForContent();
    Given given = assign(rules);
    assertThat(open("ada", LEARNER, "2", "9", insert(given)))
        .isEqualTo("meine-auftraege/" + given.id());
    ada = (Person.Pupil) person();
    return given;
  }

  private void deliver() {
    runJob(ScoreDelivery.class);
  }

  private String adasGrade() {
    deliver();
    return moodle.grade("9", "ada");
  }

  private void givePoints(Given given, String points) {
    signIn(teacher);
    mark(given.id(), given.sum(), ada.id(), PART, points, "");
  }

  private GradeReturns.Status status(Given given) {
    signIn(teacher);
    return returns.of(given.id()).orElseThrow();
  }

  private HttpResponse<String> register(StandInPlatform platform, String token) {
    return browser.get(
        "lti/register?"
            + FormData.encode(
                Map.of(
                    "token",
                    token,
                    "openid_configuration",
                    platform.issuer() + "/configuration",
                    "registration_token",
                    StandInPlatform.REGISTRATION_TOKEN)));
  }

  @Test
  void aPlatformRegistersOnceByTheAdministratorsAddressAndIsAskedForNoNames() throws IOException {
    try (StandInPlatform other = new StandInPlatform(clock)) {
      assertRefused(register(other, "geraten"), "abgelaufen oder wurde schon benutzt");
      assertThat(other.requests).isEmpty();
      String token = platforms.invite();

      assertThat(register(other, token).body()).contains("Aktuarium ist verbunden");

      assertThat(state(other).platform()).isEqualTo(other.platform());
      assertRefused(register(other, token), "wurde schon benutzt");
      assertThat(other.registrations)
          .singleElement()
          .satisfies(
              tool -> {
                assertThat(tool.get("scope").asString()).isEqualTo(StandInPlatform.SCORE);
                assertThat(tool.get(StandInPlatform.TOOL).get("claims"))
                    .hasToString("[\"iss\",\"sub\"]");
                assertThat(tool.get("initiate_login_uri").asString()).isEqualTo(root + "lti/login");
              });
      assertThat(launch(other, other.activity("ada", LEARNER, "2", "9", Map.of())))
          .isEqualTo("meine-auftraege");
    }
  }

  @Test
  void aRegistrationThatFailsKeepsItsTokenUntilThatExpires() {
    String token = platforms.invite();
    for (String name :
        List.of(
            "issuer",
            "registration_endpoint",
            "authorization_endpoint",
            "token_endpoint",
            "jwks_uri")) {
      Map<String, Object> posing = moodle.configuration();
      posing.put(name, ofSettings.issuer());
      moodle.faults.put("/configuration", StandInPlatform.json(posing));
      assertRefused(register(moodle, token), "anderen Server");
    }
    moodle.faults.put("/configuration", new Reply(302, ""));
    assertRefused(register(moodle, token), "Status 302");
    moodle.faults.put("/configuration", new Reply(200, " ".repeat(256_001)));
    assertRefused(register(moodle, token), "zu groß");
    assertThat(moodle.requests).containsOnly("/configuration");
    assertRefused(browser.get("lti/register?token=" + token), "nicht zum Öffnen gedacht");

    clock.advance(Duration.ofDays(14));
    assertRefused(register(moodle, token), "abgelaufen");
  }

  @ParameterizedTest
  @CsvSource({
    "https://moodle.test/auth?a=b,true",
    "http://localhost:8000/auth,true",
    "http://[::1]/auth,true",
    "http://moodle.test/auth,false",
    "http://127.0.0.1.moodle.test/,false",
    "https://name@moodle.test/,false",
    "file:///auth,false",
    "moodle.test,false"
  })
  void aPlatformsAddressIsHttpsOrOnThisMachine(String address, boolean allowed) {

    if (allowed) {
      assertThat(PlatformUrls.checked(address, "Das")).hasToString(address);
    } else {
      assertRejected(() -> PlatformUrls.checked(address, "Das"), "https://");
    }
  }

  @Test
  void aPupilIsAtWorkWithoutACodeOrANameAndIsTheSameNextTime() {
    Map<String, Object> claims = click();
    claims.putAll(Map.of("name", "Ada Lovelace", "email", "lovelace@schule.test"));
    assertThat(launch(moodle, claims)).isEqualTo("meine-auftraege");
    Person first = person();
    assertThat(first.name()).isEqualTo("Person 1");
    assertThat(classes.ofCallingPupil().name()).isEqualTo("Kurs 2");
    assertThat(browser.cookies).containsOnlyKeys("aktuarium-sign-in");
    assertThat(allRows()).noneMatch(row -> row.contains("ovelace"));

    browser = new CookieClient(root);
    launch(moodle, click());
    assertThat(person()).isEqualTo(first);

    assertThat(open("frau", INSTRUCTOR, "2", "9", Map.of()))
        .isEqualTo("klassen/" + ((Person.Pupil) first).classId());
    open("herr", INSTRUCTOR, "2", "9", Map.of());
    assertThat(classes.mine())
        .singleElement()
        .extracting(SchoolClass::pupils, SchoolClass::teachers)
        .containsExactly(1, 2);
  }

  @Test
  void pupilsWhoArriveAtOnceGetOneClassAndOneAssignment()
      throws InterruptedException, ExecutionException {
    List<Callable<String>> launches = new ArrayList<>();
    for (int k = 0; k < 6; k++) {
      CookieClient own = new CookieClient(root);
      browser = own;
      Begun begun =
          begin(
              moodle,
              moodle.activity(
                  "user" + k, LEARNER, "2", "9", Map.of("key", "k", "lesson", "zinsen")));
      launches.add(
          () ->
              location(
                  own.post(
                      "lti/launch",
                      Map.of("state", begun.state(), "id_token", moodle.sign(begun.claims())))));
    }
    assertThat(Set.copyOf(atOnce(teacher, launches))).hasSize(1);
    open("frau", INSTRUCTOR, "2", "8", Map.of());
    assertThat(pupils.of(classes.mine().getFirst().id()))
        .extracting(Member::nickname)
        .containsExactly("Person 1", "Person 2", "Person 3", "Person 4", "Person 5", "Person 6");
  }

  @Test
  void theSameUserIdOnAPlatformOfTheSettingsIsAnotherPerson() {
    for (String role : List.of(LEARNER, INSTRUCTOR)) {
      open("2", role, "2", "9", Map.of());
      Person here = person();
      launch(ofSettings, ofSettings.activity("2", role, "2", "9", Map.of()));
      assertThat(person().id()).isNotEqualTo(here.id());
    }
    assertThat(classes.mine())
        .singleElement()
        .extracting(SchoolClass::pupils, SchoolClass::teachers)
        .containsExactly(1, 1);
    assertThat(state(ofSettings).connection()).isEqualTo(PlatformState.Connection.BY_SETTINGS);
    assertRejected(() -> platforms.disconnect(ofSettings.platform().id()), "Einstellungen");
  }

  @ParameterizedTest
  @CsvSource({
    "http://purl.imsglobal.org/vocab/lis/v2/membership/Instructor#TeachingAssistant,true",
    "Instructor,true",
    "http://purl.imsglobal.org/vocab/lis/v2/institution/person#Instructor,false",
    "http://purl.imsglobal.org/vocab/lis/v2/system/person#Administrator,false",
    "http://purl.imsglobal.org/vocab/lis/v2/membership/Learner#Instructor,false",
    "http://purl.imsglobal.org/vocab/lis/v2/membership#Mentor,false"
  })
  void onlyTheSignedRoleInTheCourseMakesATeacher(String role, boolean teaches) {
    Begun begun =
        begin(moodle, moodle.activity("wer", role, "2", "9", Map.of("roles", INSTRUCTOR)));
    location(
        browser.post(
            "lti/launch?roles=Instructor",
            Map.of(
                "state",
                begun.state(),
                "id_token",
                moodle.sign(begun.claims()),
                "roles",
                INSTRUCTOR)));
    assertThat(person().roles()).containsExactly(teaches ? Person.TEACHER : Person.PUPIL);
  }

  static Stream<Arguments> wrongClaims() {
    long now = START.getEpochSecond();
    return Stream.of(
        Arguments.of("exp", now - 31, "abgelaufen"),
        Arguments.of("exp", null, "wie lange sie gilt"),
        Arguments.of("iat", now - 601, "abgelaufen"),
        Arguments.of("iat", now + 301, "gilt noch nicht"),
        Arguments.of("nbf", now + 301, "gilt noch nicht"),
        Arguments.of("aud", "other", "anderes Tool"),
        Arguments.of("aud", List.of(CLIENT, "other"), "anderes Tool"),
        Arguments.of("azp", "other", "anderes Tool"),
        Arguments.of("iss", "https://other.test", "anderen Lernplattform"),
        Arguments.of("nonce", "other", "anderen Start"),
        Arguments.of("nonce", null, "anderen Start"),
        Arguments.of("sub", null, "Kennung der Person"),
        Arguments.of("sub", "x".repeat(256), "Kennung der Person"),
        Arguments.of(CLAIM + "deployment_id", "<2>", "Deployment-ID „&lt;2&gt;“"),
        Arguments.of(CLAIM + "version", "1.1", "nur LTI 1.3"),
        Arguments.of(CLAIM + "message_type", "LtiSubmissionReviewRequest", "Art von Nachricht"),
        Arguments.of(CLAIM + "resource_link", "9", "Kennung der Aktivität"),
        Arguments.of(CLAIM + "custom", Map.of("key", "guessed"), "gibt es in Aktuarium nicht mehr"),
        Arguments.of(
            CLAIM + "custom", Map.of("lesson", "gone"), "gibt es in Aktuarium nicht mehr"));
  }

  @ParameterizedTest
  @MethodSource("wrongClaims")
  void aLaunchWithAWrongClaimIsRefusedAndMakesNobody(String claim, Object value, String reason) {
    Begun begun = begin(moodle, click());
    begun.claims().compute(claim, (name, right) -> value);
    assertRefused(finish(begun, moodle.sign(begun.claims())), reason);
    assertThat(allRows())
        .noneMatch(row -> row.startsWith("platform_") || row.startsWith("sign_in"));
    assertThat(lastFailure()).startsWith("Start abgelehnt");
  }

  @Test
  void anUnsignedOrWronglySignedLaunchIsRefused() throws JOSEException {
    Begun begun = begin(moodle, click());
    assertRefused(
        finish(begun, new PlainObject(new Payload(begun.claims())).serialize()), "nicht signiert");
    for (String header :
        List.of("null", "[]", "{\"alg\":null}", "{\"alg\":\"RS256\",\"x\":" + "[".repeat(20_000))) {
      assertRefused(finish(begun, Base64URL.encode(header) + ".e30.AAAA"), "nicht signiert");
    }
    assertRefused(finish(begun, "kein Token"), "nicht signiert");
    assertRefused(
        finish(begun, StandInPlatform.sign(begun.claims(), StandInPlatform.SECOND_KEY)),
        "Signatur");
    assertRefused(
        finish(
            begun,
            StandInPlatform.sign(
                begun.claims(),
                new RSAKey.Builder(StandInPlatform.SECOND_KEY).keyID("first").build())),
        "Signatur");
    JWSObject withPublicKeyAsSecret =
        new JWSObject(
            new JWSHeader.Builder(JWSAlgorithm.HS256).keyID("first").build(),
            new Payload(begun.claims()));
    withPublicKeyAsSecret.sign(new MACSigner(StandInPlatform.FIRST_KEY.toPublicKey().getEncoded()));
    assertRefused(finish(begun, withPublicKeyAsSecret.serialize()), "Signatur");
    assertRefused(finish(begun, "x".repeat(64_000)), "zu groß");
    assertRefused(
        browser.post("lti/launch", Map.of("state", begun.state(), "error", "access_denied")),
        "nicht bestätigt");
    location(finish(begun, moodle.sign(begun.claims())));
  }

  @Test
  void aLaunchCountsOnceAndOnlyInTheBrowserThatBeganIt() {
    Begun begun = begin(moodle, click());
    String token = moodle.sign(begun.claims());
    CookieClient own = browser;
    Map<String, String> cookies = Map.copyOf(own.cookies);

    browser = new CookieClient(root);
    Begun another = begin(moodle, click());
    assertRefused(finish(begun, token), "anderen Browser");
    assertRefused(finish(another, token), "anderen Start");

    browser = own;
    location(finish(begun, token));
    assertRefused(finish(begun, token), "schon vorbei");
    own.cookies.putAll(cookies);
    assertRefused(finish(begun, token), "schon benutzt");
  }

  @Test
  void anUnknownOrDisconnectedPlatformStartsNothingAndFindsItsClassesAgainLater() {
    Map<String, String> login = new HashMap<>(moodle.login(click()));
    assertThat(
            location(
                browser.get(
                    "lti/login?"
                        + FormData.encode(Map.of("iss", moodle.issuer(), "login_hint", "who")))))
        .startsWith(moodle.issuer());
    login.put("client_id", "other");
    assertRefused(browser.post("lti/login", login), "nicht mit Aktuarium verbunden");
    assertRefused(browser.get("lti/login"), "nicht mit Aktuarium verbunden");
    launch(moodle, click());
    Person before = person();
    Begun begun = begin(moodle, click());

    signIn(administrator);
    platforms.disconnect(moodle.platform().id());
    assertRefused(finish(begun, moodle.sign(begun.claims())), "nicht mit Aktuarium verbunden");
    assertThat(signIns.holderOf(browser.cookies.get("aktuarium-sign-in"))).isEmpty();

    platforms.connect(moodle.platform());
    launch(moodle, click());
    assertThat(person()).isEqualTo(before);
  }

  @Test
  void inAFrameTheLoginWaitsForANewWindowAndOnlyThePlatformMayFrameIt() {
    HttpResponse<String> page =
        browser.post("lti/login", moodle.login(click()), "Sec-Fetch-Dest", "iframe");
    assertThat(page.body()).contains("Aktuarium öffnen");
    assertThat(page.headers().allValues("Content-Security-Policy"))
        .singleElement()
        .asString()
        .endsWith("frame-ancestors " + moodle.issuer().replaceFirst("/moodle.*", ""));
    assertThat(page.headers().allValues("X-Frame-Options")).isEmpty();
    assertThat(browser.cookies).isEmpty();
    location(browser.post("lti/login", moodle.login(click()), "Sec-Fetch-Dest", "document"));
  }

  @Test
  void behindTlsTheLoginsCookieComesBackWithThePlatformsPost() {
    MockHttpServletRequest request = new MockHttpServletRequest();
    request.setSecure(true);
    request.setContextPath("/kurs");
    assertThat(Login.begin(moodle.platform()).cookie(Login.LIFETIME, request).getAttributes())
        .containsEntry("SameSite", "None")
        .containsEntry("Path", "/kurs/lti/launch")
        .containsKeys("Secure", "HttpOnly");
  }

  @Test
  void thePlatformsKeysAreKeptAndMayRotate() {
    launch(moodle, click());
    launch(moodle, click());
    assertThat(moodle.requests).containsExactly("/keys");

    moodle.rotateTo(StandInPlatform.SECOND_KEY);
    moodle.faults.put("/keys", new Reply(0, ""));
    assertRefused(tryLaunch(moodle, click()), "erreicht 127.0.0.1 nicht");
    moodle.faults.put("/keys", new Reply(200, "<h1>Wartung</h1>"));
    assertRefused(tryLaunch(moodle, click()), "keine Schlüssel");
    moodle.faults.clear();
    launch(moodle, click());

    Begun begun = begin(moodle, click());
    assertRefused(
        finish(begun, StandInPlatform.sign(begun.claims(), StandInPlatform.FIRST_KEY)), "Signatur");
  }

  @Test
  void theToolsKeyIsThatOfEveryInstanceAndBackupAndOnlyItsPublicPartIsServed() throws IOException {
    JsonNode served = Json.MAPPER.readTree(browser.get("lti/keys").body()).get("keys").get(0);
    assertThat(served.propertyNames())
        .containsExactlyInAnyOrder("kty", "e", "n", "kid", "use", "alg");
    assertThat(new ToolKey(repository, clock).publicKeySet()).isEqualTo(key.publicKeySet());
    try (InputStream backup =
        new GZIPInputStream(Files.newInputStream(backups.make(Backups.Occasion.MANUAL)))) {
      assertThat(new String(backup.readAllBytes(), StandardCharsets.UTF_8))
          .contains(Json.MAPPER.readTree(repository.key().orElseThrow()).get("d").asString());
    }
  }

  @Test
  void aTeacherLinksALessonWithoutAColumnAndAReadySetWithOne() {
    askForContent();
    choices.chooseLesson(classId, "zinsen");
    JsonNode lesson = chosenItem();
    assertThat(lesson.has("lineItem")).isFalse();
    askForContent();
    choices.chooseReadySet(classId, "zinsen");
    JsonNode set = chosenItem();
    assertThat(assignments.of(classId)).isEmpty();

    assertThat(open("ada", LEARNER, "2", "8", custom(lesson))).isEqualTo("lektion/zinsen");
    assertRefused(
        browser.get("lti/choice?class=" + classId), "fehlt in diesem Browser die Anmeldung");
    String page = open("ada", LEARNER, "2", "9", custom(set));
    assertThat(open("frau", INSTRUCTOR, "2", "9", custom(set)))
        .isEqualTo(page.replace("meine-", ""));
    long id = assignments.of(classId).getFirst().id();
    assertThat(page).isEqualTo("meine-auftraege/" + id);
    assertThat(set.get("lineItem").get("scoreMaximum").asDouble())
        .isPositive()
        .isEqualTo(assignments.tasks(id).stream().mapToDouble(AssignedExercise::points).sum());
  }

  @ParameterizedTest
  @CsvSource({"12,12", "7.5,100", "120,100"})
  void aColumnsMaximumIsOneThatMoodlesFormTakes(double points, String maximum) {
    askForContent();
    choices.chooseAssignment(
        assign(rules(), List.of(new Assignments.Pick("sparziel", points))).id());
    assertThat(chosenItem().get("lineItem").get("scoreMaximum")).hasToString(maximum);
  }

  @Test
  void contentIsChosenOnlyByATeacherForThePlatformItselfAndInTime() {
    assertRefused(
        tryLaunch(moodle, moodle.contentRequest("ada", LEARNER, "2")), "nur die Lehrkräfte");
    Map<String, Object> foreign = moodle.contentRequest("frau", INSTRUCTOR, "2");
    foreign.put(
        LINKING + "deep_linking_settings",
        Map.of(
            "accept_types",
            List.of("ltiResourceLink"),
            "deep_link_return_url",
            ofSettings.issuer()));
    assertRefused(tryLaunch(moodle, foreign), "nicht zur Lernplattform selbst");
    askForContent();
    clock.advance(Duration.ofHours(2));
    assertRejected(() -> choices.chooseLesson(classId, "zinsen"), "keine Auswahl mehr");
  }

  @Test
  void aCopiedCourseGetsAClassOfItsOwnAndAnAssignmentOnceItsTeacherHasCopiedIt() {
    askForContent();
    Given original = assign(rules());
    Map<String, String> custom = insert(original);
    open("ada", LEARNER, "2", "9", custom);
    solve(original, (Person.Pupil) person());

    assertThat(open("ada", LEARNER, "3", "19", custom)).isEqualTo("meine-auftraege");
    long copiedClass = ((Person.Pupil) person()).classId();
    assertThat(copiedClass).isNotEqualTo(classId);
    assertThat(open("frau", INSTRUCTOR, "3", "19", custom))
        .startsWith("auftraege/" + original.id() + "/kopieren?klasse=" + copiedClass);
    assertThat(assignments.of(copiedClass)).isEmpty();

    long copy = assignments.copy(original.id(), copiedClass, rules().build());
    assignments.copy(original.id(), copiedClass, rules().title("Noch eine Kopie").build());
    assertThat(open("ada", LEARNER, "3", "19", custom)).isEqualTo("meine-auftraege/" + copy);
    assertThat(List.of(adasGrade(), moodle.grade("19", "ada"))).containsExactly("10.0/10.0", "");

    signIn(teacher);
    assignments.delete(original.id());
    assertThat(open("ada", LEARNER, "2", "9", custom)).isEqualTo("meine-auftraege");
  }

  @Test
  void theKeyThatAPupilReadsInTheirLaunchBringsNoTestIntoACourseOfTheirOwn() {
    askForContent();
    String key =
        insert(assign(rules().title("Geheime Klausur").test(45).start(minute(600)))).get("key");
    for (StandInPlatform platform : List.of(moodle, ofSettings)) {
      launch(platform, platform.activity("ben", LEARNER, "5", "50", Map.of("key", key)));
      assertRefused(
          tryLaunch(platform, platform.activity("ada", INSTRUCTOR, "5", "50", Map.of("key", key))),
          "die Sie nicht unterrichten");
      launch(
          platform,
          platform.activity("ada", INSTRUCTOR, "6", "60", Map.of("key", key, "lesson", "zinsen")));
    }
    // Nor does it if the test's teacher is led to open the activity.
    open("frau", INSTRUCTOR, "5", "50", Map.of("key", key));
    assertThat(allRows()).filteredOn(row -> row.contains("title=Geheime Klausur")).hasSize(1);
  }

  @Test
  void homeworkThatIsOnlyPreparedLeadsToTheListUntilItsDay() {
    askForContent();
    long id =
        assignments.create(
            classId,
            new Rules(
                "Später",
                AssignmentMode.Practice.USUAL,
                minute(5),
                Optional.empty(),
                true,
                false,
                false,
                "",
                new Audience.WholeClass(),
                false),
            List.of(new Assignments.Pick("sparziel", 10)));
    choices.chooseAssignment(id);
    Map<String, String> custom = custom(chosenItem());
    assertThat(open("ada", LEARNER, "2", "9", custom)).isEqualTo("meine-auftraege");
    clock.set(minute(5));
    assertThat(open("ada", LEARNER, "2", "9", custom)).isEqualTo("meine-auftraege/" + id);
  }

  @Test
  void anAssignmentForOthersLeadsToTheList() {
    askForContent();
    Given given = assign(rules().onlyFor(newPupil(classId, "Cem")));
    assertThat(open("ada", LEARNER, "2", "9", insert(given))).isEqualTo("meine-auftraege");
  }

  @Test
  void pointsGoBackAndAgainAfterEachChangeEvenWithinOneSecond() {
    Given given = adaOpens(rules());
    deliver();
    assertThat(moodle.requests).doesNotContain(SCORES);
    send(given, "1");
    assertThat(adasGrade()).isEqualTo("0.0/10.0");
    solve(given, ada);
    assertThat(adasGrade()).isEqualTo("10.0/10.0");
    givePoints(given, "7,5");
    assertThat(adasGrade()).isEqualTo("7.5/10.0");
    assertThat(moodle.requests).containsOnlyOnce("/token");

    moodle.revokeAccessTokens();
    givePoints(given, "5");
    assertThat(adasGrade()).isEqualTo("5.0/10.0");
    assertThat(status(given))
        .isEqualTo(new GradeReturns.Status(true, true, 1, List.of(), Map.of()));
  }

  @Test
  void aTestsPointsStandThereOnlyWhileItIsReleased() {
    Given test = adaOpens(rules().test(45));
    pupilAssignments.begin(test.id());
    draft(test.sum(), PART, right(test));
    pupilAssignments.handIn(test.id());
    deliver();
    assertThat(moodle.requests).doesNotContain(SCORES);

    signIn(teacher);
    assignments.setReleased(test.id(), true);
    assertThat(adasGrade()).isEqualTo("10.0/10.0");
    assignments.setReleased(test.id(), false);
    assertThat(adasGrade()).isEmpty();
    givePoints(test, "5");
    assertThat(adasGrade()).isEmpty();
    assignments.setReleased(test.id(), true);
    assertThat(adasGrade()).isEqualTo("5.0/10.0");
  }

  @Test
  void anUnreadTextLeavesThePointsStandingAsProvisional() {
    askForContent();
    Given given = assignWithEssay(rules());
    open("ada", LEARNER, "2", "9", insert(given));
    solve(given, (Person.Pupil) person());
    sendEssay(given, "Weil Geld Zinsen bringt.");
    assertThat(adasGrade()).startsWith("10.0/22.0 Vorläufig");
  }

  /** Moodle answers 500 while a grade is locked. */
  @ParameterizedTest
  @CsvSource({SCORES + ",0", SCORES + ",500", SCORES + ",503", SCORES + ",409", "/token,400"})
  void pointsWaitThroughAnOutageAndTheLatestArrive(String path, int fault) {
    Given given = adaOpens(rules());
    moodle.faults.put(path, new Reply(fault, ""));
    solve(given, ada);
    assertThat(adasGrade()).isEmpty();
    givePoints(given, "5");
    assertThat(status(given).waiting()).extracting(Member::id).containsExactly(ada.id());
    assertThat(lastFailure()).startsWith("Punkte warten");

    moodle.faults.clear();
    clock.advance(Duration.ofMinutes(1));
    assertThat(adasGrade()).isEqualTo("5.0/10.0");
    assertThat(status(given).waiting()).isEmpty();
  }

  @Test
  void aRefusalShowsToTheTeacherWhoCanSendAgain() {
    Given given = adaOpens(rules());
    moodle.unenrolled.add("ada");
    solve(given, ada);
    assertThat(adasGrade()).isEmpty();
    assertThat(status(given).refused().values())
        .singleElement()
        .satisfies(refused -> assertThat(refused).extracting(Member::id).containsExactly(ada.id()));
    assertThat(status(given).waiting()).isEmpty();

    moodle.unenrolled.clear();
    returns.repeat(given.id());
    assertThat(adasGrade()).isEqualTo("10.0/10.0");
    assertThat(status(given).refused()).isEmpty();
  }

  @Test
  void aNewActivityGetsEarlierPointsAndReplacesADeletedOne() {
    Given given = adaOpens(rules());
    moodle.faults.put(SCORES, new Reply(404, ""));
    solve(given, ada);
    deliver();
    assertThat(status(given).refused())
        .containsOnlyKeys("Die Aktivität oder ihre Bewertung gibt es dort nicht mehr.");

    askForContent();
    open("frau", INSTRUCTOR, "2", "10", insert(given));
    deliver();
    assertThat(moodle.grade("10", "ada")).isEqualTo("10.0/10.0");
    assertThat(status(given).refused()).isEmpty();
  }

  @Test
  void aColumnOnAnotherServerIsNeverCalled() {
    askForContent();
    Given given = assign(rules());
    Map<String, Object> claims = moodle.activity("ada", LEARNER, "2", "9", insert(given));
    claims.put(
        StandInPlatform.ENDPOINT,
        Map.of(
            "scope",
            List.of(StandInPlatform.SCORE),
            "lineitem",
            ofSettings.issuer() + "/lineitems/9?type_id=1"));
    launch(moodle, claims);
    solve(given, (Person.Pupil) person());
    deliver();
    assertThat(ofSettings.requests).doesNotContain(SCORES);
    assertThat(lastFailure()).contains("nicht zur Lernplattform selbst");
  }

  @Test
  void aPupilWhoAlsoJoinedByCodeIsMergedExportedAndDeletedWhole() {
    Given given = adaOpens(rules());
    signIn(teacher);
    Person.Pupil byCode = newPupil(classId, "Ada mit Code");
    solve(given, byCode);
    assertThat(adasGrade()).isEmpty();

    signIn(teacher);
    merges.merge(byCode.id(), ada.id());
    assertThat(adasGrade()).isEqualTo("10.0/10.0");
    assertThat((PlatformRecords.Exported) records.export(byCode.id()).get("learningPlatform"))
        .satisfies(
            exported -> {
              assertThat(exported.userIds()).containsExactly("ada");
              assertThat(exported.sentScores()).hasSize(1);
            });
    open("ada", LEARNER, "2", "8", Map.of());
    assertThat(person()).isEqualTo(byCode);

    signIn(teacher);
    pupils.remove(byCode.id());
    assertThat(allRows()).noneMatch(row -> row.contains("subject=ada"));
  }
}
