import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.catalyst.expressions.Cast;
import org.apache.spark.sql.catalyst.expressions.Literal;
import org.apache.spark.sql.catalyst.parser.ParseException;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.unsafe.types.UTF8String;
import scala.Option;

/** The literals in the text of an expression, with their values. */
final class Literals {
  private static final Pattern LITERAL = Pattern.compile(
      "(?:\\b(DATE|TIMESTAMP|TIMESTAMP_NTZ|TIME|INTERVAL) ?)?'((?:[^'\\\\]++|\\\\.)*+)'"
          + "(?: (?:YEAR|MONTH|DAY|HOUR|MINUTE|SECOND|TO)\\b)*"
          + "|\"(?:[^\"\\\\]++|\\\\.)*+\""
          + "|(?<=[(,] ?)(?:(-?\\d{1,9})|-?\\d[\\d.]*(?:[eE][-+]?\\d+)?[LSD]?)(?=[,)]| AS )",
      Pattern.DOTALL);
  private static final Pattern RARE_ESCAPE = Pattern.compile("\\\\[^']");
  private static final Map<String, DataType> DATETIME_TYPES = Map.of("DATE", DataTypes.DateType,
      "TIMESTAMP", DataTypes.TimestampType, "TIMESTAMP_NTZ", DataTypes.TimestampNTZType);

  private final String text;
  private final List<MatchResult> places;
  private final List<Literal> values = new ArrayList<>();

  Literals(SparkSession spark, String text) throws ParseException {
    this.text = text;
    places = LITERAL.matcher(text).results().toList();
    for (MatchResult place : places) {
      Literal value = readQuickly(place, spark.sessionState().conf().sessionLocalTimeZone());
      if (value == null) {
        value = (Literal) spark.sessionState().sqlParser().parseExpression(place.group());
      }
      values.add(value);
    }
  }

  int size() {
    return values.size();
  }

  /** The literal that a column of {@link #query} stands for. */
  Literal valueOf(String column) {
    return values.get(Integer.parseInt(column.substring(1)));
  }

  /** A query for the expression in which the chosen literals are columns of the same types. */
  String query(BitSet lifted) {
    var select = new StringBuilder("SELECT ");
    var from = new StringBuilder(" AS v FROM (SELECT 0");
    int copied = 0;
    for (int n = lifted.nextSetBit(0); n >= 0; n = lifted.nextSetBit(n + 1)) {
      select.append(text, copied, places.get(n).start()).append('c').append(n);
      from.append(", CAST(NULL AS ").append(values.get(n).dataType().sql()).append(") c").append(n);
      copied = places.get(n).end();
    }
    return select.append(text, copied, text.length()).append(from).append(')').toString();
  }

  /** Reads the commonest literals without the SQL parser, which is slow. Null for the others. */
  private static Literal readQuickly(MatchResult place, String zone) {
    String keyword = place.group(1);
    String quoted = place.group(2);
    String integer = place.group(3);
    if (integer != null) {
      return new Literal(Integer.valueOf(integer), DataTypes.IntegerType);
    }
    if (quoted == null || RARE_ESCAPE.matcher(quoted).find()) {
      return null;
    }
    var string =
        new Literal(UTF8String.fromString(quoted.replace("\\'", "'")), DataTypes.StringType);
    if (keyword == null) {
      return string;
    }
    DataType type = DATETIME_TYPES.get(keyword);
    Object value = type == null ? null : new Cast(string, type, Option.apply(zone)).eval(null);
    return value == null ? null : new Literal(value, type);
  }
}
