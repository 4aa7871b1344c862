// How each browser is started: with no window, a profile of its own, and nothing to reach but our server.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { V8_FLAGS } from '../v8.js';
import type { Server } from './server.js';

export type BrowserName = 'chromium' | 'firefox';

/** Each browser's own requests go to our server as their proxy, and it refuses them. Loopback names need no proxy. */
function chromiumArgs(profile: string, { port, entrance }: Server): string[] {
  return [
    '--headless',
    `--user-data-dir=${profile}`,
    // As root it does not start with its sandbox.
    ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
    `--proxy-server=127.0.0.1:${port}`,
    '--host-resolver-rules=MAP *.localhost 127.0.0.1, MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
    ...['--disable-background-networking', '--disable-component-update', '--disable-sync', '--disable-quic'],
    ...['--no-first-run', '--disable-extensions', '--disable-default-apps', '--disable-gpu', '--disable-breakpad'],
    ...['--disable-component-extensions-with-background-pages', '--disable-dev-shm-usage'],
    ...['--password-store=basic', '--use-mock-keychain'],
    // Every frame gets a process at full priority, and no spare one starts while another is timed.
    ...['--site-per-process', '--disable-renderer-backgrounding', '--disable-background-timer-throttling'],
    '--disable-features=SpareRendererForSitePerProcess,Translate,OptimizationHints,MediaRouter',
    '--enable-precise-memory-info',
    `--js-flags=${V8_FLAGS.time.join(' ')}`,
    entrance,
  ];
}

function firefoxArgs(profile: string, { port, entrance }: Server): string[] {
  const preferences = {
    'privacy.reduceTimerPrecision': false,
    'privacy.reduceTimerPrecision.unconditional': false,
    'dom.max_script_run_time': 0,
    // As in V8, the optimiser runs on the main thread.
    'javascript.options.ion.offthread_compilation': false,
    // Every frame gets a process at full priority, no spare one starts while another is timed, and one that hangs ends.
    'fission.autostart': true,
    'dom.ipc.processPriorityManager.enabled': false,
    'dom.ipc.processPrelaunch.enabled': false,
    'dom.ipc.processReuse.unusedGraceMs': 0,
    'dom.abort_script_on_child_shutdown': true,
    'dom.ipc.tabs.shutdownTimeoutSecs': 1,
    'dom.ipc.tabs.createKillHardCrashReports': false,
    'network.proxy.type': 1,
    ...{ 'network.proxy.http': '127.0.0.1', 'network.proxy.http_port': port },
    ...{ 'network.proxy.ssl': '127.0.0.1', 'network.proxy.ssl_port': port },
    'network.proxy.failover_direct': false,
    'network.proxy.allow_bypass': false,
    'network.trr.mode': 5,
    'network.dns.disableIPv6': true,
    'network.dns.disablePrefetch': true,
    'network.captive-portal-service.enabled': false,
    'network.connectivity-service.enabled': false,
    'app.normandy.enabled': false,
    'app.update.auto': false,
    'browser.aboutwelcome.enabled': false,
    'browser.newtabpage.enabled': false,
    'browser.newtab.preload': false,
    'browser.preonboarding.enabled': false,
    'browser.region.network.url': '',
    'browser.safebrowsing.malware.enabled': false,
    'browser.safebrowsing.phishing.enabled': false,
    'browser.sessionstore.interval': 2 ** 30,
    'browser.shell.checkDefaultBrowser': false,
    'browser.startup.homepage_override.mstone': 'ignore',
    'datareporting.healthreport.uploadEnabled': false,
    'datareporting.policy.dataSubmissionEnabled': false,
    'dom.push.connection.enabled': false,
    'extensions.update.enabled': false,
    'media.gmp-manager.updateEnabled': false,
    'termsofuse.bypassNotification': true,
  };
  const lines = Object.entries(preferences).map((entry) => `user_pref(${JSON.stringify(entry).slice(1, -1)});\n`);
  writeFileSync(join(profile, 'user.js'), lines.join(''));
  return ['--headless', '--no-remote', '--profile', profile, entrance];
}

/** A browser writes to the home and temporary folders whatever its profile, so those are the profile too. */
export function launchOf(
  name: BrowserName,
  profile: string,
  server: Server,
): { args: string[]; env: NodeJS.ProcessEnv } {
  const folders = ['HOME', 'TMPDIR', 'XDG_CONFIG_HOME', 'XDG_CACHE_HOME', 'XDG_DATA_HOME'].map((each) => [
    each,
    profile,
  ]);
  // Chromium makes a socket there, whose path may have only 107 bytes. It is started in the profile.
  if (name === 'chromium') folders.push(['TMPDIR', '.']);
  return {
    args: (name === 'chromium' ? chromiumArgs : firefoxArgs)(profile, server),
    env: { ...process.env, ...Object.fromEntries(folders), MOZ_CRASHREPORTER_DISABLE: '1' },
  };
}
