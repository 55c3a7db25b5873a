package io.uiqa.input.schema;

import com.fasterxml.jackson.databind.JsonNode;
import com.networknt.schema.Error;
import com.networknt.schema.SchemaException;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SchemaRegistryConfig;
import com.networknt.schema.dialect.Dialects;
import com.networknt.schema.keyword.NonValidationKeyword;
import io.uiqa.input.FieldPattern;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** A schema validator's word on what the generators claim, with formats asserted. */
public final class Validator {
  /** {@link Dialect} leaves only references within the schema, so it never loads anything. */
  private static final SchemaRegistry REGISTRY =
      SchemaRegistry.withDefaultDialect(
          // Schemas hold extensions, of their authors and of uiqa. By default each is warned of.
          com.networknt.schema.dialect.Dialect.builder(Dialects.getDraft202012())
              .unknownKeywordFactory((name, context) -> new NonValidationKeyword(name))
              .build(),
          registry ->
              registry.schemaRegistryConfig(
                  SchemaRegistryConfig.builder()
                      .formatAssertionsEnabled(true)
                      .preloadSchema(false)
                      .losslessNarrowing(true)
                      .regularExpressionFactory(source -> FieldPattern.anywhere(source)::allows)
                      .build()));

  /** The key of the complaint that several branches of a oneOf fit. */
  private static final String AMBIGUOUS = "oneOf.indexes";

  private final com.networknt.schema.Schema schema;

  public Validator(Schema schema) {
    this.schema = REGISTRY.getSchema(schema.standalone());
  }

  public boolean accepts(JsonNode value) {
    return errors(value).filter(List::isEmpty).isPresent();
  }

  /** What is wrong with a value, to be held against what is wrong with a changed one. */
  public Set<String> faults(JsonNode value) {
    return faults(errors(value).orElse(List.of()));
  }

  /**
   * The claim if the validator agrees with it, and otherwise {@link Validity#OPEN}.
   *
   * @param before the faults that the value had before it was changed
   */
  public Validity confirm(Validity claim, JsonNode value, Set<String> before) {
    if (claim == Validity.OPEN) {
      return claim;
    }
    boolean agrees =
        errors(value)
            .filter(
                errors ->
                    claim == Validity.VALID
                        ? errors.isEmpty()
                        : !before.containsAll(faults(errors)))
            .isPresent();
    return agrees ? claim : Validity.OPEN;
  }

  /** Few servers mind a value that fits two branches, so that and what lies below it is none. */
  private static Set<String> faults(List<Error> errors) {
    List<String> ambiguous =
        errors.stream()
            .filter(error -> AMBIGUOUS.equals(error.getMessageKey()))
            .map(error -> error.getEvaluationPath().toString())
            .toList();
    return errors.stream()
        .filter(
            error ->
                ambiguous.stream()
                    .noneMatch(choice -> error.getEvaluationPath().toString().startsWith(choice)))
        .map(error -> error.getInstanceLocation() + " " + error.getKeyword() + error.getProperty())
        .collect(Collectors.toSet());
  }

  /** Empty for a schema that cannot be applied, such as one that is a part of itself. */
  private Optional<List<Error>> errors(JsonNode value) {
    try {
      return Optional.of(schema.validate(value));
    } catch (SchemaException
        | ArithmeticException
        | IllegalArgumentException
        | StackOverflowError e) {
      return Optional.empty();
    }
  }
}
