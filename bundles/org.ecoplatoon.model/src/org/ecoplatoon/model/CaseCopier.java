package org.ecoplatoon.model;

import java.util.List;
import java.util.Objects;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.ecoplatoon.model.study.LeaderSpec;
import org.ecoplatoon.model.study.Study;
import org.ecoplatoon.model.study.StudyElement;
import org.ecoplatoon.model.study.StudyPackage;

/**
 * Copies a study for one case. It leaves out the axes and most leaders, or each case would cost as
 * much as the study has cases.
 */
final class CaseCopier {
  private final EcoreUtil.Copier copier =
      new EcoreUtil.Copier() {
        private static final long serialVersionUID = 1;

        @Override
        @NonNullByDefault({})
        protected void copyContainment(EReference part, EObject original, EObject copy) {
          if (part != StudyPackage.Literals.STUDY__AXES
              && part != StudyPackage.Literals.STUDY__LEADERS) {
            super.copyContainment(part, original, copy);
          }
        }
      };

  Study copy(Study study, List<LeaderSpec> leaders) {
    var copy = (Study) copier.copy(study);
    copy.getLeaders().addAll(copier.copyAll(leaders));
    // A score keeps its name whatever a sweep does to its model.
    copy.getScores().forEach(score -> score.setLabel(Elements.label(score)));
    return copy;
  }

  LeaderSpec copyOf(LeaderSpec leader) {
    return (LeaderSpec) Objects.requireNonNull(copier.get(leader));
  }

  boolean made(StudyElement copy, StudyElement original) {
    return copier.get(original) == copy;
  }
}
