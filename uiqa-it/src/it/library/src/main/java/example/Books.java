package example;

import java.util.List;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.http.HttpStatus;
import org.springframework.web.server.ResponseStatusException;

interface Books extends JpaRepository<Book, Long> {
  List<Book> findTop20ByTitleContainingIgnoreCaseOrderById(String part);

  default Book require(long id) {
    return findById(id).orElseThrow(() -> new ResponseStatusException(HttpStatus.NOT_FOUND));
  }
}
