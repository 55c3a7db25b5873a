package io.uiqa.model.finding;

/**
 * How far the cases for one operation or form got.
 *
 * @param accepted whether the app accepted a valid request
 * @param status that of the answer to the last valid request, or 0 when there was none
 * @param cases how many ran
 */
public record Coverage(String operation, boolean accepted, int status, int cases) {}
