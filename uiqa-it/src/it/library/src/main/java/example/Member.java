package example;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;

@Entity
class Member {
  @Id private String username;
  private String email;
  private String passwordHash;

  protected Member() {}

  Member(String username, String email, String passwordHash) {
    this.username = username;
    this.email = email;
    this.passwordHash = passwordHash;
  }

  String passwordHash() {
    return passwordHash;
  }
}
