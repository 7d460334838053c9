#!/usr/bin/env node
// Writes the JSON files of this folder: node record.mjs REPOS_FOLDER [--verbose]. See README.md.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gitDirectory, readBlobs } from './clones.js';

const DOCS = ['MicrosoftDocs/PowerShell-Docs', '27138b21b41de3e2b43cfcac4a56861ca419d5eb'];
const SOURCE = ['PowerShell/PowerShell', '929903692e550140efb5042ed05d65bfd21ccb5f'];
const [repos, verbose] = process.argv.slice(2);

/** [provider, its class of dynamic parameters, the commands that get them] */
const PROVIDERS = [
  ['FileSystem', /^GetChildDynamic/, 'Get-ChildItem'], ['FileSystem', /^FileSystemContentReader/, 'Get-Content'],
  ['FileSystem', /^FileSystemContentWriter/, 'Add-Content Set-Content'], ['FileSystem', /^FileSystemClearContent/, 'Clear-Content'],
  ['FileSystem', /^CopyItemDynamic/, 'Copy-Item'], ['FileSystem', /^FileSystemItemProvider/, 'Test-Path'],
  ['FileSystem', /^FileSystemProviderGetItem/, 'Get-Item'], ['FileSystem', /^FileSystemProviderRemoveItem/, 'Remove-Item'],
  ['Alias', /^AliasProvider/, 'New-Item Set-Item'], ['Function', /^FunctionProvider/, 'New-Item Set-Item'],
  ['Registry', /^RegistryProvider/, 'Set-Item Set-ItemProperty'],
  ['Certificate', /^CertificateProvider/, 'Get-ChildItem Get-Item'], ['Certificate', /^ProviderRemoveItem/, 'Remove-Item'],
  ['WSMan', /^WSManProviderSetItem/, 'Set-Item'], ['WSMan', /^WSManProvider(?!SetItem)/, 'New-Item'],
];
/** In 5.1, though its reference has no page for them. Model-written, like VARIABLE_TYPES. */
const ASSUMED_IN_51 = ({ name, module }) => (module ? /^(PackageManagement|PowerShellGet)$/.test(module) && name !== 'Get-CredsFromCredentialProvider' : !/^(exec|cd~)$/.test(name));
/** Variables that start unset or empty. */
const VARIABLE_TYPES = {
  'System.String': '$ ^ ConsoleFileName OFS PSCommandPath PSScriptRoot StackTrace Transcript', 'System.Collections.Hashtable': 'Matches',
  'System.Int32': 'LASTEXITCODE MaximumAliasCount MaximumDriveCount MaximumErrorCount MaximumFunctionCount MaximumHistoryCount MaximumVariableCount',
  'System.Collections.IEnumerator': 'foreach input switch', 'System.EventArgs': 'EventArgs', 'System.Object': '_ PSItem Sender this',
  'System.Boolean': ['Command', 'Engine', 'Provider'].map((part) => `Log${part}HealthEvent Log${part}LifecycleEvent`).join(' '),
  ...Object.fromEntries(Object.entries({
    PSEventArgs: 'Event', PSEventSubscriber: 'EventSubscriber', PSCmdlet: 'PSCmdlet', PSDebugContext: 'PSDebugContext',
    'Remoting.PSSenderInfo': 'PSSenderInfo', PSModuleAutoLoadingPreference: 'PSModuleAutoLoadingPreference',
  }).map(([type, name]) => [`System.Management.Automation.${type}`, name])),
};

const WHOLE = Symbol('saved with its false and empty facts');
const difference = (facts) => ({ ...facts, [WHOLE]: true });
const key = (name) => name.toLowerCase();
const index = (list) => new Map(list.map((item) => [key(item.name), item]));
const byName = (a, b) => (key(a.name) < key(b.name) ? -1 : Number(key(a.name) > key(b.name)));
const words = (text = '') => text.split(/\s*,\s*/).map((word) => word.trim()).filter(Boolean);
const folded = (list = []) => [...new Set(list.map(key))].sort().join();
const versions = (in51, in76) => [...(in51 ? ['5.1'] : []), ...(in76 ? ['7.6'] : [])];

function ask() {
  const dir = mkdtempSync(join(tmpdir(), 'builtins-'));
  execFileSync(process.env.PWSH ?? 'pwsh', ['-NoProfile', '-NonInteractive', '-File', `${import.meta.dirname}/record.ps1`, join(dir, 'out')], {
    stdio: 'inherit', env: { ...process.env, POWERSHELL_TELEMETRY_OPTOUT: '1', POWERSHELL_UPDATECHECK: 'Off' },
  });
  const answer = JSON.parse(readFileSync(join(dir, 'out'), 'utf8'));
  rmSync(dir, { recursive: true });
  return answer;
}

function read([repo, commit], path, pattern = /./) {
  const listing = execFileSync('git', ['--git-dir', gitDirectory(repos, repo), 'ls-tree', '-r', commit, path], { maxBuffer: 2 ** 26 }).toString();
  const ids = listing.split('\n').filter((line) => pattern.test(line)).map((line) => line.split(/\s/)[2]);
  return [...readBlobs(repos, repo, ids).values()].map((text) => text.replaceAll('\r', ''));
}
const about = (version, topic) => read(DOCS, `reference/${version}/Microsoft.PowerShell.Core/About/about_${topic}.md`)[0];

/** One record per line; the items of its `list` each get a line too. False, null and empty facts are left out. */
function save(file, records, list) {
  const json = (value) => JSON.stringify(value, function (_, v) { return !Array.isArray(this) && !this[WHOLE] && (v === false || v === null || v?.length === 0) ? undefined : v; });
  const line = ({ [list]: items, ...rest }) => (items?.length ? `${json(rest).slice(0, -1)},"${list}":[\n  ${items.map(json).join(',\n  ')}\n]}` : json(rest));
  writeFileSync(`${import.meta.dirname}/${file}.json`, `[\n${records.map(line).join(',\n')}\n]\n`);
  console.log(file, records.length, ...(list ? [list, records.flatMap((r) => r[list] ?? []).length] : []));
}

function documentedParameter(text) {
  const [name, sets] = [/^\w+/.exec(text)[0], {}];
  let facts;
  for (const [, block] of text.matchAll(/^ ?```yaml\n([^]*?)^```/gm)) {
    const yaml = block.replaceAll(': []', ':').replace(/^ParameterSets:\n- Name:/m, 'Parameter Sets:').replace(/^ +(Is)?/gm, '') // The newer schema
      .replace('ValueFromPipeline: true', 'Accept pipeline input: True (ByValue)');
    const field = (label) => new RegExp(`^${label}:(.*)`, 'm').exec(yaml)?.[1].trim();
    const type = field('Type').replace(/\[(\[.*\])\]/, '$1').replace(/^Switch(Parameter)?$/, 'SwitchParameter')
      .replace(/^Runspace$/, 'Runspaces.Runspace').replace(/^(?=(SwitchParameter|ActionPreference|Runspaces.Runspace)$)/, 'Management.Automation.');
    facts ??= { type: /^(\w+|Management\..*)$/.test(type) ? `System.${type}` : type, aliases: words(field('Aliases')).filter((a) => a !== 'None'), values: words(field('Accepted values')) };
    const [required, piped] = [/True(?: \((.*?)\))?/.exec(field('Required')), field('Accept pipeline input')];
    const named = field('Parameter Sets') === '(All)' ? ['*', ...words(required?.[1])] : words(field('Parameter Sets'));
    for (const set of named) sets[set] = {
      position: /^\d+$/.test(field('Position')) ? Number(field('Position')) : null, mandatory: !!required && (!required[1] || words(required[1]).includes(set)),
      pipeline: /^True.*ByValue/.test(piped), pipelineByName: /^True.*ByPropertyName/.test(piped),
    };
  }
  return facts && { name, ...facts, sets, provider: /(FileSystem|Certificate|Registry|WSMan)\W[^\n]*provider/.exec(text)?.[1] };
}

/** Where a page gives two parameters of a set the same position, its syntax diagram has their order. Elsewhere the diagrams are worse. */
function renumber(parameters, syntax) {
  for (const [, set, diagram] of syntax.matchAll(/^### (\S+).*\s+^```.*\n([^]*?)^```/gm)) {
    const placed = [...diagram.matchAll(/\[-(\w+)\]\s+</g)].map(([, name]) => index(parameters).get(key(name))?.sets[set]).filter((s) => Number.isInteger(s?.position));
    if (new Set(placed.map((s) => s.position)).size < placed.length) placed.forEach((s, position) => Object.assign(s, { position }));
  }
}

function documented(version) {
  return index(read(DOCS, `reference/${version}`, /\/\d\.\d\/[^/]+\/[^/]+\.md$/).filter((page) => /^## SYNTAX/m.test(page)).map((page) => {
    const section = (title) => page.split(/^## /m).find((part) => part.startsWith(title)) ?? '';
    const front = (label) => new RegExp(`^${label}: *(.*)`, 'm').exec(page)?.[1].trim();
    const parameters = section('PARAMETERS').split(/^### -/m).slice(1).map(documentedParameter).filter(Boolean);
    renumber(parameters, section('SYNTAX'));
    const has = (name) => parameters.some((p) => p.name === name);
    const groups = { shouldProcess: has('WhatIf') && has('Confirm'), paging: has('IncludeTotalCount'), transactions: has('UseTransaction') };
    const shared = facts.common.Common.concat(groups.shouldProcess ? facts.common.ShouldProcess : [], groups.paging ? facts.common.Paging : [], facts.common.Transaction);
    return {
      name: /^# (\S+)/m.exec(page)[1], module: front('Module Name'), helpUrl: front('online version')?.replace(/&WT.*/, ''), ...groups,
      kind: /\.dll-help/i.test(front('external help file')) ? 'cmdlet' : 'function', simple: !/CommonParameters/.test(page),
      defaultSet: /^### (\S+) \(Default\)/im.exec(section('SYNTAX'))?.[1], parameters: parameters.filter((p) => !index(shared).has(key(p.name))),
      outputs: [...section('OUTPUTS').matchAll(/^### (.*)/gm)].flatMap((m) => words(m[1].replaceAll('\\', ''))).filter((type) => /^\S+\.\S+$/.test(type)),
      aliases: [...(/^aliases:\n((?: +- .*\n)+)/m.exec(page)?.[1] ?? '').matchAll(/- ['"]?([^\s'"]+)/g)].map((m) => m[1]),
    };
  }));
}

/** Each fact of a parameter in a form that can be compared between sources. */
const ASPECTS = {
  type: (p) => key(p.type).replace(/^system\.nullable`1\[(.*)\]$/, '$1'), switch: (p) => /SwitchParameter$/.test(p.type), aliases: (p) => folded(p.aliases), values: (p) => folded(p.values),
  position: (p) => folded(Object.values(p.sets).flatMap((s) => (s.position === null ? [] : `${s.position}`))), sets: (p) => folded(Object.keys(p.sets)),
  mandatory: (p) => Object.values(p.sets).some((s) => s.mandatory), pipeline: (p) => ['pipeline', 'pipelineByName'].map((way) => Object.values(p.sets).some((s) => s[way])).join(),
};

function mergedParameter(now, then, { docs76, dynamic, in51, windowsOnly }) {
  const p = now ?? then;
  const providers = p.providers ?? (dynamic && p.provider ? [p.provider] : null);
  const only51 = difference({}); // Where both the 7.6 reference and PowerShell differ from the 5.1 reference, the difference is no slip.
  for (const [aspect, of] of Object.entries(now && then && docs76 ? ASPECTS : {})) {
    const fact = { switch: 'type', position: 'sets', mandatory: 'sets', pipeline: 'sets' }[aspect] ?? aspect;
    if (of(then) !== of(docs76) && of(then) !== of(now) && (fact !== 'values' || then.values.length)) only51[fact] = then[fact];
  }
  return {
    name: p.name, type: p.type, switch: ASPECTS.switch(p), aliases: p.aliases, sets: p.sets, values: p.values, flags: p.flags, suggestions: p.suggestions, obsolete: p.obsolete,
    dynamic: p.dynamic || !!providers, providers, versions: versions(in51, now), windowsOnly, in51: Object.keys(only51).length ? only51 : null,
  };
}

/** A command of the Windows build, with its providers' parameters. */
function withProviders(command) {
  const parameters = index(command.parameters);
  for (const [provider, pattern] of PROVIDERS.filter(([, , names]) => names.split(' ').includes(command.name))) {
    for (const p of Object.keys(facts.providerClasses).sort().filter((name) => pattern.test(name)).flatMap((name) => facts.providerClasses[name])) {
      const known = parameters.get(key(p.name)) ?? parameters.set(key(p.name), { ...p, providers: [] }).get(key(p.name));
      if (known.providers && !known.providers.includes(provider)) known.providers.push(provider);
    }
  }
  return { ...command, parameters: [...parameters.values()] };
}

function mergedCommand(name) {
  const [here, there, d76, d51] = [running, windows, docs76, docs51].map((source) => source.get(name));
  const now = here ?? there ?? d76;
  const c = now ?? d51;
  const assumed = !d51 && ASSUMED_IN_51(c);
  const [unix, current, old, promised] = [here, there ?? now, d51, d76].map((source) => index(source?.parameters ?? []));
  if (c.dynamic) for (const [n, p] of promised) if (!current.has(n)) current.set(n, { ...p, dynamic: true });
  const onUnix = (p) => p.dynamic || unix.has(key(p.name)) || facts.fileSystem[c.name]?.includes(p.name) || p.providers?.includes('Alias');
  return {
    name: c.name, kind: c.kind, module: c.module, versions: versions(d51 || assumed, now), windowsOnly: !here, unixOnly: /^(Switch-Process|exec)$/.test(c.name),
    source: { 5.1: d51 ? 'docs' : assumed && 'assumed', 7.6: here ? 'pwsh' : there ? 'windows-build' : d76 && 'docs' },
    helpUrl: (d76 ?? d51)?.helpUrl ?? c.helpUrl, outputs: c.outputs.length ? c.outputs : (d76 ?? d51)?.outputs, defaultSet: c.defaultSet,
    simple: c.simple, dynamic: c.dynamic, shouldProcess: c.shouldProcess, paging: c.paging, transactions: d51?.transactions,
    in51: now && d51 && d76 && d51.shouldProcess !== d76.shouldProcess && d51.shouldProcess !== c.shouldProcess ? difference({ shouldProcess: d51.shouldProcess }) : null,
    parameters: [...new Set([...current.keys(), ...old.keys()])].map((n) => mergedParameter(unix.get(n) ?? current.get(n), old.get(n), {
      docs76: promised.get(n), dynamic: c.dynamic, in51: old.has(n) || assumed, windowsOnly: !!here && current.has(n) && !onUnix(current.get(n)),
    })),
  };
}

/** How often the 7.6 reference is wrong about 7.6, which is the best guess at how often the 5.1 reference is about 5.1. */
function crossCheck() {
  const tally = {};
  const count = (aspect, wrong, what) => { (tally[aspect] ??= [0, 0])[1]++; if (wrong) { tally[aspect][0]++; if (verbose) console.log(' ', aspect, what); } };
  for (const [name, page] of docs76) {
    const real = windows.get(name) ?? running.get(name);
    if (!real) continue;
    const [due, given] = [index([...running.get(name)?.parameters ?? [], ...real.parameters]), index(page.parameters)];
    count('shouldProcess', !!real.shouldProcess !== page.shouldProcess, name);
    const order = (parameters, set) => [...parameters].map(([n, p]) => [n, (p.sets[set] ?? p.sets['*'])?.position ?? null, p.providers ?? p.provider])
      .filter(([, position, provider]) => position !== null && !provider).sort((a, b) => a[1] - b[1]).map(([n]) => n).join();
    const sets = new Set([...due.values()].flatMap((p) => Object.keys(p.sets)));
    for (const set of sets) {
      if ((set !== '*' || sets.size === 1) && (order(due, set) || order(given, set))) count('order', order(due, set) !== order(given, set), `${name} ${set}: ${order(due, set)} / ${order(given, set)}`);
    }
    for (const n of given.keys()) count('invented', !due.has(n), `${name} -${n}`);
    for (const [n, p] of due) {
      count('omitted', !given.has(n), `${name} -${n}`);
      if (given.has(n)) for (const [aspect, of] of Object.entries(ASPECTS)) if (aspect !== 'values' || of(p)) count(aspect, of(p) !== of(given.get(n)), `${name} -${n}: ${of(p)} / ${of(given.get(n))}`);
    }
  }
  for (const [aspect, [wrong, of]] of Object.entries(tally)) console.log(`docs against PowerShell, ${aspect}: ${wrong}/${of} (${(100 * wrong / of).toFixed(1)}%)`);
}

function aliases(commands) {
  const all = new Map();
  const add = (name, target, place) => {
    const alias = all.get(key(name)) ?? all.set(key(name), { name, target: commands.get(key(target))?.name ?? target, where: [] }).get(key(name));
    if (!alias.where.includes(place)) alias.where.push(place);
  };
  const [table] = read(SOURCE, 'test/powershell/engine/Basic/DefaultCommands.Tests.ps1');
  for (const [, name, target] of table.matchAll(/^"Alias",\s*"(.*?)",\s*"(.*?)",.*\$FullCLR/gm)) add(name, target, '5.1');
  for (const page of docs51.values()) for (const name of page.aliases) add(name, page.name, '5.1');
  const [state] = read(SOURCE, 'src/System.Management.Automation/engine/InitialSessionState.cs');
  for (const [, name, target] of state.replace(/^#if (!CORECLR|UNIX)[^]*?^#e/gm, '').matchAll(/new SessionStateAliasEntry\("(.*?)", "(.*?)"/g)) add(name, target, '7.6-windows');
  for (const command of windows.values()) for (const name of command.aliases ?? []) if (facts.windowsAliases.includes(name)) add(name, command.name, '7.6-windows');
  for (const { name, target, module } of facts.aliases) for (const place of module ? ['7.6-windows', '7.6-unix'] : ['7.6-unix']) add(name, target, place);
  return [...all.values()];
}

function variables() {
  const listed = (version, topic) => [...about(version, topic).matchAll(/^##+ `?\$([\w$?^*]+)/gm)]
    .flatMap(([, name]) => (name === 'Log*Event' ? VARIABLE_TYPES['System.Boolean'].split(' ') : name)).map((name) => ({ name }));
  const [old, current] = ['5.1', '7.6'].map((v) => index([...listed(v, 'Automatic_Variables'), ...listed(v, 'Preference_Variables')]));
  const preferences = index(['5.1', '7.6'].flatMap((v) => listed(v, 'Preference_Variables')));
  const typed = index(Object.entries(VARIABLE_TYPES).flatMap(([type, names]) => names.split(' ').map((name) => ({ name, type }))));
  const live = index(facts.variables);
  return [...new Map([...old, ...current, ...live])].map(([n, { name, type, options = '', values }]) => ({
    name: typed.get(n)?.name ?? name, kind: preferences.has(n) ? 'preference' : 'automatic', type: typed.get(n)?.type ?? type, values,
    readOnly: /ReadOnly/.test(options), constant: /Constant/.test(options), allScope: /AllScope/.test(options),
    versions: versions(old.has(n), current.has(n) || live.has(n)), source: live.has(n) ? 'pwsh' : 'docs',
  }));
}

function accelerators() {
  const [old, current] = ['5.1', '7.6'].map((v) => index([...about(v, 'Type_Accelerators').matchAll(/^\| (\w+) +\| \[?([\w.]+)/gm)]
    .map(([, name, type]) => ({ name, type })).filter(({ type }) => type.includes('.'))));
  const live = index(facts.accelerators);
  return [...new Map([...old, ...current, ...live])].map(([n, { name, type }]) => ({
    name, type, versions: versions(old.has(n), current.has(n) || live.has(n)), windowsOnly: !live.has(n), source: live.has(n) ? 'pwsh' : 'docs',
  }));
}

function manifestKeys() {
  const [page, parameters] = [about('7.6', 'Module_Manifests'), index(running.get('new-modulemanifest').parameters)];
  const typeOf = (name) => new RegExp(`^###+ ${name}\\n[^#]*?Input Type\\W+([\\w.[\\]]+)`, 'im').exec(page)?.[1] ?? parameters.get(key(name))?.type;
  const describe = (within) => (name) => ({ name, within, type: typeOf(name), values: parameters.get(key(name))?.values });
  return [...facts.manifestKeys.map(describe(null)), ...facts.psDataKeys.map(describe('PrivateData.PSData'))];
}

const facts = ask();
const [running, docs76, docs51] = [index(facts.running), documented('7.6'), documented('5.1')];
const drives = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'].map((letter) => ({ name: `${letter}:`, kind: 'function', simple: true, outputs: [], parameters: [] }));
// The Windows build also holds cmdlets that no module exports.
const windows = index([...facts.windows.filter((c) => !c.module || running.has(key(c.name)) || docs76.has(key(c.name))).map(withProviders), ...drives]);
const commands = [...new Set([running, windows, docs76, docs51].flatMap((source) => [...source.keys()]))].map(mergedCommand).sort(byName);
const common = Object.entries({ common: 'Common', shouldProcess: 'ShouldProcess', paging: 'Paging', transactions: 'Transaction' }).flatMap(([group, kind]) => (
  facts.common[kind].map((p) => ({ name: p.name, group, ...mergedParameter(p, null, {}), versions: versions(p.name !== 'ProgressAction', group !== 'transactions') }))));

console.log(`PowerShell ${facts.version}`);
save('commands', commands, 'parameters');
save('common-parameters', common);
save('aliases', aliases(index(commands)).sort(byName));
save('variables', variables().sort(byName));
save('verbs', facts.verbs.sort(byName));
save('accelerators', accelerators().sort(byName));
save('attributes', facts.attributes.sort(byName), 'named');
save('manifest-keys', manifestKeys());
save('members', facts.types.sort(byName), 'members');
crossCheck();
