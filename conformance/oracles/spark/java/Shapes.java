import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.catalyst.expressions.AttributeReference;
import org.apache.spark.sql.catalyst.expressions.CurrentTimeZone;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.Literal;
import org.apache.spark.sql.catalyst.expressions.RuntimeReplaceable;
import org.apache.spark.sql.catalyst.expressions.TimeZoneAwareExpression;
import org.apache.spark.sql.catalyst.expressions.Unevaluable;
import org.apache.spark.sql.internal.SQLConf;
import org.apache.spark.unsafe.types.UTF8String;

/**
 * Evaluates constant expressions in bulk. Analysis costs a hundred times as much as evaluation, so
 * each shape is analysed once with columns for its literals, which are then put back.
 */
final class Shapes {
  /**
   * The optimizer has rules of its own for nulls and the special words, and the analyzer builds the
   * session's zone into time_bucket.
   */
  private static final Pattern HAS_NO_SHAPE = Pattern.compile(
      "null|epoch|now|today|tomorrow|yesterday|time_bucket", Pattern.CASE_INSENSITIVE);

  private static final int MOST_SHAPES = 100_000;

  private final SparkSession spark;
  private final Queries queries;
  private final Map<String, Optional<Expression>> analysed = new HashMap<>();
  private final Map<String, BitSet> liftable = new HashMap<>();

  Shapes(SparkSession spark, Queries queries) {
    this.spark = spark;
    this.queries = queries;
  }

  Value evaluate(String text) {
    Optional<Expression> bound =
        HAS_NO_SHAPE.matcher(text).find() ? Optional.empty() : fromShape(text);
    return bound.map(Value::of).orElseGet(() -> queries.optimize(text));
  }

  /** Empty if anything fails, so that every error before evaluation is the ordinary path's. */
  private Optional<Expression> fromShape(String text) {
    try {
      var literals = new Literals(spark, text);
      return shapeOf(literals)
          .map(shape -> replace(bind(shape, literals)))
          .filter(bound -> bound.find(node -> node instanceof Unevaluable).isEmpty());
    } catch (Exception failure) {
      return Optional.empty();
    }
  }

  /** Some arguments must be constants. Those stay in the shape. */
  private Optional<Expression> shapeOf(Literals literals) {
    var all = new BitSet();
    all.set(0, literals.size());
    String query = literals.query(all);
    return analyse(query).or(() -> {
      BitSet some = liftable.computeIfAbsent(query, unused -> tryEach(literals));
      return some == null ? Optional.empty() : analyse(literals.query(some));
    });
  }

  /** Null if the expression is refused as it stands, which says nothing about its shape. */
  private BitSet tryEach(Literals literals) {
    var lifted = new BitSet();
    if (analyse(literals.query(lifted)).isEmpty()) {
      return null;
    }
    for (int n = 0; n < literals.size(); n++) {
      lifted.set(n);
      lifted.set(n, analyse(literals.query(lifted)).isPresent());
    }
    return lifted;
  }

  private Optional<Expression> analyse(String query) {
    if (analysed.size() > MOST_SHAPES) {
      analysed.clear();
    }
    return analysed.computeIfAbsent(conf().ansiEnabled() + " " + query, unused -> {
      try {
        var state = spark.sessionState();
        var plan = state.analyzer().execute(state.sqlParser().parsePlan(query));
        state.analyzer().checkAnalysis(plan);
        return Optional.of(plan.expressions().head().children().head());
      } catch (Exception refusal) {
        return Optional.empty();
      }
    });
  }

  private Expression bind(Expression shape, Literals literals) {
    if (shape instanceof AttributeReference column) {
      return literals.valueOf(column.name());
    }
    String zone = conf().sessionLocalTimeZone();
    if (shape instanceof CurrentTimeZone) {
      return new Literal(UTF8String.fromString(zone), shape.dataType());
    }
    Expression bound = shape.mapChildren(child -> bind(child, literals));
    return bound instanceof TimeZoneAwareExpression aware ? (Expression) aware.withTimeZone(zone)
                                                          : bound;
  }

  private static Expression replace(Expression expression) {
    return expression instanceof RuntimeReplaceable replaceable
        ? replace(replaceable.replacement())
        : expression.mapChildren(Shapes::replace);
  }

  private SQLConf conf() {
    return spark.sessionState().conf();
  }
}
