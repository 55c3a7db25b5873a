package io.uiqa.model.safety;

/** What is known of a request beside its own text, and so which rules it has to pass. */
enum Standing {
  /** Nothing: the request is all that there is to judge by. */
  UNKNOWN,
  /** The control that has sent it has been judged. */
  JUDGED,
  /** It concerns a record that uiqa has created. */
  OWN,
  /** A step of the user's own journey has sent it. */
  DECLARED
}
