package org.ecoplatoon.data.format;

import java.io.IOException;
import java.util.List;
import org.ecoplatoon.data.array.ArrayTable;
import org.ecoplatoon.data.array.Variable;
import org.ecoplatoon.data.array.VariableChoice;
import org.ecoplatoon.data.source.ByteSource;
import org.ecoplatoon.input.Wording;

/** A format whose files hold variables. */
abstract class ArrayFormat implements FileFormat {
  private final String maker;

  /** {@code maker} is the program, as {@code profile} names it. */
  ArrayFormat(String maker) {
    this.maker = maker;
  }

  abstract Variable.Group variables(ByteSource source) throws IOException;

  @Override
  public String description() {
    return "a " + maker + " file";
  }

  @Override
  public String partOption() {
    return "variable";
  }

  @Override
  public List<String> parts(ByteSource source) throws IOException {
    return new VariableChoice(source, variables(source)).paths();
  }

  @Override
  public Part open(ByteSource source, String wanted) throws IOException {
    ArrayTable table = new VariableChoice(source, variables(source)).choose(wanted);
    String part = table.path().isEmpty() ? "all arrays" : "variable " + Wording.quote(table.path());
    String origin = maker + ", " + part + (table.remark().isEmpty() ? "" : ", " + table.remark());
    var places = new Places(source, part, "sample", number -> table.place(number - 1));
    return () ->
        new RecordSource(origin, places) {
          @Override
          public boolean advance() {
            moveTo(number() + 1);
            return number() <= table.rows();
          }

          @Override
          public List<String> names() {
            return table.names();
          }

          @Override
          public List<String> cells() {
            return table.cells(number() - 1);
          }
        };
  }
}
