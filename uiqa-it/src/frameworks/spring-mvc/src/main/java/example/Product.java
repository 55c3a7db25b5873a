package example;

import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;

public record Product(
    @Schema(accessMode = Schema.AccessMode.READ_ONLY) Long id,
    @NotBlank @Size(min = 1, max = 60) String name,
    @NotNull @Max(80) @Schema(minimum = "5", description = "The pot's width in cm") Integer potSize,
    @NotNull @Valid ProductType type) {}
