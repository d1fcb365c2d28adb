// A window of VS Code with the packed extension, on a copy of fixtures/project.
// It is driven as a user drives it: by keys, and by what the page shows.

import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";

const root = join(import.meta.dirname, "../..");
const require = createRequire(join(process.env.VSCODE_TOOLS, "package.json"));
const codeServer = require.resolve("code-server/out/node/entry.js");
const puppeteer = require("puppeteer-core");

const ADDRESS = "127.0.0.1:8080";
const SETTINGS = {
  "telemetry.telemetryLevel": "off",
  "update.mode": "none",
  "extensions.autoCheckUpdates": false,
  "extensions.autoUpdate": false,
  "typescript.disableAutomaticTypeAcquisition": true,
  // The project's packages are not installed, and their absence would be reported.
  "typescript.validate.enable": false,
  "chat.disableAIFeatures": true,
  "security.workspace.trust.startupPrompt": "never",
  "workbench.startupEditor": "none",
  "workbench.colorTheme": "Default Dark Modern",
  "workbench.secondarySideBar.defaultVisibility": "hidden",
  "editor.minimap.enabled": false,
  "editor.wordBasedSuggestions": "off",
  "emmet.showExpandedAbbreviation": "never",
  "files.autoSave": "off",
};

/** Repeats `check` until it does not throw. */
export async function eventually(check) {
  const deadline = Date.now() + 90_000;
  for (;;) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await sleep(250);
    }
  }
}

export class Window {
  scratch = mkdtempSync(join(tmpdir(), "vscode-"));
  project = join(this.scratch, "harbour");
  extensions = join(this.scratch, "extensions");
  #flags = ["--config", join(this.scratch, "config.yaml"), "--user-data-dir", join(this.scratch, "data"), "--extensions-dir", this.extensions];
  #env = { ...process.env, HOME: this.scratch, PATH: "/usr/bin:/bin", EXTENSIONS_GALLERY: "{}" };

  constructor() {
    cpSync(join(root, "fixtures/project"), this.project, { recursive: true });
    this.write("../data/User/settings.json", JSON.stringify(SETTINGS));
    const install = [codeServer, ...this.#flags, "--install-extension", join(root, "dist/graphql-cst.vsix")];
    execFileSync(process.execPath, install, { env: this.#env, stdio: "pipe" });
  }

  async launch({ trusted }) {
    const flags = ["--auth=none", `--bind-addr=${ADDRESS}`, "--disable-telemetry", "--disable-update-check", "--disable-proxy"];
    if (trusted) flags.push("--disable-workspace-trust");
    this.server = spawn(process.execPath, [codeServer, ...this.#flags, ...flags], { env: this.#env, stdio: "ignore" });
    // Chromium's sandbox does not start for root, which is who we are in the namespace.
    this.browser = await puppeteer.launch({
      executablePath: "/usr/bin/chromium",
      args: ["--no-sandbox", "--disable-gpu", "--no-proxy-server"],
      defaultViewport: { width: 1000, height: 640 },
      timeout: 90_000,
    });
    this.page = await this.browser.newPage();
    this.page.setDefaultTimeout(90_000);
    await eventually(() => this.page.goto(`http://${ADDRESS}/?folder=${this.project}`));
    await this.page.waitForSelector(".explorer-item");
  }

  async close() {
    await this.browser?.close();
    if (this.server?.kill()) await once(this.server, "exit");
    rmSync(this.scratch, { recursive: true, maxRetries: 5 });
  }

  read(path) {
    return readFileSync(join(this.project, path), "utf8");
  }

  write(path, text, options) {
    mkdirSync(dirname(join(this.project, path)), { recursive: true });
    writeFileSync(join(this.project, path), text, options);
  }

  /** Presses each chord, such as `Control+s`. */
  async press(...chords) {
    for (const keys of chords.map((chord) => chord.split("+"))) {
      for (const key of keys) await this.page.keyboard.down(key);
      for (const key of keys.reverse()) await this.page.keyboard.up(key);
    }
  }

  type(text) {
    return this.page.keyboard.type(text, { delay: 30 });
  }

  /** The text of the visible elements that match, one a line. */
  async text(selector) {
    const texts = await this.page.$$eval(selector, (all) => all.filter((it) => it.checkVisibility()).map((it) => it.textContent));
    return texts.join("\n").replaceAll("\u00a0", " ");
  }

  /** Waits until those elements show the text. */
  shows(selector, expected) {
    return eventually(async () => {
      const text = await this.text(selector);
      if (!text.includes(expected)) throw new Error(`${selector} shows ${JSON.stringify(text)}, without ${JSON.stringify(expected)}`);
    });
  }

  async #pick(query, row) {
    await this.press("Control+p");
    await this.page.waitForSelector(".quick-input-widget input", { visible: true });
    await this.page.keyboard.sendCharacter(query);
    await this.shows(".quick-input-list .monaco-list-row.focused", row);
    await this.press("Enter");
  }

  command(title) {
    return this.#pick(`>${title}`, title);
  }

  async goTo(file, line, column) {
    await this.#pick(`${file}:${line}:${column}`, file);
    await this.shows(".tab.active", file);
    await this.shows("#status\\.editor\\.selection", `Ln ${line}, Col ${column}`);
  }

  async screenshot(name) {
    mkdirSync(join(root, "target/vscode"), { recursive: true });
    await this.page?.screenshot({ path: join(root, "target/vscode", `${name}.png`) });
  }
}
