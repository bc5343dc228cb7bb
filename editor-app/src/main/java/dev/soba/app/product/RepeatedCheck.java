package dev.soba.app.product;

import dev.soba.core.analysis.Problem;
import dev.soba.core.catalogue.ProjectTargets;
import dev.soba.core.catalogue.Target;
import dev.soba.core.project.Project;
import dev.soba.core.storage.ProjectAssets;
import dev.soba.target.validation.Recheck;
import java.util.List;
import java.util.Optional;

/** Checks one version of a project after another, and after a local change only the nodes that it affects. */
public final class RepeatedCheck {
    private final Product product;
    private final ProjectAssets assets;
    private Optional<Recheck> last = Optional.empty();
    private Target lastTarget = Target.WEB;

    public RepeatedCheck(Product product, ProjectAssets assets) {
        this.product = product;
        this.assets = assets;
    }

    /** Checks all of it, as is needed when files in the project's folder may have changed. */
    public synchronized List<Problem> afresh(Project project, Target target) {
        last = Optional.empty();
        lastTarget = target;
        List<Problem> problems = product.problemsOf(project, assets, target);
        // On the other targets, permissions follow from all of the nodes together.
        if (target == Target.WEB) {
            last = Optional.of(new Recheck(
                    product.compiler(), assets, target, ProjectTargets.startingFor(target, project), problems));
        }
        return problems;
    }

    public synchronized List<Problem> afterEdit(Project project, Target target) {
        return last.filter(recheck -> target == lastTarget)
                .flatMap(recheck -> recheck.problemsOf(ProjectTargets.startingFor(target, project)))
                .orElseGet(() -> afresh(project, target));
    }
}
