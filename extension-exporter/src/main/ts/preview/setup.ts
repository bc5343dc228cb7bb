/** What ExtensionPreview.java says of the project. */
export interface Setup {
  manifest: chrome.runtime.ManifestV3 & { icons: { 128: string } };
  popup?: string;
  options?: string;
  background: string[];
  /** A content component that is not automatic waits for Inject Script, or for the editor to open it. */
  content: { component: string; file: string; automatic: boolean }[];
  sheets: string[];
}

export type Context = "popup" | "options" | "background" | "content";
