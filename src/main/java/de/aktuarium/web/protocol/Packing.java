package de.aktuarium.web.protocol;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;

/** Compresses an answer at a level of our choice, which the web server has no setting for. */
public final class Packing {
  public static final String GZIP = "gzip";
  private static final int BUFFER_BYTES = 8_192;

  private Packing() {}

  /** The encodings that an Accept-Encoding header allows. */
  public static List<String> accepted(@Nullable String header) {
    return Arrays.stream(Objects.toString(header, "").replace(" ", "").split(","))
        .filter(offer -> !offer.matches(".*;q=0(\\.0*)?"))
        .map(offer -> offer.replaceFirst(";.*", ""))
        .toList();
  }

  /**
   * @param level as {@link java.util.zip.Deflater} names them
   */
  public static byte[] gzip(byte[] plain, int level) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream(BUFFER_BYTES);
    try (GZIPOutputStream packing =
        new GZIPOutputStream(packed, BUFFER_BYTES) {
          {
            def.setLevel(level);
          }
        }) {
      packing.write(plain);
    }
    return packed.toByteArray();
  }

  static byte[] gunzip(byte[] packed) {
    try (InputStream plain = new GZIPInputStream(new ByteArrayInputStream(packed))) {
      return plain.readAllBytes();
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
  }
}
