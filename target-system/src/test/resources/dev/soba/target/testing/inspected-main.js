// Starts an exported app's main.js, and lets a test look into its process. Dialogs and the default browser, which
// need a person, are stood in for.
const electron = require("electron");

globalThis.seen = { opened: [], trays: [], notifications: [], answer: undefined };
electron.shell.openExternal = async (address) => void seen.opened.push(address);
electron.dialog.showOpenDialog = async () => ({ canceled: !seen.answer, filePaths: [seen.answer] });
electron.dialog.showSaveDialog = async () => ({ canceled: !seen.answer, filePath: seen.answer });

const { setContextMenu } = electron.Tray.prototype;
electron.Tray.prototype.setContextMenu = function (menu) {
  seen.trays.push({ tray: this, menu });
  setContextMenu.call(this, menu);
};
electron.Notification.isSupported = () => true;
electron.Notification.prototype.show = function () {
  seen.notifications.push(this);
};

require("node:readline")
  .createInterface({ input: require("node:fs").createReadStream("", { fd: 0 }) })
  .on("line", async (expression) => {
    const evaluate = new Function("electron", "window", `return ${expression}`);
    const [window] = electron.BrowserWindow.getAllWindows();
    const value = await Promise.resolve()
      .then(() => evaluate(electron, window))
      .catch(String);
    console.log(`answer ${value}`);
  });

require("./app/main.js");
