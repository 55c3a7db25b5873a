package example;

import java.util.List;
import java.util.Optional;
import org.springframework.http.HttpStatus;
import org.springframework.jdbc.core.RowMapper;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.support.GeneratedKeyHolder;
import org.springframework.stereotype.Repository;
import org.springframework.web.server.ResponseStatusException;

@Repository
class Catalogue {
  private static final String PRODUCTS =
      "select p.id, p.name, p.pot_size, t.id, t.name from product p join product_type t on t.id ="
          + " p.type_id";
  private static final RowMapper<Product> PRODUCT =
      (row, number) ->
          new Product(
              row.getLong(1),
              row.getString(2),
              row.getInt(3),
              new ProductType(row.getLong(4), row.getString(5)));

  private final JdbcClient jdbc;

  Catalogue(JdbcClient jdbc) {
    this.jdbc = jdbc;
  }

  List<ProductType> types() {
    return jdbc.sql("select id, name from product_type order by id")
        .query(ProductType.class)
        .list();
  }

  List<Product> products() {
    return jdbc.sql(PRODUCTS + " order by p.id").query(PRODUCT).list();
  }

  Optional<Product> find(long id) {
    return jdbc.sql(PRODUCTS + " where p.id = ?").param(id).query(PRODUCT).optional();
  }

  Product get(long id) {
    return find(id)
        .orElseThrow(
            () -> new ResponseStatusException(HttpStatus.NOT_FOUND, "No product has this id."));
  }

  Product add(Product product) {
    GeneratedKeyHolder key = new GeneratedKeyHolder();
    jdbc.sql("insert into product (name, pot_size, type_id) values (?, ?, ?)")
        .params(product.name(), product.potSize(), product.type().id())
        .update(key);
    return get(key.getKeyAs(Long.class));
  }

  List<Review> reviews(long productId) {
    return jdbc.sql("select text from review where product_id = ? order by id")
        .param(productId)
        .query(Review.class)
        .list();
  }

  void addReview(long productId, Review review) {
    jdbc.sql("insert into review (product_id, text) values (?, ?)")
        .params(productId, review.text())
        .update();
  }
}
