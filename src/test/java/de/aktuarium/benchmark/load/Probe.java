package de.aktuarium.benchmark.load;

import com.sun.management.ThreadMXBean;
import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.springframework.core.Ordered;
import tools.jackson.databind.ObjectMapper;

/**
 * Runs inside the measured server, and in no other: it tells what only the server knows. It is one
 * class file, since {@link MeasuredServer} copies just that.
 */
public final class Probe implements Filter, Ordered {
  static final String STEP = "X-Step";

  /** Answers, by step: requests, nanoseconds of CPU and bytes allocated. Then starts afresh. */
  static final String COSTS = "probe/costs";

  /** Answers the bytes in use after a full collection. */
  static final String HEAP = "probe/heap";

  /** Answers the milliseconds that the JVM has spent on collecting and on compiling. */
  static final String OVERHEAD = "probe/overhead";

  private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

  private final Map<String, long[]> costs = new ConcurrentHashMap<>();

  @Override
  public int getOrder() {
    return HIGHEST_PRECEDENCE;
  }

  @Override
  public void doFilter(ServletRequest in, ServletResponse out, FilterChain chain)
      throws IOException, ServletException {
    HttpServletRequest request = (HttpServletRequest) in;
    Object answer = answer(request.getRequestURI().substring(1));
    if (answer != null) {
      new ObjectMapper().writeValue(out.getOutputStream(), answer);
      return;
    }
    long cpu = THREADS.getCurrentThreadCpuTime();
    long bytes = THREADS.getCurrentThreadAllocatedBytes();

    try {
      chain.doFilter(in, out);
    } finally {

      costs.merge(
          Objects.toString(request.getHeader(STEP), ""),
          new long[] {
            1,
            THREADS.getCurrentThreadCpuTime() - cpu,
            THREADS.getCurrentThreadAllocatedBytes() - bytes
          },
          (a, b) -> new long[] {a[0] + b[0], a[1] + b[1], a[2] + b[2]});
    }
  }

  private Object answer(String path) {
    return switch (path) {
      case COSTS -> {
        Map<String, long[]> soFar = new HashMap<>(costs);
        costs.clear();
        yield soFar;
      }
      case HEAP -> {
        System.gc();
        yield ManagementFactory.getMemoryPoolMXBeans().stream()
            .filter(pool -> pool.getType() == MemoryType.HEAP)
            .mapToLong(pool -> pool.getCollectionUsage().getUsed())
            .sum();
      }
      case OVERHEAD ->
          new long[] {
            ManagementFactory.getGarbageCollectorMXBeans().stream()
                .mapToLong(GarbageCollectorMXBean::getCollectionTime)
                .sum(),
            ManagementFactory.getCompilationMXBean().getTotalCompilationTime()
          };
      default -> null;
    };
  }
}
