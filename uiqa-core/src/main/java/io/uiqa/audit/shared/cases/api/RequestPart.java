package io.uiqa.audit.shared.cases.api;

import com.fasterxml.jackson.core.JsonPointer;
import io.uiqa.input.schema.Schema;

/**
 * A parameter or the body of an operation.
 *
 * @param in {@code path}, {@code query}, {@code header}, {@code cookie} or {@code body}
 * @param name empty for the body
 * @param style that of OpenAPI, or the media type of a body or of a parameter that has one
 */
public record RequestPart(
    String in, String name, Schema schema, boolean required, String style, boolean explode) {
  public static final String BODY = "body";
  public static final String PATH = "path";
  public static final String JSON = "application/json";
  public static final String FORM = "application/x-www-form-urlencoded";
  public static final String MULTIPART = "multipart/form-data";

  /** A parameter in the default style of its place. */
  public static RequestPart parameter(String in, String name, Schema schema, boolean required) {
    boolean form = in.equals("query") || in.equals("cookie");
    return new RequestPart(
        in, name, schema, required || in.equals(PATH), form ? "form" : "simple", form);
  }

  public static RequestPart body(String mediaType, Schema schema, boolean required) {
    return new RequestPart(BODY, "", schema, required, mediaType, true);
  }

  public boolean isBody() {
    return in.equals(BODY);
  }

  public boolean isJson() {
    return style.contains("json");
  }

  /** Where its value stands in an input, the tree that holds all values of one request. */
  public JsonPointer pointer() {
    JsonPointer place = JsonPointer.empty().appendProperty(in);
    return isBody() ? place : place.appendProperty(name);
  }

  RequestPart with(Schema other, boolean nowRequired) {
    return new RequestPart(in, name, other, required || nowRequired, style, explode);
  }
}
