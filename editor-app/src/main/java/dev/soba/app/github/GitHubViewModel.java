package dev.soba.app.github;

import dev.soba.app.settings.Settings;
import dev.soba.app.ui.Background;
import dev.soba.core.json.Fields;
import dev.soba.core.secrets.SecretStore;
import dev.soba.core.storage.FileErrors;
import java.io.IOException;
import java.net.URI;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;

/** The list of issues or pull requests, and who is signed in. It asks GitHub only when it is told to. */
public final class GitHubViewModel {
    /** {@code trouble} is why the last request failed, or empty. */
    record Listing(List<Topic> topics, Optional<URI> next, boolean isSignedIn, String trouble, boolean needsSignIn) {
        static final Listing EMPTY = new Listing(List.of(), Optional.empty(), false, "", false);
    }

    final ObjectProperty<Topic.Kind> kind = new SimpleObjectProperty<>(Topic.Kind.ISSUE);
    final BooleanProperty closed = new SimpleBooleanProperty();
    final StringProperty words = new SimpleStringProperty("");

    private final Settings settings;
    private final SecretStore secrets;
    private final Background background;
    private final ObjectProperty<Listing> listing = new SimpleObjectProperty<>(Listing.EMPTY);
    private final BooleanProperty loading = new SimpleBooleanProperty();
    private Optional<GitHubSite> site = Optional.empty();
    private @Nullable GitHubClient client;
    private int requests;

    public GitHubViewModel(Settings settings, SecretStore secrets, Background background) {
        this.settings = settings;
        this.secrets = secrets;
        this.background = background;
        kind.subscribe((before, after) -> reload());
        closed.subscribe((before, after) -> reload());
        words.subscribe((before, after) -> reload());
    }

    /** Says whether a remote is on GitHub. */
    public boolean follow(Optional<String> remote) {
        site = remote.flatMap(address -> GitHubSite.of(address, setting("address")));
        client = null;
        requests++;
        listing.set(Listing.EMPTY);
        return site.isPresent();
    }

    ObservableValue<Listing> listingProperty() {
        return listing;
    }

    ObservableValue<Boolean> loadingProperty() {
        return loading;
    }

    Background background() {
        return background;
    }

    SecretStore secrets() {
        return secrets;
    }

    GitHubClient client() {
        client = client == null ? new GitHubClient(site.orElseThrow(), secrets, Clock.systemUTC()) : client;
        return client;
    }

    /** Only with the client id of a GitHub app. */
    Optional<DeviceLogin> deviceLogin() {
        return setting("clientId").map(id -> new DeviceLogin(client(), id));
    }

    void reload() {
        Topic.Kind wanted = kind.get();
        boolean open = !closed.get();
        String query = words.get();
        GitHubClient asked = client();
        listing.set(new Listing(List.of(), Optional.empty(), listing.get().isSignedIn, "", false));
        load(() -> asked.first(wanted, open, query));
    }

    void loadMore() {
        Topic.Kind wanted = kind.get();
        GitHubClient asked = client();
        listing.get().next.filter(any -> !loading.get()).ifPresent(next -> load(() -> asked.page(wanted, next)));
    }

    void signOut() {
        GitHubClient asked = client();
        background.run(
                () -> {
                    asked.signOut();
                    return true;
                },
                done -> reload(),
                this::fail);
    }

    private void load(Callable<GitHubClient.Page> fetch) {
        int request = ++requests;
        Listing before = listing.get();
        GitHubClient asked = client();
        loading.set(true);
        background.run(
                () -> {
                    try {
                        GitHubClient.Page page = fetch.call();
                        // New topics push others onto the next page.
                        return new Listing(
                                Stream.concat(before.topics.stream(), page.topics().stream())
                                        .distinct()
                                        .toList(),
                                page.next(),
                                asked.isSignedIn(),
                                "",
                                false);
                    } catch (IOException failure) {
                        return new Listing(
                                before.topics,
                                before.next,
                                asked.isSignedIn(),
                                FileErrors.describe(failure),
                                failure instanceof GitHubClient.SignInNeeded);
                    }
                },
                found -> {
                    if (request == requests) {
                        listing.set(found);
                        loading.set(false);
                    }
                },
                this::fail);
    }

    private void fail(String cause) {
        listing.set(new Listing(List.of(), Optional.empty(), false, cause, false));
        loading.set(false);
    }

    private Optional<String> setting(String key) {
        return Fields.of(settings.get("github")).text(key).map(String::strip).filter(text -> !text.isEmpty());
    }
}
