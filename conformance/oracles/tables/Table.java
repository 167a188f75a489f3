import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.TreeSet;

/** A file of C++ initializers, a row on each line, under a line that says where they come from. */
record Table(Path file, Class<?> program) {
  private static final String JDK = System.getProperty("java.version");
  private static final String HEADER =
      "// Recorded from JDK %s by conformance/oracles/tables/%s.java. Do not edit.\n";

  void replace(List<String> rows) throws IOException {
    write(List.of(JDK), rows);
  }

  /** Adds the rows whose first cell is new. A name keeps its meaning, since indexes hold it. */
  void extend(List<String> rows, Comparator<String> order) throws IOException {
    var lines = new ArrayList<String>(Files.exists(file) ? Files.readAllLines(file) : List.of());
    var jdks = new TreeSet<>(List.of(JDK));
    if (!lines.isEmpty()) {
      jdks.addAll(List.of(lines.remove(0).replaceAll(".* JDK (.*) by .*", "$1").split(", ")));
    }
    lines.addAll(rows);
    var byFirstCell = new TreeMap<String, String>(order);
    lines.forEach(row -> byFirstCell.putIfAbsent(row.split("\"")[1], row));
    write(jdks, byFirstCell.values());
  }

  private void write(Collection<String> jdks, Collection<String> rows) throws IOException {
    String header = HEADER.formatted(String.join(", ", jdks), program.getName());
    Files.writeString(file, header + String.join("\n", rows) + "\n");
  }
}
