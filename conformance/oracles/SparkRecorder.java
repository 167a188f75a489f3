import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.HashMap;
import java.util.Map;
import java.util.TimeZone;
import org.apache.spark.SparkThrowable;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.optimizer.ComputeCurrentTime;
import org.apache.spark.sql.catalyst.optimizer.ReplaceExpressions;
import org.apache.spark.sql.catalyst.optimizer.RewriteWithExpression;
import org.apache.spark.sql.catalyst.optimizer.SpecialDatetimeValues;
import org.apache.spark.sql.catalyst.plans.logical.LogicalPlan;
import org.apache.spark.sql.catalyst.util.DateTimeUtils;
import org.apache.spark.sql.classic.SparkSession;
import org.apache.spark.sql.types.Decimal;
import org.apache.spark.unsafe.types.CalendarInterval;

/**
 * Turns questions into vectors: reads JSON lines with "spark" and "settings", and writes them back
 * with Spark's answer, spelled as PostgreSQL spells it. Expressions are evaluated in the driver, so
 * no job is started.
 */
public final class SparkRecorder {
  private static final String ZONE = "spark.sql.session.timeZone";
  private static final Map<String, String> DEFAULTS =
      Map.of(
          ZONE, "UTC",
          "spark.sql.ansi.enabled", "false",
          "spark.sql.legacy.timeParserPolicy", "CORRECTED",
          "spark.sql.timeType.enabled", "true");
  private static final long MICROS_PER_DAY = 86_400_000_000L;

  private final SparkSession spark =
      SparkSession.builder()
          .master("local[1]")
          .config("spark.ui.enabled", "false")
          .config("spark.driver.host", "127.0.0.1")
          .config("spark.log.level", "OFF")
          .getOrCreate();

  public static void main(String[] args) throws Exception {
    var json = new ObjectMapper();
    var in = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    var out = new PrintStream(System.out, true, StandardCharsets.UTF_8);
    var recorder = new SparkRecorder();
    for (String line; (line = in.readLine()) != null; ) {
      var question = (ObjectNode) json.readTree(line);
      recorder.answer(question);
      out.println(json.writeValueAsString(question));
    }
    recorder.spark.stop();
  }

  private void answer(ObjectNode question) {
    try {
      configure(question.path("settings"));
      Expression expression = resolve(question.get("spark").asText());
      Object value = expression.eval(null);
      String type = postgresType(expression.dataType().simpleString());
      question.put("type", type).put("expect", value == null ? null : spell(value, type));
    } catch (Exception | AssertionError failure) {
      String condition = failure instanceof SparkThrowable known ? known.getCondition() : null;
      boolean named = condition != null && !condition.matches("(_LEGACY|INTERNAL_ERROR).*");
      question.put("error", named ? condition : "").put("cause", failure.toString());
    }
  }

  private void configure(JsonNode settings) {
    var values = new HashMap<>(DEFAULTS);
    settings.fields().forEachRemaining(entry -> values.put(entry.getKey(), entry.getValue().asText()));
    values.forEach(spark.conf()::set);
    // The legacy parser converts through the JVM's default zone.
    TimeZone.setDefault(DateTimeUtils.getTimeZone(values.get(ZONE)));
  }

  private Expression resolve(String sql) throws Exception {
    var state = spark.sessionState();
    LogicalPlan plan = state.analyzer().execute(state.sqlParser().parsePlan("SELECT " + sql + " AS v"));
    state.analyzer().checkAnalysis(plan);
    plan = RewriteWithExpression.apply(ReplaceExpressions.apply(plan));
    plan = SpecialDatetimeValues.apply(ComputeCurrentTime.apply(plan));
    return plan.expressions().head();
  }

  private static String postgresType(String sparkType) {
    String family = sparkType.split("[ (]")[0];
    return switch (family) {
      case "string" -> "text";
      case "timestamp" -> "timestamptz";
      case "timestamp_ntz" -> "timestamp";
      case "tinyint", "smallint", "int" -> "integer";
      case "double" -> "float8";
      case "decimal" -> "numeric";
      default -> family;
    };
  }

  private static String spell(Object value, String type) {
    if (value instanceof Decimal decimal) {
      return decimal.toJavaBigDecimal().toPlainString();
    }
    return switch (type) {
      case "date" -> spellDate((Integer) value, "");
      case "time" -> spellTime((Long) value / 1000);
      case "timestamp" -> spellTimestamp((Long) value, "");
      case "timestamptz" -> spellTimestamp((Long) value, "+00");
      case "interval" -> spellInterval(value);
      default -> value.toString();
    };
  }

  private static String spellDate(long days, String time) {
    LocalDate date = LocalDate.ofEpochDay(days);
    int year = date.getYear();
    return String.format(
        "%04d-%02d-%02d%s%s",
        year > 0 ? year : 1 - year, date.getMonthValue(), date.getDayOfMonth(), time, year > 0 ? "" : " BC");
  }

  private static String spellTime(long micros) {
    LocalTime time = LocalTime.ofNanoOfDay(micros * 1000);
    String fraction = BigDecimal.valueOf(micros % 1_000_000, 6).stripTrailingZeros().toPlainString();
    return String.format(
        "%02d:%02d:%02d%s", time.getHour(), time.getMinute(), time.getSecond(), fraction.substring(1));
  }

  private static String spellTimestamp(long micros, String offset) {
    String time = spellTime(Math.floorMod(micros, MICROS_PER_DAY));
    return spellDate(Math.floorDiv(micros, MICROS_PER_DAY), " " + time + offset);
  }

  private static String spellInterval(Object value) {
    if (value instanceof CalendarInterval mixed) {
      return mixed.months + " months " + mixed.days + " days " + mixed.microseconds + " microseconds";
    }
    if (value instanceof Long micros) {
      return micros / MICROS_PER_DAY + " days " + micros % MICROS_PER_DAY + " microseconds";
    }
    return value + " months";
  }
}
