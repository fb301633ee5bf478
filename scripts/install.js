// Installs the dependencies if they are missing or out of date, with --chromium a browser too, and with --postgres
// PostgreSQL.
// It runs before anything is installed, so it imports nothing but Node itself.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { findChromium } from './chromium.js';
import { findPostgres } from './postgres.js';

const read = (path) => JSON.parse(readFileSync(path, 'utf8'));

function run(command, env = process.env) {
  console.error(`> ${command}`);
  return spawnSync(command, { shell: true, stdio: ['ignore', 2, 2], env }).status === 0;
}

function fail(message) {
  console.error(message);
  process.exit(1);
}

function dependenciesAreCurrent() {
  const { dependencies, devDependencies } = read('package.json');
  const locked = existsSync('package-lock.json') ? read('package-lock.json').packages : {};
  return Object.keys({ ...dependencies, ...devDependencies }).every((name) => {
    const folder = `node_modules/${name}`;
    if (!existsSync(`${folder}/package.json`)) return false;
    return !locked[folder] || locked[folder].version === read(`${folder}/package.json`).version;
  });
}

function installFromDebian(name) {
  if (existsSync('/usr/bin/apt-get')) {
    const sudo = process.getuid?.() === 0 ? '' : 'sudo -n ';
    run(`${sudo}apt-get update -qq`);
    run(`${sudo}env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq ${name}`);
  }
}

if (!dependenciesAreCurrent()) {
  // Inside "npm install -g" or "npm pack --dry-run", these settings would redirect or skip this install.
  const inherited = /^npm_config_(global|prefix|location|dry_run|omit|production)$/i;
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !inherited.test(name)));
  const verb = existsSync('package-lock.json') ? 'ci' : 'install';
  if (!run(`npm ${verb} --include=dev --ignore-scripts --no-audit --no-fund`, env))
    fail('The dependencies could not be installed.');
}

if (process.argv.includes('--chromium') && !(await findChromium())) {
  installFromDebian('chromium');
  if (!(await findChromium()) && !run('npx playwright-core install chromium')) {
    fail(
      'The browser tests need Chromium. Install Chromium or Chrome (on Debian: sudo apt-get install chromium), or set CHROMIUM to its path.',
    );
  }
}

if (process.argv.includes('--postgres') && !findPostgres()) {
  installFromDebian('postgresql');
  if (!findPostgres())
    fail("The gallery's tests need PostgreSQL. Install it, and put its initdb on the path.");
}
