import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** Keeps Chromium from calling home, which is slow on a closed network. */
export const CHROMIUM_FLAGS = [
  '--disable-quic',
  '--disable-background-networking',
  '--disable-component-update',
];

export function onPath(...names) {
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  const ending = process.platform === 'win32' ? '.exe' : '';
  return names.flatMap((name) => folders.map((folder) => join(folder, name + ending))).find(existsSync);
}

function fromSetting(name) {
  const path = process.env[name];
  if (path && !existsSync(path)) throw new Error(`${name} is set to ${path}, which does not exist.`);
  return path || undefined;
}

/** Nothing here means that Playwright's own Chromium is to be used. */
export function findChromium() {
  return (
    fromSetting('CHROMIUM_PATH') ??
    onPath('chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome')
  );
}

export function findFirefox() {
  return fromSetting('FIREFOX_PATH') ?? onPath('firefox-esr', 'firefox');
}
