package dev.soba.app.database;

import dev.soba.backend.registry.BackendEntry;
import javafx.scene.layout.VBox;

/** How to reach a running backend. */
final class AddressView extends VBox {
    AddressView(BackendEntry entry, ContentsViewModel contents) {
        super(10);
        getChildren().add(Parts.fact("Address", contents.address().toString()));
        if (contents.address().getPort() != entry.port()) {
            getChildren().add(Parts.advice("Port " + entry.port() + " was taken. The preview uses this one instead."));
        }
        getChildren().add(Parts.secret("Admin key", contents.adminKey()));
    }
}
