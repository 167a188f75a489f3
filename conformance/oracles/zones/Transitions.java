import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.zone.ZoneOffsetTransition;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.TreeSet;

/**
 * Prints a tab-separated line for each transition before 2100: the zone, the second, the clocks one
 * second before it and at it, then the wall times on both sides of both its edges, each with the
 * second that it resolves to. The first argument is the pattern of the clocks.
 */
public final class Transitions {
  private static final Instant END = Instant.parse("2100-01-01T00:00:00Z");

  public static void main(String[] args) {
    var clock = DateTimeFormatter.ofPattern(args[0], Locale.US);
    var out = new StringBuilder();
    for (String id : new TreeSet<>(ZoneId.getAvailableZoneIds())) {
      ZoneId zone = ZoneId.of(id);
      ZoneOffsetTransition change = zone.getRules().nextTransition(Instant.MIN);
      while (change != null && change.getInstant().isBefore(END)) {
        out.append(describe(change, zone, clock.withZone(zone)));
        change = zone.getRules().nextTransition(change.getInstant());
      }
    }
    System.out.print(out);
  }

  private static String describe(ZoneOffsetTransition change, ZoneId zone, DateTimeFormatter clock) {
    Duration second = Duration.ofSeconds(1);
    var line = new StringJoiner("\t", "", "\n").add(zone.getId()).add("" + change.toEpochSecond());
    line.add(clock.format(change.getInstant().minus(second))).add(clock.format(change.getInstant()));
    for (var edge : new LocalDateTime[] {change.getDateTimeBefore(), change.getDateTimeAfter()}) {
      for (var wall : new LocalDateTime[] {edge.minus(second), edge}) {
        line.add(DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(wall));
        line.add("" + wall.atZone(zone).toEpochSecond());
      }
    }
    return line.toString();
  }
}
