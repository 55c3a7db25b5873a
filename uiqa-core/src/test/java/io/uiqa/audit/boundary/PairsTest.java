package io.uiqa.audit.boundary;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class PairsTest {
  @Property(seed = "1")
  void eachLimitMeetsEachLimitOfEveryOtherFieldInFewRows(
      @ForAll @IntRange(min = 2, max = 40) int fields) {
    List<List<Boolean>> rows = Pairs.rows(fields);

    assertThat(rows).hasSizeLessThanOrEqualTo(14);
    for (int one = 0; one < fields; one++) {
      for (int other = 0; other < one; other++) {
        Set<List<Boolean>> met = new HashSet<>();
        for (List<Boolean> row : rows) {
          met.add(List.of(row.get(one), row.get(other)));
        }
        assertThat(met).hasSize(4);
      }
    }
  }
}
