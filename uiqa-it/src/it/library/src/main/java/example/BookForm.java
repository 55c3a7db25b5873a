package example;

import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;

public record BookForm(
    @NotBlank @Size(max = 100) String title,
    @NotBlank @Size(max = 60) String author,
    @NotNull @Min(1) @Max(20) Integer copies) {}
