package example;

import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.time.LocalDate;
import org.springframework.format.annotation.DateTimeFormat;

public record Note(
    @Schema(accessMode = Schema.AccessMode.READ_ONLY) Long id,
    @NotBlank @Size(max = 100) String title,
    @NotBlank @Email @Size(max = 254) String author,
    @NotNull @Min(1) @Max(5) Integer stars,
    @DateTimeFormat(iso = DateTimeFormat.ISO.DATE) LocalDate due) {}
