package io.uiqa.model.map;

/** What a control is for, as far as its markup tells. */
public enum Purpose {
  LINK,
  SIGN_IN,
  SEARCH,
  /** It sends any other form. */
  SUBMIT,
  OTHER;

  public boolean sendsForm() {
    return this != LINK && this != OTHER;
  }
}
