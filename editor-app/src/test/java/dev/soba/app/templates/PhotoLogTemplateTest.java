package dev.soba.app.templates;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.microsoft.playwright.options.FilePayload;
import com.microsoft.playwright.options.Geolocation;
import dev.soba.app.product.Product;
import dev.soba.core.catalogue.Target;
import dev.soba.core.project.Project;
import dev.soba.core.storage.ProjectAssets;
import dev.soba.core.storage.ProjectFile;
import dev.soba.core.storage.SobaHome;
import dev.soba.target.bundle.Bundle;
import dev.soba.target.bundle.BundleWriter;
import dev.soba.target.icons.AppIcon;
import dev.soba.target.testing.InBrowser;
import dev.soba.target.testing.MobileSite;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;

class PhotoLogTemplateTest extends InBrowser {
    @TempDir
    Path scratch;

    private Product product;
    private Project project;
    private Path out;

    @BeforeEach
    void create() throws IOException {
        product = Product.create(new SobaHome(scratch.resolve("home")));
        Template.PHOTO_LOG.createIn(folder, "Photo Log");
        project = ProjectFile.at(folder, product.home()).read();
        out = scratch.resolve("app");
    }

    private Bundle bundle(Project exported) throws IOException {
        return product.exporter(Target.CAPACITOR).bundle(exported, new ProjectAssets(folder));
    }

    @Test
    void aPhotoIsKeptWithItsPlace() throws IOException, InterruptedException {
        chromium.profile().grantPermissions(List.of("geolocation"));
        chromium.profile().setGeolocation(new Geolocation(-33.8568, 151.2153));
        page = chromium.open(MobileSite.of(bundle(project), out));

        page.waitForFileChooser(() -> page.click("button:has-text('Take a photo')"))
                .setFiles(new FilePayload(
                        "a.png", "image/png", AppIcon.plain(24, 0).bytes()));
        page.waitForFunction("Object.values(localStorage).join().includes('151.2153')");
        page.reload();
        expect("text=33.8568° S, 151.2153° E").isVisible();
        page.waitForFunction("document.querySelector('img').naturalWidth === 24");

        page.getByText("delete_outline").click();
        page.waitForFunction("Object.values(localStorage).join() === '[]'");
        page.reload();
        expect("text=No photos").isVisible();
    }

    @Test
    @EnabledIfEnvironmentVariable(named = "NODE22", matches = ".+")
    void theNativeProjectsFollowTheSettingsAndNodesFromOneExportToTheNext() throws IOException, InterruptedException {
        Path manifest = out.resolve("android/app/src/main/AndroidManifest.xml");
        exportAndSync(project);

        assertThat(found(manifest, "android\\.permission\\.(\\w+)"))
                .containsExactly("INTERNET", "ACCESS_COARSE_LOCATION", "ACCESS_FINE_LOCATION");
        assertThat(found(out.resolve("ios/App/App/Info.plist"), "NS(\\w+)UsageDescription"))
                .containsExactly(
                        "Camera", "LocationAlwaysAndWhenInUse", "LocationWhenInUse", "PhotoLibraryAdd", "PhotoLibrary");
        assertThat(found(out.resolve("android/capacitor.settings.gradle"), "include ':capacitor-(\\w+)'"))
                .containsExactly("android", "app", "camera", "filesystem", "geolocation", "preferences");
        assertThat(out.resolve("ios/App/App/public/soba-plugins.js"))
                .content()
                .contains("registerPlugin('Camera'", "MIT");
        assertThat(out.resolve("android/app/src/main/res/mipmap-xxhdpi/ic_launcher.png"))
                .hasSameBinaryContentAs(out.resolve("icons/android/mipmap-xxhdpi/ic_launcher.png"));
        assertThat(out.resolve("ios/App/App/Assets.xcassets/AppIcon.appiconset/AppIcon-512@2x.png"))
                .hasSameBinaryContentAs(out.resolve("icons/ios/icon.png"));

        Files.writeString(
                manifest,
                Files.readString(manifest)
                        .replace(
                                "</manifest>",
                                "<uses-permission android:name=\"android.permission.NFC\" />\n</manifest>"));
        JsonNode settings = new ObjectMapper().readTree("""
                {"appId": "se.tea.log", "appName": "Bo's <$1 & Co>", "version": "2.3.4", "android": {"minSdkVersion": 28},
                 "ios": {"deploymentTarget": "17", "teamId": "ABCDE12345"}}""");
        exportAndSync(project.withExtras(project.extras().withAt(List.of("targets", "capacitor"), settings))
                .mapNodes(node -> node.type().equals("capacitor.Geolocation")
                        ? node.withType("capacitor.PushNotifications")
                        : node));

        assertThat(found(manifest, "android\\.permission\\.(\\w+)"))
                .containsExactly("INTERNET", "NFC", "POST_NOTIFICATIONS");
        assertThat(out.resolve("android/app/build.gradle"))
                .content()
                .contains("applicationId \"se.tea.log\"", "versionCode 2003004", "versionName \"2.3.4\"");
        assertThat(out.resolve("android/variables.gradle")).content().contains("minSdkVersion = 28");
        assertThat(out.resolve("android/app/src/main/res/values/strings.xml"))
                .content()
                .contains(">Bo\\'s &lt;$1 &amp; Co><");
        assertThat(out.resolve("ios/App/App/Info.plist"))
                .content()
                .contains("Bo's &lt;$1 &amp; Co&gt;")
                .doesNotContain("NSLocation");
        assertThat(out.resolve("ios/App/App.xcodeproj/project.pbxproj"))
                .content()
                .contains(
                        "IDENTIFIER = se.tea.log;",
                        "MARKETING_VERSION = 2.3.4;",
                        "TARGET = 17.0;",
                        "TEAM = ABCDE12345;",
                        "App.entitlements")
                .containsOnlyOnce("PrivacyInfo.xcprivacy in Resources */,");
        assertThat(out.resolve("ios/App/CapApp-SPM/Package.swift"))
                .content()
                .contains(".iOS(.v17)", "PushNotifications")
                .doesNotContain("Geolocation");
        assertThat(out.resolve("ios/App/App/AppDelegate.swift"))
                .content()
                .containsOnlyOnce("capacitorDidRegisterForRemoteNotifications");
    }

    private void exportAndSync(Project exported) throws IOException, InterruptedException {
        BundleWriter.write(bundle(exported), out, folder);
        ProcessBuilder steps = new ProcessBuilder(
                        "sh", "-c", "PATH=${NODE22%/*}:$PATH; npm install --no-audit --no-fund && npm run sync")
                .directory(out.toFile())
                .redirectErrorStream(true);
        // Capacitor sends no usage figures from a build server.
        steps.environment().put("CI", "true");
        Process process = steps.start();
        String said = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(said).isZero();
    }

    private static List<String> found(Path file, String pattern) throws IOException {
        return Pattern.compile(pattern)
                .matcher(Files.readString(file))
                .results()
                .map(match -> match.group(1))
                .toList();
    }
}
