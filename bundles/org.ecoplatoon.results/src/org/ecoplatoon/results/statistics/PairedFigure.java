package org.ecoplatoon.results.statistics;

/** One figure of two controllers, over the cases in which both have a value for it. */
public final class PairedFigure {
  private final RunFigure figure;
  private final PairedSaving saving = new PairedSaving();
  private final SampledRatio difference = new SampledRatio();
  private final Average subject = new Average();
  private final Average baseline = new Average();
  private int lower;
  private int higher;

  PairedFigure(RunFigure figure) {
    this.figure = figure;
  }

  void add(double ofSubject, double ofBaseline, Members members) {
    if (!Double.isFinite(ofSubject - ofBaseline)) {
      return;
    }
    saving.add(ofSubject, ofBaseline, members);
    difference.add(ofSubject - ofBaseline, 1, members);
    subject.add(ofSubject, Members.NONE);
    baseline.add(ofBaseline, Members.NONE);
    lower += ofSubject < ofBaseline ? 1 : 0;
    higher += ofSubject > ofBaseline ? 1 : 0;
  }

  public RunFigure figure() {
    return figure;
  }

  public int pairs() {
    return difference.cases();
  }

  public double subjectMean() {
    return subject.mean();
  }

  public double baselineMean() {
    return baseline.mean();
  }

  /** The subject's mean minus the baseline's, in the figure's unit. */
  public Estimate difference() {
    return difference.estimate();
  }

  /**
   * In percent of the baseline's mean, positive if the subject's is lower. It has no value unless
   * the figure is a cost that the baseline has.
   */
  public Estimate saving() {
    Estimate percent = saving.estimate();
    return figure.isCost() && Double.isFinite(percent.value()) ? percent : Estimate.NONE;
  }

  /** The cases in which the subject's value is below the baseline's. */
  public int lower() {
    return lower;
  }

  public boolean differs() {
    return lower + higher > 0;
  }

  public int higher() {
    return higher;
  }
}
