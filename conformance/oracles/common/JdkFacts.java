import java.text.ParsePosition;
import java.text.SimpleDateFormat;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalQueries;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;
import java.time.zone.ZoneRulesProvider;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.TimeZone;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/**
 * Prints the raw material of questions as tab-separated lines: the JDK's zones, their names, and
 * the calendar words of each language given as an argument. jdk_facts.py reads it.
 */
public final class JdkFacts {
  private static final Instant END = Instant.parse("2500-01-01T00:00:00Z");
  private static final Instant DRIFT_START = Instant.parse("2036-01-01T00:00:00Z");
  private static final Instant DRIFT_END = Instant.parse("2130-01-01T00:00:00Z");

  public static void main(String[] languages) {
    String tzdata = ZoneRulesProvider.getVersions("UTC").lastKey();
    print("versions", System.getProperty("java.version"), tzdata);
    var everyName = new TreeSet<String>();
    for (String id : new TreeSet<>(ZoneId.getAvailableZoneIds())) {
      printHistory(id);
      printDrift(id);
      List<String> names = namesOf(id);
      print("names", id, String.join("\t", names));
      everyName.addAll(names);
    }
    printMeanings(everyName);
    new TreeMap<>(ZoneId.SHORT_IDS).forEach((id, target) -> print("short", id, target));
    for (String language : languages) {
      printWords(language, "ML", 12, n -> LocalDate.of(2001, 1 + n, 1));
      printWords(language, "Qq", 4, n -> LocalDate.of(2001, 1 + 3 * n, 1));
      printWords(language, "E", 7, n -> LocalDate.of(2001, 1, 1 + n));
      printWords(language, "G", 2, n -> LocalDate.of(n, 1, 1));
      var half = DateTimeFormatter.ofPattern("a", Locale.forLanguageTag(language));
      var day = LocalDate.EPOCH;
      print("words", language, "a", half.format(day.atTime(0, 0)), half.format(day.atTime(12, 0)));
    }
  }

  private static void printHistory(String id) {
    ZoneRules rules = ZoneId.of(id).getRules();
    var line = new StringBuilder().append(rules.getOffset(Instant.MIN).getTotalSeconds());
    ZoneOffsetTransition change = rules.nextTransition(Instant.MIN);
    while (change != null && change.getInstant().isBefore(END)) {
      line.append('\t').append(change.toEpochSecond());
      line.append('\t').append(change.getOffsetAfter().getTotalSeconds());
      change = rules.nextTransition(change.getInstant());
    }
    print("history", id, line.toString());
  }

  /** When TimeZone, whose table ends in 2037 or 2100, first strays from java.time, if it does. */
  private static void printDrift(String id) {
    ZoneRules rules = ZoneId.of(id).getRules();
    TimeZone old = TimeZone.getTimeZone(id);
    Stream.iterate(DRIFT_START, DRIFT_END::isAfter, at -> at.plus(Duration.ofDays(3)))
        .filter(
            at -> old.getOffset(at.toEpochMilli()) != rules.getOffset(at).getTotalSeconds() * 1000)
        .findFirst()
        .ifPresent(at -> print("drift", id, Long.toString(at.getEpochSecond())));
  }

  private static List<String> namesOf(String id) {
    TimeZone zone = TimeZone.getTimeZone(id);
    var names = new ArrayList<String>();
    for (int style : List.of(TimeZone.SHORT, TimeZone.LONG)) {
      names.add(zone.getDisplayName(false, style, Locale.US));
      names.add(zone.getDisplayName(true, style, Locale.US));
    }
    for (String generic : List.of("v", "vvvv")) {
      names.add(DateTimeFormatter.ofPattern(generic, Locale.US).format(END.atZone(ZoneId.of(id))));
    }
    return names;
  }

  /** The zones that the two parsers take each name for. */
  private static void printMeanings(Iterable<String> names) {
    TimeZone.setDefault(TimeZone.getTimeZone("UTC"));
    var shortForm = DateTimeFormatter.ofPattern("z", Locale.US);
    var longForm = DateTimeFormatter.ofPattern("zzzz", Locale.US);
    for (String name : names) {
      var legacy = new SimpleDateFormat("z", Locale.US);
      legacy.parse(name, new ParsePosition(0));
      var zones = new TreeSet<>(List.of(legacy.getTimeZone().getID()));
      for (var formatter : List.of(shortForm, longForm)) {
        var parsed = formatter.parseUnresolved(name, new ParsePosition(0));
        if (parsed != null) {
          zones.add(parsed.query(TemporalQueries.zone()).getId());
        }
      }
      print("meanings", name, String.join("\t", zones));
    }
  }

  private static void printWords(
      String language, String letters, int count, IntFunction<LocalDate> sample) {
    for (String letter : letters.split("")) {
      for (int width = 3; width <= 5; width++) {
        String pattern = letter.repeat(width);
        var formatter = DateTimeFormatter.ofPattern(pattern, Locale.forLanguageTag(language));
        var line = new StringBuilder(pattern);
        for (int n = 0; n < count; n++) {
          line.append('\t').append(formatter.format(sample.apply(n)));
        }
        print("words", language, line.toString());
      }
    }
  }

  private static void print(String... fields) {
    System.out.println(String.join("\t", fields));
  }
}
