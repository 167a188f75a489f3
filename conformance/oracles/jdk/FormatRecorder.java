import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.text.ParsePosition;
import java.text.SimpleDateFormat;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Calendar;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.TimeZone;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Answers questions about a SimpleDateFormat that is not lenient, in the US locale.
 *
 * <p>Each line is URL-encoded words. A question is "instant", "wall" or "parse", then a zone, a
 * pattern, and milliseconds or a text. An answer is "text TEXT", "fields ZONE MILLISECONDS YEAR
 * MONTH DAY MILLISECOND-OF-DAY", "mismatch ZONE", "bad-pattern" or "unfair REASON".
 */
public final class FormatRecorder {
  private static final long START_OF_1900 = Instant.parse("1900-01-01T00:00:00Z").toEpochMilli();
  private static final List<String> FAULTY_ZONE =
      List.of("unfair", "TimeZone and java.time differ on the zone at that time");

  public static void main(String[] args) {
    var out = new PrintWriter(System.out, false, UTF_8);
    new BufferedReader(new InputStreamReader(System.in, UTF_8))
        .lines()
        .map(line -> Arrays.stream(line.split(" ", -1)).map(w -> URLDecoder.decode(w, UTF_8)))
        .map(words -> answer(words.toList()).stream().map(w -> URLEncoder.encode(w, UTF_8)))
        .forEach(words -> out.println(words.collect(Collectors.joining(" "))));
    out.flush();
  }

  private static List<String> answer(List<String> question) {
    TimeZone.setDefault(TimeZone.getTimeZone(question.get(1)));
    String pattern = question.get(2);
    String value = question.get(3);
    try {
      format(pattern);
    } catch (IllegalArgumentException refused) {
      return List.of("bad-pattern");
    }
    return switch (question.get(0)) {
      case "instant" -> printInstant(pattern, Long.parseLong(value));
      case "wall" -> printWallTime(pattern, wallTime(Long.parseLong(value), ZoneOffset.UTC));
      default -> parse(pattern, value);
    };
  }

  private static SimpleDateFormat format(String pattern) {
    var format = new SimpleDateFormat(pattern, Locale.US);
    format.setLenient(false);
    return format;
  }

  private static LocalDateTime wallTime(long millis, ZoneId zone) {
    return LocalDateTime.ofInstant(Instant.ofEpochMilli(millis), zone);
  }

  /** Before 1900 an instant stands for its wall time, as it does when JDBC passes it. */
  private static List<String> printInstant(String pattern, long millis) {
    return millis < START_OF_1900
        ? printWallTime(pattern, wallTime(millis, ZoneId.systemDefault()))
        : print(pattern, millis);
  }

  private static List<String> printWallTime(String pattern, LocalDateTime wall) {
    Calendar.Builder builder =
        new Calendar.Builder()
            .setLenient(false)
            .set(Calendar.ERA, wall.getYear() > 0 ? GregorianCalendar.AD : GregorianCalendar.BC)
            .setDate(
                Math.max(wall.getYear(), 1 - wall.getYear()),
                wall.getMonthValue() - 1,
                wall.getDayOfMonth())
            .setTimeOfDay(
                wall.getHour(), wall.getMinute(), wall.getSecond(), wall.getNano() / 1_000_000);
    try {
      return print(pattern, builder.build().getTimeInMillis());
    } catch (IllegalArgumentException skipped) {
      return List.of("unfair", "Java's calendar has no such time to print");
    }
  }

  private static List<String> print(String pattern, long millis) {
    return isFaulty(TimeZone.getDefault(), millis)
        ? FAULTY_ZONE
        : List.of("text", format(pattern).format(new Date(millis)));
  }

  /** TimeZone's table of transitions ends in a year that depends on the JDK's release. */
  private static boolean isFaulty(TimeZone zone, long millis) {
    ZoneOffset offset = zone.toZoneId().getRules().getOffset(Instant.ofEpochMilli(millis));
    return millis >= START_OF_1900 && zone.getOffset(millis) != offset.getTotalSeconds() * 1000;
  }

  private static List<String> parse(String pattern, String text) {
    SimpleDateFormat format = format(pattern);
    Date date = parseInCentury(format, text, 1945);
    // With two years in a pattern, a start in between can give a third answer.
    int step = pattern.matches(".*y[^y]+y.*") ? 1 : 45;
    if (IntStream.iterate(1990, year -> year > 1945, year -> year - step)
        .anyMatch(year -> !Objects.equals(date, parseInCentury(format(pattern), text, year)))) {
      return List.of("unfair", "the century of a two-digit year depends on today's date");
    }
    String named = format.getTimeZone().toZoneId().getId();
    if (date == null) {
      return isAllowedByThePage(pattern, text)
          ? List.of("unfair", "SQLstream's page allows a year or an offset that the JDK refuses")
          : List.of("mismatch", named);
    }
    long millis = date.getTime();
    if (isFaulty(TimeZone.getDefault(), millis) || isFaulty(format.getTimeZone(), millis)) {
      return FAULTY_ZONE;
    }
    var shown = new GregorianCalendar();
    shown.setTime(date);
    int yearOfEra = shown.get(Calendar.YEAR);
    return List.of(
        "fields",
        named,
        "" + millis,
        "" + (shown.get(Calendar.ERA) == GregorianCalendar.AD ? yearOfEra : 1 - yearOfEra),
        "" + (shown.get(Calendar.MONTH) + 1),
        "" + shown.get(Calendar.DAY_OF_MONTH),
        "" + Math.floorMod(millis + shown.getTimeZone().getOffset(millis), 86_400_000));
  }

  private static Date parseInCentury(SimpleDateFormat format, String text, int firstYear) {
    format.set2DigitYearStart(
        new GregorianCalendar(firstYear, Calendar.DECEMBER, 31, 23, 59, 59).getTime());
    var position = new ParsePosition(0);
    Date date = format.parse(text, position);
    return position.getIndex() == 0 ? null : date;
  }

  private static boolean isAllowedByThePage(String pattern, String text) {
    var spy =
        new GregorianCalendar() {
          boolean allowed;

          @Override
          public void set(int field, int value) {
            allowed |= field == YEAR && value < 1;
            allowed |=
                field == ZONE_OFFSET && (value < getMinimum(field) || value > getMaximum(field));
            super.set(field, value);
          }
        };
    SimpleDateFormat format = format(pattern);
    format.setCalendar(spy);
    format.parse(text, new ParsePosition(0));
    return spy.allowed;
  }
}
