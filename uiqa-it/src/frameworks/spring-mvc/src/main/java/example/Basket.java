package example;

import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;

public class Basket {
  @NotNull(message = "{productId.invalid}")
  private Long productId;

  @NotNull(message = "{quantity.invalid}")
  @Min(value = 1, message = "{quantity.invalid}")
  @Max(value = 20, message = "{quantity.invalid}")
  private Integer quantity;

  public Long getProductId() {
    return productId;
  }

  public void setProductId(Long productId) {
    this.productId = productId;
  }

  public Integer getQuantity() {
    return quantity;
  }

  public void setQuantity(Integer quantity) {
    this.quantity = quantity;
  }
}
