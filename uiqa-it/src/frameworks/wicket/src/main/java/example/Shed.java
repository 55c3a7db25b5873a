package example;

import java.io.Serializable;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** Stands in for a database, whose column for a tool's name has a length. */
class Shed {
  public record Tool(String name, int quantity) implements Serializable {}

  public record Repair(String summary, int hours) implements Serializable {}

  private final List<Tool> tools = new CopyOnWriteArrayList<>(List.of(new Tool("Spade", 3)));
  private final List<Repair> repairs =
      new CopyOnWriteArrayList<>(List.of(new Repair("Sharpen the shears", 1)));
  private final int nameLength;

  Shed(int nameLength) {
    this.nameLength = nameLength;
  }

  List<Tool> tools() {
    return List.copyOf(tools);
  }

  List<Repair> repairs() {
    return List.copyOf(repairs);
  }

  void add(Tool tool) {
    if (tool.name().length() > nameLength) {
      throw new IllegalArgumentException("Value too long for column NAME");
    }
    tools.add(0, tool);
  }

  void add(Repair repair) {
    repairs.add(0, repair);
  }
}
