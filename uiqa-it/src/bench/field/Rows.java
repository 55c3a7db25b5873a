import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.StringJoiner;

/**
 * Prints each row of a database as a line: the table, the columns of its primary key, and the
 * values that are not null as a query string, with tabs between the three.
 */
public final class Rows {
  private Rows() {}

  /** Takes the JDBC URL, the user and the password. */
  public static void main(String[] arguments) throws SQLException {
    try (Connection database =
        DriverManager.getConnection(arguments[0], arguments[1], arguments[2])) {
      String schema = database.getSchema();
      String[] types = {"TABLE", "BASE TABLE"};
      for (String table :
          column(database.getMetaData().getTables(null, schema, "%", types), "TABLE_NAME")) {
        ResultSet key = database.getMetaData().getPrimaryKeys(null, schema, table);
        print(database, table, String.join(",", column(key, "COLUMN_NAME")));
      }
    }
  }

  private static List<String> column(ResultSet rows, String name) throws SQLException {
    try (rows) {
      List<String> values = new ArrayList<>();
      while (rows.next()) {
        values.add(rows.getString(name));
      }
      return values;
    }
  }

  private static void print(Connection database, String table, String key) throws SQLException {
    try (Statement query = database.createStatement();
        ResultSet rows = query.executeQuery("SELECT * FROM \"" + table + "\"")) {
      ResultSetMetaData columns = rows.getMetaData();
      while (rows.next()) {
        StringJoiner line = new StringJoiner("&", table + "\t" + key + "\t", "");
        for (int index = 1; index <= columns.getColumnCount(); index++) {
          String value =
              rows.getObject(index) instanceof byte[] bytes
                  ? HexFormat.of().formatHex(bytes)
                  : rows.getString(index);
          if (value != null) {
            line.add(columns.getColumnName(index) + "=" + URLEncoder.encode(value, UTF_8));
          }
        }
        System.out.println(line);
      }
    }
  }
}
