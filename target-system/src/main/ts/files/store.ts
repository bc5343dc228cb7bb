import type { Bytes } from "./content";

export interface Entry {
  name: string;
  isFolder: boolean;
  size: number;
  /** In milliseconds since 1970. */
  modified: number;
}

/** Where an app keeps files. Folders come into being with their first file. */
export interface FileStore {
  /** Gives nothing if there is no such file. */
  read(path: string): Promise<Bytes | undefined>;
  write(path: string, bytes: Bytes, appends: boolean): Promise<void>;
  /** A file that is not there counts as deleted. */
  remove(path: string): Promise<void>;
  /** A folder that is not there counts as empty. */
  list(path: string): Promise<Entry[]>;
}
