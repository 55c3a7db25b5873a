package example;

import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;

public record Review(@NotBlank @Size(min = 1, max = 200) String text) {}
