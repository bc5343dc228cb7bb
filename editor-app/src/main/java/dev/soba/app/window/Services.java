package dev.soba.app.window;

import dev.soba.app.database.BackendsViewModel;
import dev.soba.app.settings.Settings;
import dev.soba.app.ui.Background;
import dev.soba.app.ui.Theme;
import dev.soba.core.secrets.SecretStore;

/** What outlives any one open project. */
record Services(
        Settings settings, Theme theme, Background background, BackendsViewModel backends, SecretStore secrets) {}
