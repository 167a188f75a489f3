import java.text.ParseException;
import java.time.DateTimeException;
import java.util.IntSummaryStatistics;
import java.util.Locale;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.apache.spark.sql.catalyst.util.DateTimeUtils;
import org.apache.spark.sql.catalyst.util.LegacyDateFormats;
import org.apache.spark.sql.catalyst.util.RebaseDateTime;
import org.apache.spark.sql.catalyst.util.TimestampFormatter;
import org.apache.spark.sql.internal.SQLConf;

/** What Spark's file readers and writers do, and its SQL has no function for. */
final class Internals {
  private static final String TO_JULIAN = "gregorian_to_julian";

  static Value rebaseDate(String direction, int day) {
    return new Value("date", rebase(direction, day));
  }

  /** For each distance that the days from first to last move: "distance first-day count". */
  static Value rebaseDates(String direction, int first, int last) {
    var moves = new TreeMap<Integer, IntSummaryStatistics>();
    for (int day = first; day <= last; day++) {
      int distance = rebase(direction, day) - day;
      moves.computeIfAbsent(distance, unused -> new IntSummaryStatistics()).accept(day);
    }
    return new Value("string",
        moves.entrySet()
            .stream()
            .map(m -> m.getKey() + " " + m.getValue().getMin() + " " + m.getValue().getCount())
            .collect(Collectors.joining(",")));
  }

  static Value rebaseTimestamp(String direction, long micros) {
    return new Value("timestamp",
        direction.equals(TO_JULIAN) ? RebaseDateTime.rebaseGregorianToJulianMicros(micros)
                                    : RebaseDateTime.rebaseJulianToGregorianMicros(micros));
  }

  static Value format(String language, String pattern, long micros) {
    return new Value("string", formatter(language, pattern, false).format(micros));
  }

  /** Text that does not match is null, as in to_timestamp without ANSI mode. */
  static Value parse(String language, String pattern, String text) {
    TimestampFormatter formatter = formatter(language, pattern, true);
    try {
      return new Value("timestamp", formatter.parse(text));
    } catch (DateTimeException | ParseException mismatch) {
      return new Value("timestamp", null);
    }
  }

  private static int rebase(String direction, int day) {
    return direction.equals(TO_JULIAN) ? RebaseDateTime.rebaseGregorianToJulianDays(day)
                                       : RebaseDateTime.rebaseJulianToGregorianDays(day);
  }

  private static TimestampFormatter formatter(String language, String pattern, boolean parsing) {
    return TimestampFormatter.apply(pattern,
        DateTimeUtils.getZoneId(SQLConf.get().sessionLocalTimeZone()),
        Locale.forLanguageTag(language), LegacyDateFormats.SIMPLE_DATE_FORMAT(), parsing);
  }
}
