package example;

import jakarta.faces.application.FacesMessage;
import jakarta.faces.context.FacesContext;
import jakarta.faces.view.ViewScoped;
import org.springframework.stereotype.Component;

@Component
@ViewScoped
public class EventsView {
  private final Club club;
  private String title;
  private Integer seats;

  EventsView(Club club) {
    this.club = club;
  }

  public void add() {
    club.add(new Club.Event(title.strip(), seats));
    FacesContext.getCurrentInstance()
        .addMessage(null, new FacesMessage("The event has been added."));
    title = null;
    seats = null;
  }

  public String getTitle() {
    return title;
  }

  public void setTitle(String title) {
    this.title = title;
  }

  public Integer getSeats() {
    return seats;
  }

  public void setSeats(Integer seats) {
    this.seats = seats;
  }
}
