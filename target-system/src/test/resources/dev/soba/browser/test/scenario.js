import{App}from"soba/engine/app";import{Instance,open}from"soba/engine/instance";import{Node}from"soba/engine/node";import{NodePlan}from"soba/engine/plan";import{outermostScope}from"soba/engine/root";
// Plays scenario files on a clock of its own. The first and last line are in the form that the linker reads.

const FRAME_MILLISECONDS = 10;
const FRAMES_UNTIL_IDLE = 100;

class WiredInstance extends Instance {
  isWired() {
    return true;
  }
}

function start(spec, library) {
  let now = 0;
  let frame;
  let seen = {};
  const timers = new Set();
  const note = (name, value) => (seen[name] ??= []).push(value);
  const app = new App(spec, library, {
    now: () => now,
    requestFrame: (next) => (frame = next),
    after(milliseconds, action) {
      const timer = { due: now + milliseconds, action };
      timers.add(timer);
      return () => timers.delete(timer);
    },
    failed: (_node, error) => note("(error)", error.message ?? error),
  });
  const root = open(WiredInstance, "/Main", new Node(outermostScope(app), new NodePlan({ type: "" })));
  root.onOutput = note;

  function tick() {
    now += FRAME_MILLISECONDS;
    for (const timer of timers) if (timer.due <= now && timers.delete(timer)) timer.action();
    const due = frame;
    frame = undefined;
    due?.();
  }

  globalThis.play = (text) => {
    const { send = [], frames } = JSON.parse(text);
    seen = {};
    for (const entry of send) {
      const [port, ...values] = typeof entry === "string" ? [entry, true, false] : entry;
      for (const value of values) root.push(port, value);
    }
    for (let count = 0; frames ? count < frames : frame || timers.size; count++) {
      if (count > FRAMES_UNTIL_IDLE) throw new Error("The app never became idle.");
      tick();
    }
  };
  
  // An Object is shown as its properties, without the id that it may have been given at random.
  globalThis.seen = () =>
    JSON.stringify(seen, function (key, value) {
      return this[key]?.setAll ? this[key].data : value;
    });
}
export{start};
