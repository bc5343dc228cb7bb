/** The panel of a project's own settings. */
@NullMarked
package dev.soba.app.projectsettings;

import org.jspecify.annotations.NullMarked;
