import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.TreeSet;
import java.util.function.LongUnaryOperator;
import org.apache.spark.sql.catalyst.util.RebaseDateTime;

/**
 * Records the offsets with which Spark rebases each zone's timestamps, by watching it do so. They
 * come from an old tzdata release that is built into Spark, and not from its JVM.
 *
 * <p>Usage: java -cp 'SPARK-JARS/*' RebaseTable.java extension/dialects/spark/recorded/rebase.inc
 */
public final class RebaseTable {
  private static final long MICROS = 1_000_000;
  private static final long DAY = 86_400;
  // No zone changed its offset twice in so short a time.
  private static final long STEP = 10 * DAY;

  public static void main(String[] args) throws IOException {
    var lines = new ArrayList<String>();
    lines.add(
        "// Recorded from Spark %s by conformance/oracles/jdk/RebaseTable.java. Do not edit."
            .formatted(org.apache.spark.package$.MODULE$.SPARK_VERSION()));
    for (String id : new TreeSet<>(ZoneId.getAvailableZoneIds())) {
      lines.add(row(id));
    }
    Files.write(Path.of(args[0]), lines);
  }

  private static String row(String id) {
    LongUnaryOperator move =
        at -> RebaseDateTime.rebaseGregorianToJulianMicros(id, at * MICROS) / MICROS - at;

    // The calendars move a day further apart at a local midnight, which shows the first offset.
    long leap = midnight(1500, 3);
    long firstOffset = leap - firstChange(move, leap - DAY, leap + DAY);
    long start = midnight(1600, 1);
    long standard = firstOffset - move.applyAsLong(start);

    var changes = new ArrayList<String>();
    long last = midnight(1900, 1) - 1;
    for (long at = start; at < last; at += STEP) {
      long end = Math.min(at + STEP, last);
      if (move.applyAsLong(at) != move.applyAsLong(end)) {
        long offset = standard + move.applyAsLong(end);
        changes.add("{%d, %d}".formatted(firstChange(move, at, end), offset));
      }
    }
    return "{\"%s\", %d, %d, {{%s}}},"
        .formatted(id, standard, firstOffset, String.join(", ", changes));
  }

  private static long firstChange(LongUnaryOperator move, long before, long after) {
    while (after - before > 1) {
      long middle = (before + after) / 2;
      if (move.applyAsLong(middle) == move.applyAsLong(before)) {
        before = middle;
      } else {
        after = middle;
      }
    }
    return after;
  }

  private static long midnight(int year, int month) {
    return LocalDate.of(year, month, 1).toEpochDay() * DAY;
  }
}
