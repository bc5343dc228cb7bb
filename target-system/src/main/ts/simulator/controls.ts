// The parts from which a simulator's panel is made.
import { button, element } from "soba/preview/elements";

/** What the designer has set. It outlasts a restart of the preview. */
export class Choices<State extends object> {
  readonly now: State;
  private readonly listeners = new Set<() => void>();

  constructor(
    private readonly key: string,
    usual: State,
  ) {
    this.now = { ...usual, ...JSON.parse(sessionStorage.getItem(key) ?? "{}") };
  }

  set<Name extends keyof State>(name: Name, value: State[Name]): void {
    this.now[name] = value;
    try {
      sessionStorage.setItem(this.key, JSON.stringify(this.now));
    } catch {
      // A large photo does not fit, and then lasts only until the restart.
    }
    for (const listener of [...this.listeners]) listener();
  }

  /** Returns a function that ends the following. */
  follow(listener: () => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }
}

export const row = (label: string, ...parts: HTMLElement[]) =>
  element("div", "row", element("span", "", label), ...parts);

export const note = (text: string) => element("p", "", text);

export const group = (title: string, ...rows: HTMLElement[]) =>
  element("div", "group", element("h2", "", title), ...rows);

/** `take` says whether the text is valid. */
export function field(label: string, value: string, take: (text: string) => boolean): HTMLElement {
  const input = Object.assign(element("input", ""), { value, spellcheck: false });
  input.setAttribute("aria-label", label);
  input.oninput = () => input.setAttribute("aria-invalid", String(!take(input.value)));
  return row(label, input);
}

export function textField<Name extends string>(label: string, choices: Choices<Record<Name, string>>, name: Name) {
  return field(label, choices.now[name], (text) => {
    choices.set(name, text);
    return true;
  });
}

export function numberField<Name extends string>(
  label: string,
  choices: Choices<Record<Name, number>>,
  name: Name,
  [least, most]: [number, number],
): HTMLElement {
  return field(label, String(choices.now[name]), (text) => {
    const number = text.trim() ? Number(text.replace(",", ".")) : Number.NaN;
    const isValid = number >= least && number <= most;
    if (isValid) choices.set(name, number);
    return isValid;
  });
}

/** Options are labels by value. */
export function segments<Name extends string>(
  choices: Choices<Record<Name, string>>,
  name: Name,
  options: Record<string, string>,
): HTMLElement {
  const buttons = Object.entries(options).map(([value, label]) => {
    const choice = button("", () => choices.set(name, value), label);
    const mark = () => choice.setAttribute("aria-selected", String(choices.now[name] === value));
    choice.setAttribute("role", "tab");
    choices.follow(mark);
    mark();
    return choice;
  });
  return element("div", "switch", ...buttons);
}
