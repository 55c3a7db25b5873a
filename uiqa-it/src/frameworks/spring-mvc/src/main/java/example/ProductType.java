package example;

import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;

public record ProductType(@NotNull Long id, @Size(max = 40) String name) {}
