package example;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;

@Entity
class Loan {
  @Id @GeneratedValue private Long id;
  @ManyToOne private Book book;
  private String borrower;
  private int weeks;

  protected Loan() {}

  Loan(Book book, String borrower, int weeks) {
    this.book = book;
    this.borrower = borrower;
    this.weeks = weeks;
  }
}
