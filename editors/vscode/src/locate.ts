// Finds the `graphql-cst` command.
//
// Opening a folder never runs a program of that folder's: the result is an absolute path, and only
// the user's own setting can name a place inside the workspace.

import { accessSync, constants, realpathSync, statSync } from "node:fs";
import { homedir } from "node:os";
import * as path from "node:path";

const COMMAND = process.platform === "win32" ? "graphql-cst.exe" : "graphql-cst";

export const HOW_TO_INSTALL =
  "Install it with `cargo install --path . --features cli` in a checkout of graphql-cst, " +
  "and put it on PATH or give its absolute path in the setting `graphql-cst.server.path`.";

export interface Places {
  /** The value of `graphql-cst.server.path`. */
  setting: string;
  extensionFolder: string;
  /** The value of `PATH`. */
  searchPath: string;
  workspaceFolders: string[];
}

export type Located = { command: string } | { problem: string };

export function locateServer(places: Places): Located {
  if (places.setting !== "") {
    const command = places.setting.replace(/^~(?=[/\\])/, () => homedir());
    if (!path.isAbsolute(command)) {
      return { problem: "The path that is set for graphql-cst is not absolute." };
    }
    return isExecutable(command) ? { command } : { problem: `There is no program at ${command}.` };
  }

  const packed = path.join(places.extensionFolder, "server", COMMAND);
  if (isExecutable(packed)) {
    return { command: packed };
  }

  const command = places.searchPath
    .split(path.delimiter)
    .filter((folder) => path.isAbsolute(folder))
    .map((folder) => path.join(folder, COMMAND))
    .filter(isExecutable)
    .find((file) => !places.workspaceFolders.some((folder) => contains(folder, file)));
  return command ? { command } : { problem: "The graphql-cst command was not found outside the workspace." };
}

function isExecutable(file: string): boolean {
  try {
    accessSync(file, constants.X_OK);
    return statSync(file).isFile();
  } catch {
    return false;
  }
}

/** Whether the file is in the folder, or is a link from it or into it. */
function contains(folder: string, file: string): boolean {
  return [realPath(path.dirname(file)), realPath(file)].some((place) => {
    const relative = path.relative(realPath(folder), place);
    return relative.split(path.sep)[0] !== ".." && !path.isAbsolute(relative);
  });
}

function realPath(place: string): string {
  try {
    return realpathSync(place);
  } catch {
    return place;
  }
}
