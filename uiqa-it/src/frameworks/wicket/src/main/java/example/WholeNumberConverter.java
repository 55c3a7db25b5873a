package example;

import java.util.Locale;
import org.apache.wicket.util.convert.converter.IntegerConverter;

/** Wicket's own converter reads "NaN" as a number, and then throws. */
class WholeNumberConverter extends IntegerConverter {
  private static final long serialVersionUID = 1L;

  @Override
  public Integer convertToObject(String value, Locale locale) {
    try {
      return super.convertToObject(value, locale);
    } catch (NumberFormatException e) {
      throw newConversionException("Not a whole number", value, locale);
    }
  }
}
