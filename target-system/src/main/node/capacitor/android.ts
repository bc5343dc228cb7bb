import { cpSync, existsSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { edit, inProject, setAfter, settings, uses, withBlock } from "./settings";

const APP = inProject("android", "app");
const RESOURCES = join(APP, "src", "main", "res");
const EXACT_ALARM = "android.permission.SCHEDULE_EXACT_ALARM";

/** Text as an Android string resource. */
const resource = (text: string): string =>
  text
    .replace(/[\\'"]|^[@?]/g, "\\$&")
    .replaceAll("&", "&amp;")
    .replaceAll("<", "&lt;");

function declarationOf(permission: string): string {
  // Later versions of Android let an app add a photo to the gallery without these.
  const newest = { READ_EXTERNAL_STORAGE: 32, WRITE_EXTERNAL_STORAGE: 29 }[permission.replace(/.*\./, "")];
  return `<uses-permission android:name="${permission}"${newest ? ` android:maxSdkVersion="${newest}"` : ""} />`;
}

function declarePermissions(manifest: string): string {
  const comment = (words: string) => `<!-- ${words} -->`;
  const own = withBlock(manifest, comment, [], "</manifest>");
  const { permissions } = settings.android;
  const lines = permissions.filter((name) => !own.includes(`"${name}"`)).map(declarationOf);
  // The plugin asks for it in any case, and Google Play wants a reason.
  if (uses("local-notifications") && !permissions.includes(EXACT_ALARM) && !own.includes(EXACT_ALARM)) {
    lines.push(
      `<uses-permission xmlns:tools="http://schemas.android.com/tools" android:name="${EXACT_ALARM}" tools:node="remove" />`,
    );
  }
  return withBlock(own, comment, lines, "</manifest>");
}

/** In place of Capacitor's logo, the app starts on its own colour. A splash screen of the user's stays. */
function replaceSplash(): void {
  const plain = join(RESOURCES, "drawable", "splash.xml");
  const isFirstRun = !existsSync(join(RESOURCES, "values", "soba.xml"));
  if (isFirstRun) {
    for (const folder of readdirSync(RESOURCES)) rmSync(join(RESOURCES, folder, "splash.png"), { force: true });
    writeFileSync(
      plain,
      '<color xmlns:android="http://schemas.android.com/apk/res/android" android:color="@color/splash" />\n',
    );
  }
  writeFileSync(
    join(RESOURCES, "values", "soba.xml"),
    `<resources>\n    <color name="splash">${settings.background}</color>\n</resources>\n`,
  );
}

export function prepareAndroid(): void {
  const { appId, minSdkVersion } = settings.android;
  const gradle = join(APP, "build.gradle");
  setAfter(gradle, /(applicationId\s*=?\s*)"[^"]*"/, `"${appId}"`);
  setAfter(gradle, /(versionCode\s*=?\s*)\d+/, settings.build);
  setAfter(gradle, /(versionName\s*=?\s*)"[^"]*"/, `"${settings.version}"`);
  setAfter(inProject("android", "variables.gradle"), /(minSdkVersion\s*=\s*)\d+/, minSdkVersion);
  const strings = join(RESOURCES, "values", "strings.xml");
  setAfter(strings, /(name="(?:app_name|title_activity_main)">)[^<]*/, resource(settings.name));
  setAfter(strings, /(name="(?:package_name|custom_url_scheme)">)[^<]*/, appId);
  edit(join(APP, "src", "main", "AndroidManifest.xml"), declarePermissions);
  cpSync(inProject("icons", "android"), RESOURCES, { recursive: true });
  replaceSplash();
}
