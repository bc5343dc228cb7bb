// The package has no types of its own. These are the parts that ios.ts uses.
declare module "xcode" {
  interface ProjectFile {
    uuid?: string;
    group?: string;
  }

  interface Configuration {
    buildSettings?: Record<string, string | number | undefined>;
  }

  export interface Project {
    parseSync(): Project;
    writeSync(): string;
    generateUuid(): string;
    /** Comments stand among the configurations, as text. */
    pbxXCBuildConfigurationSection(): Record<string, Configuration | string>;
    findPBXGroupKey(criteria: { path: string }): string;
    /** Gives null if the project has the file already. */
    addFile(path: string, group: string, options: { lastKnownFileType: string }): ProjectFile | null;
    addToPbxBuildFileSection(file: ProjectFile): void;
    addToPbxResourcesBuildPhase(file: ProjectFile): void;
  }

  export function project(file: string): Project;
}
