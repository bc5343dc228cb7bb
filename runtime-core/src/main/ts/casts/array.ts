const LOOSE_SYNTAX = /"(?:\\.|[^"\\])*"|'((?:\\.|[^'\\])*)'|([A-Za-z_$][\w$]*)(?=\s*:)|,(?=\s*[\]}])/g;

function tighten(token: string, singleQuoted?: string, bareKey?: string): string {
  if (singleQuoted !== undefined) {
    return `"${singleQuoted.replace(/\\.|"/g, (part) => (part === '"' ? '\\"' : part === "\\'" ? "'" : part))}"`;
  }
  return bareKey ? `"${bareKey}"` : token === "," ? "" : token;
}

/** Text is read as a JavaScript literal, never run: JSON, with bare keys, single quotes and trailing commas. */
export function array(value: unknown): unknown {
  if (typeof value !== "string") return value;
  try {
    return JSON.parse(value.replace(LOOSE_SYNTAX, tighten));
  } catch {
    return [];
  }
}
