import { copyFileSync, existsSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build, type PlistValue, parse } from "plist";
import { project as openProject, type Project } from "xcode";
import { edit, inProject, settings, textOf, uses, withBlock } from "./settings";

type Dictionary = Record<string, PlistValue>;

const APP = inProject("ios", "App", "App");
const PRIVACY = "PrivacyInfo.xcprivacy";
const ENTITLEMENTS = "App.entitlements";

/** What the last run put in, so that it can be taken out again without touching what the user added. */
const RECORD = inProject("ios", "soba.json");

/** The reasons that Apple wants for the calls that these plugins make. */
const REASONS = [
  ["filesystem", "NSPrivacyAccessedAPICategoryFileTimestamp", "C617.1"],
  ["preferences", "NSPrivacyAccessedAPICategoryUserDefaults", "CA92.1"],
];

/** iOS gives the push token to the app's delegate, and the plugin waits to be told. */
const PUSH_RELAY = [
  ["didRegisterForRemoteNotificationsWithDeviceToken result: Data", "capacitorDidRegisterForRemoteNotifications"],
  [
    "didFailToRegisterForRemoteNotificationsWithError result: Error",
    "capacitorDidFailToRegisterForRemoteNotifications",
  ],
].flatMap(([parameter, name]) => [
  `func application(_ application: UIApplication, ${parameter}) {`,
  `    NotificationCenter.default.post(name: .${name}, object: result)`,
  "}",
]);

function changeList(name: string, change: (list: Dictionary) => void): void {
  const file = join(APP, name);
  const list = existsSync(file) ? (parse(textOf(file)) as Dictionary) : {};
  change(list);
  writeFileSync(file, `${build(list)}\n`);
}

function declareReasons(list: Dictionary): void {
  const others = ((list.NSPrivacyAccessedAPITypes ?? []) as Dictionary[]).slice();
  for (const [plugin, type, reason] of REASONS) {
    if (uses(plugin) && !others.some((entry) => entry.NSPrivacyAccessedAPIType === type)) {
      others.push({ NSPrivacyAccessedAPIType: type, NSPrivacyAccessedAPITypeReasons: [reason] });
    }
  }
  list.NSPrivacyAccessedAPITypes = others;
}

function addResource(project: Project, name: string): void {
  const file = project.addFile(name, project.findPBXGroupKey({ path: "App" }), { lastKnownFileType: "text.xml" });
  if (!file) return;
  Object.assign(file, { uuid: project.generateUuid(), group: "Resources" });
  project.addToPbxBuildFileSection(file);
  project.addToPbxResourcesBuildPhase(file);
}

function configureProject(): void {
  const { appId, deploymentTarget, teamId } = settings.ios;
  const file = inProject("ios", "App", "App.xcodeproj", "project.pbxproj");
  const project = openProject(file).parseSync();
  for (const configuration of Object.values(project.pbxXCBuildConfigurationSection())) {
    const values = typeof configuration === "string" ? undefined : configuration.buildSettings;
    if (!values) continue;
    values.IPHONEOS_DEPLOYMENT_TARGET = deploymentTarget;
    if (values.INFOPLIST_FILE !== "App/Info.plist") continue;
    values.PRODUCT_BUNDLE_IDENTIFIER = appId;
    values.MARKETING_VERSION = settings.version;
    values.CURRENT_PROJECT_VERSION = settings.build;
    if (teamId) values.DEVELOPMENT_TEAM = teamId;
    if (uses("push-notifications")) values.CODE_SIGN_ENTITLEMENTS = `App/${ENTITLEMENTS}`;
  }
  addResource(project, PRIVACY);
  // The library writes the fields that a file lacks as this word.
  edit(file, () => project.writeSync().replace(/ \w+ = undefined;/g, ""));
}

function configurePush(hadPush: boolean): void {
  const hasPush = uses("push-notifications");
  if (!hasPush && !hadPush) return;
  edit(join(APP, "AppDelegate.swift"), (swift) =>
    withBlock(swift, (words) => `// ${words}`, hasPush ? PUSH_RELAY : [], "}"),
  );
  changeList(ENTITLEMENTS, (list) => {
    // Xcode makes it "production" when it signs for the store.
    if (hasPush) list["aps-environment"] ??= "development";
    else delete list["aps-environment"];
  });
}

export function prepareIos(): void {
  const before: { usageKeys: string[]; push: boolean } | null = JSON.parse(textOf(RECORD) || "null");
  const { usageTexts } = settings.ios;
  changeList("Info.plist", (list) => {
    for (const key of before?.usageKeys ?? []) delete list[key];
    Object.assign(list, { CFBundleDisplayName: settings.name }, usageTexts);
  });
  changeList(PRIVACY, declareReasons);
  configurePush(!!before?.push);
  configureProject();

  const pictures = join(APP, "Assets.xcassets");
  copyFileSync(inProject("icons", "ios", "icon.png"), join(pictures, "AppIcon.appiconset", "AppIcon-512@2x.png"));
  // In place of Capacitor's logo, the app starts on its own colour. A splash screen of the user's has other names.
  const splashes = join(pictures, "Splash.imageset");
  for (const name of readdirSync(splashes).filter((file) => file.startsWith("splash-2732x2732"))) {
    copyFileSync(inProject("icons", "ios", "splash.png"), join(splashes, name));
  }
  const record = { version: 1, usageKeys: Object.keys(usageTexts), push: uses("push-notifications") };
  writeFileSync(RECORD, `${JSON.stringify(record, undefined, 2)}\n`);
}
