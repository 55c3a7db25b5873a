package io.uiqa.model.network;

/** What the network does with one request. The safety policy has had its say before. */
public sealed interface Treatment {
  Treatment PASS = new Pass();
  Treatment HOLD_RESPONSE = new HoldResponse();
  Treatment HOLD_UNSENT = new HoldUnsent();
  Treatment REFUSE = new Refuse();

  /** Leaves a page that navigates where it is, and in the state in which it waited. */
  Treatment STAY = new Answer(new Reply(204, "text/plain", ""));

  /** The request is sent and answered. */
  record Pass() implements Treatment {}

  /** The server gets the request, and the page waits for its response. */
  record HoldResponse() implements Treatment {}

  /** The page waits, and the server knows nothing of it. */
  record HoldUnsent() implements Treatment {}

  /** The server gets this address and body in place of the page's, if the guard allows that. */
  record Alter(Call call) implements Treatment {}

  /** The connection fails. */
  record Refuse() implements Treatment {}

  /** The page gets this reply, and the server knows nothing of it. */
  record Answer(Reply reply) implements Treatment {}
}
