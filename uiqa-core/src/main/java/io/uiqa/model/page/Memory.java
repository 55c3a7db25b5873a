package io.uiqa.model.page;

/** What a page holds on to after a garbage collection. */
public record Memory(long nodes, long listeners, long heapBytes) {}
