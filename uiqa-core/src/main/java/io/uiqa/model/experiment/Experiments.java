package io.uiqa.model.experiment;

/** Where an audit hands in its experiments. A procedure may hand in those that follow from it. */
public interface Experiments {
  <R> Planned<R> submit(Experiment<R> experiment);
}
