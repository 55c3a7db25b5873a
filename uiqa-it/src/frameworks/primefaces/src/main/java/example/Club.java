package example;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.springframework.stereotype.Component;

/** Stands in for a database, whose column for a member's name has a length. */
@Component
public class Club {
  public record Member(String name, int age, String plan, String notes) {}

  public record Event(String title, int seats) {}

  private final List<Member> members =
      new CopyOnWriteArrayList<>(
          List.of(new Member("Ada Byron", 36, "Standard", "Has a key to the boathouse")));
  private final List<Event> events =
      new CopyOnWriteArrayList<>(List.of(new Event("Spring regatta", 40)));
  private final int nameLength;

  Club(Edition edition) {
    nameLength = edition.isFaulty() ? 40 : 80;
  }

  public List<Member> getMembers() {
    return members;
  }

  public List<Event> getEvents() {
    return events;
  }

  void add(Member member) {
    if (member.name().length() > nameLength) {
      throw new IllegalArgumentException("Value too long for column NAME");
    }
    members.add(0, member);
  }

  void add(Event event) {
    events.add(0, event);
  }
}
