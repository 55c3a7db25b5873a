package example;

import java.util.List;
import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.support.GeneratedKeyHolder;
import org.springframework.jdbc.support.KeyHolder;
import org.springframework.stereotype.Repository;

@Repository
class Notes {
  private final JdbcClient database;

  Notes(JdbcClient database) {
    this.database = database;
  }

  long add(Note note) {
    KeyHolder key = new GeneratedKeyHolder();
    database
        .sql("insert into note (title, author, stars, due) values (?, ?, ?, ?)")
        .params(note.title(), note.author(), note.stars(), note.due())
        .update(key);
    return key.getKeyAs(Long.class);
  }

  void replace(long id, Note note) {
    database
        .sql("update note set title = ?, author = ?, stars = ?, due = ? where id = ?")
        .params(note.title(), note.author(), note.stars(), note.due(), id)
        .update();
  }

  void delete(long id) {
    database.sql("delete from note where id = ?").param(id).update();
  }

  Optional<Note> find(long id) {
    return database.sql("select * from note where id = ?").param(id).query(Note.class).optional();
  }

  List<Note> page(int page, int size) {
    return database
        .sql("select * from note order by id limit ? offset ?")
        .params(size, (long) page * size)
        .query(Note.class)
        .list();
  }
}
