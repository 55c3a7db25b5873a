package example;

import jakarta.faces.application.FacesMessage;
import jakarta.faces.context.FacesContext;
import jakarta.faces.view.ViewScoped;
import org.springframework.stereotype.Component;

@Component
@ViewScoped
public class MembersView {
  private final Club club;
  private final Edition edition;
  private String name;
  private Integer age;
  private String plan = "Standard";
  private String notes;

  MembersView(Club club, Edition edition) {
    this.club = club;
    this.edition = edition;
  }

  public void add() {
    club.add(new Club.Member(name.strip(), age, plan, notes));
    FacesContext.getCurrentInstance()
        .addMessage(null, new FacesMessage("The member has been added."));
    if (!edition.isFaulty()) {
      name = null;
      age = null;
      notes = null;
    }
  }

  public String getName() {
    return name;
  }

  public void setName(String name) {
    this.name = name;
  }

  public Integer getAge() {
    return age;
  }

  public void setAge(Integer age) {
    this.age = age;
  }

  public String getPlan() {
    return plan;
  }

  public void setPlan(String plan) {
    this.plan = plan;
  }

  public String getNotes() {
    return notes;
  }

  public void setNotes(String notes) {
    this.notes = notes;
  }
}
