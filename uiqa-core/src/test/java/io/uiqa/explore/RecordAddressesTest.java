package io.uiqa.explore;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RecordAddressesTest {
  @ParameterizedTest
  @CsvSource({
    "/books/17, /books/3",
    "/books/17/edit?tab=2, /books/3/edit?tab=2",
    "/loans/new?book=17, /loans/new?book=3",
    "/books/170,",
    "/shelves/5/notes/5, /shelves/6/notes/5",
    "/print?id=5,"
  })
  void aPathFollowsItsRecordUnlessItsIdCouldBeOfTwo(String saved, String now) {
    RecordAddresses moved = new RecordAddresses();
    moved.add("/books/17", "/books/3");
    moved.add("/shelves/5", "/shelves/6");
    moved.add("/readers/5", "/readers/9");

    assertThat(moved.of(saved).orElse(null)).isEqualTo(now);
  }
}
