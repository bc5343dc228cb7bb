package dev.soba.app.schema;

import dev.soba.app.database.Errands;
import dev.soba.app.ui.Background;
import dev.soba.backend.conversion.TypeChange;
import dev.soba.backend.conversion.TypeChange.Preview;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;

/** Tries a type change on all values in the background, and tells how far it has got. */
final class ConversionViewModel {
    private final Background background;
    private final ObjectProperty<Optional<Preview>> preview = new SimpleObjectProperty<>(Optional.empty());
    private final StringProperty trouble = new SimpleStringProperty("");
    private AtomicBoolean isWanted = new AtomicBoolean();

    ConversionViewModel(Background background) {
        this.background = background;
    }

    /** Empty while no change is being tried. */
    ObservableValue<Optional<Preview>> previewProperty() {
        return preview;
    }

    ObservableValue<String> troubleProperty() {
        return trouble;
    }

    void start(TypeChange change) {
        stop();
        AtomicBoolean wanted = new AtomicBoolean(true);
        isWanted = wanted;
        Consumer<Preview> show = found -> {
            if (wanted.get()) {
                preview.set(Optional.of(found));
            }
        };
        show.accept(Preview.START);
        background.run(
                Errands.explained(() -> change.preview(soFar -> {
                    background.ui().execute(() -> show.accept(soFar));
                    return wanted.get();
                })),
                show,
                cause -> {
                    if (wanted.get()) {
                        trouble.set(cause);
                    }
                });
    }

    void stop() {
        isWanted.set(false);
        preview.set(Optional.empty());
        trouble.set("");
    }
}
