package dev.soba.app.fromparse;

import static dev.soba.app.ui.Widgets.styled;

import atlantafx.base.controls.Spacer;
import dev.soba.app.database.BackendsViewModel;
import dev.soba.app.session.EditorSession;
import dev.soba.app.settings.Settings;
import dev.soba.app.ui.Background;
import dev.soba.app.ui.Command;
import dev.soba.app.ui.Theme;
import dev.soba.app.ui.Widgets;
import dev.soba.core.project.BackendLink;
import dev.soba.core.secrets.SecretStore;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;

/** The ways into the wizard: its command, and the notice that a project from Noodl opens with. */
public final class FromParse implements AutoCloseable {
    private final EditorSession session;
    private final WizardViewModel wizard;
    private final Command command;

    public FromParse(
            EditorSession session,
            BackendsViewModel backends,
            SecretStore secrets,
            Background background,
            Node anchor) {
        this.session = session;
        wizard = new WizardViewModel(session, backends, secrets, background.inOrder());
        command = Command.of("Migrate from Parse…", () -> new WizardSheet(wizard).show(anchor))
                .when(session.projectProperty()
                        .map(project -> BackendLink.of(project) instanceof BackendLink.Parse && !session.isReadOnly()));
    }

    public Command command() {
        return command;
    }

    public Node offer(Settings settings) {
        OfferViewModel offer = new OfferViewModel(session, settings);
        HBox notice = styled(
                new HBox(
                        Widgets.icon(Feather.CLOUD),
                        Widgets.paragraph(
                                "This project keeps its data on a Parse server. Soba can copy it to a local backend."),
                        new Spacer(),
                        Widgets.button("Go on with Parse", offer::decline, "small"),
                        Widgets.button("Migrate…", command::run, "small", "accent"),
                        Widgets.iconButton(Feather.X, "Ask again next time", offer::putOff)),
                "parse-offer");
        notice.getStylesheets().add(Theme.stylesheet(FromParse.class, "fromparse.css"));
        offer.shownProperty().subscribe(shown -> Widgets.show(notice, shown));
        return notice;
    }

    @Override
    public void close() {
        wizard.close();
    }
}
