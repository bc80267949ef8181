package org.ecoplatoon.cli;

import org.ecoplatoon.model.Catalog;
import org.ecoplatoon.study.StudyPlan;
import org.ecoplatoon.study.result.Changes;
import org.ecoplatoon.study.result.Recipe;
import org.ecoplatoon.study.result.ResultFolder;

/** A study that is ready to be run into a result folder. */
record Work(StudyPlan plan, Recipe recipe) {
  static Work of(StudyPlan plan) {
    return new Work(plan, Recipe.of(plan));
  }

  /**
   * Exactly the run that a folder describes. Throws InputException if that can no longer be had.
   */
  static Work of(ResultFolder folder, Catalog catalog) {
    Recipe recipe = Recipe.of(folder);
    StudyPlan plan = folder.plan(catalog);
    Changes.requireSameTools(folder, plan);
    return new Work(plan, recipe);
  }
}
