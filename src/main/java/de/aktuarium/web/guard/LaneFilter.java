package de.aktuarium.web.guard;

import de.aktuarium.table.reading.TableReader;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Duration;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.web.filter.OncePerRequestFilter;
import org.springframework.web.util.ContentCachingResponseWrapper;
import org.springframework.web.util.UrlPathHelper;

/**
 * Queues the work of strangers, so that it cannot starve those who are signed in. The API and the
 * workbooks share half the cores; anonymous pages have a wider lane of their own.
 */
public final class LaneFilter extends OncePerRequestFilter {
  /** The largest upload, and the one byte more by which its reader knows that it is too long. */
  private static final int MOST_BYTES = TableReader.MAX_BYTES + 1;

  private static final int CORES = Runtime.getRuntime().availableProcessors();

  private final Lane scripts;
  private final Lane visitors;
  private final Turns members = new Turns(2 * CORES, Duration.ofSeconds(1));

  public LaneFilter() {
    this(lane(Math.max(1, CORES / 2)), lane(2 * CORES));
  }

  LaneFilter(Lane scripts, Lane visitors) {
    this.scripts = scripts;
    this.visitors = visitors;
  }

  /** Both lanes together stay well below server.tomcat.threads.max. */
  private static Lane lane(int turns) {
    return new Lane(new Lane.Size(turns, 100, 70, 64_000_000, Duration.ofSeconds(20)));
  }

  @Override
  protected void doFilterInternal(
      HttpServletRequest request, HttpServletResponse response, FilterChain chain)
      throws ServletException, IOException {
    String path = UrlPathHelper.defaultInstance.getPathWithinApplication(request);
    if (path.startsWith("/api/")
        || path.startsWith("/v3/")
        || path.startsWith("/download/rechner/")) {
      // The controllers refuse what is longer, each with its own limit.
      queue(scripts, request, response, chain);
    } else if (!request.getMethod().equals("POST")) {
      chain.doFilter(request, response);
    } else if (request.getContentLengthLong() > MOST_BYTES) {
      Refusals.send(
          response, HttpStatus.PAYLOAD_TOO_LARGE, "Die Anfrage ist zu groß. Erlaubt sind 10 MB.");
    } else if (RecentSignIn.of(request).isPresent()) {
      takeTurn(new BufferedRequest(request, bodyBytes(request)), response, chain);
    } else {
      queue(visitors, request, response, chain);
    }
  }

  /** Goes ahead even without a turn, since those who have one may be waiting for the database. */
  private void takeTurn(BufferedRequest request, HttpServletResponse response, FilterChain chain)
      throws ServletException, IOException {
    ContentCachingResponseWrapper answer = new ContentCachingResponseWrapper(response);
    boolean hasTurn = members.await();
    try {
      chain.doFilter(request, answer);
    } finally {
      if (hasTurn) {
        members.end();
      }
    }
    answer.copyBodyToResponse();
  }

  private static int bodyBytes(HttpServletRequest request) {
    long declared = request.getContentLengthLong();
    if (declared >= 0) {
      return (int) Math.min(declared, MOST_BYTES);
    }
    return request.getMethod().equals("POST") ? MOST_BYTES : 0;
  }

  /** Reads before the turn and writes after it, so that a slow line holds nobody up. */
  private static void queue(
      Lane lane, HttpServletRequest request, HttpServletResponse response, FilterChain chain)
      throws ServletException, IOException {
    int bytes = bodyBytes(request);
    try (Lane.Place place = lane.enter(request.getRemoteAddr(), bytes).orElse(null)) {
      if (place == null) {
        refuseAsBusy(response);
        return;
      }
      BufferedRequest whole = new BufferedRequest(request, bytes);
      if (!lane.turns().await()) {
        refuseAsBusy(response);
        return;
      }
      ContentCachingResponseWrapper answer = new ContentCachingResponseWrapper(response);
      try {
        chain.doFilter(whole, answer);
      } finally {
        lane.turns().end();
      }
      answer.copyBodyToResponse();
    }
  }

  /** A page sends its request again by itself. */
  private static void refuseAsBusy(HttpServletResponse response) throws IOException {
    response.setHeader(HttpHeaders.RETRY_AFTER, "5");
    Refusals.send(
        response,
        HttpStatus.TOO_MANY_REQUESTS,
        "Es warten gerade zu viele Anfragen. Bitte in ein paar Sekunden noch einmal versuchen.");
  }
}
