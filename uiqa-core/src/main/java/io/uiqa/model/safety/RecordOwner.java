package io.uiqa.model.safety;

/** Whose record something is about. */
enum RecordOwner {
  NOBODY,
  UIQA,
  OTHERS
}
