package dev.soba.app.ui;

import static dev.soba.app.ui.Widgets.styled;

import atlantafx.base.controls.Spacer;
import java.util.List;
import java.util.function.Supplier;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;

/** A searchable list of things to do or go to, at the top of the window. */
public final class QuickPick {
    private static final double WIDTH = 480;
    private static final double HEIGHT = 400;

    private QuickPick() {}

    /** One line. Its detail stands at the right, as a shortcut does. */
    public record Item(String name, String detail, String heading, Supplier<javafx.scene.Node> icon, Runnable action) {}

    /** The owner gets the focus back before an item acts. */
    public static void show(javafx.scene.Node owner, String prompt, List<Item> items) {
        StackPane card = styled(new StackPane(), "quick-pick");
        Flyout flyout = new Flyout(card);
        SearchList<Item> list = new SearchList<>(
                prompt,
                new SearchList.Presenter<>(
                        Item::name, item -> item.heading() + " " + item.detail(), Item::heading, QuickPick::rowOf),
                item -> {
                    flyout.close();
                    item.action().run();
                });
        // It opens from the keyboard, wherever the pointer happens to be.
        list.setFollowsPointer(false);
        list.setItems(items);
        card.getChildren().add(list);
        card.setPrefSize(WIDTH, HEIGHT);
        flyout.show(owner, owner.sceneToLocal((owner.getScene().getWidth() - WIDTH) / 2, 84));
        list.focusSearch();
    }

    private static HBox rowOf(Item item) {
        StackPane icon = styled(new StackPane(item.icon().get()), "quick-icon");
        return styled(
                new HBox(icon, Widgets.label(item.name()), new Spacer(), Widgets.label(item.detail(), "caption")),
                "quick-row");
    }
}
