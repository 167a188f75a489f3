import org.apache.spark.sql.catalyst.expressions.Expression;

/** A result in Spark's internal form, with the name of its type. */
record Value(String type, Object value) {
  static Value of(Expression constant) {
    return new Value(constant.dataType().simpleString(), constant.eval(null));
  }
}
