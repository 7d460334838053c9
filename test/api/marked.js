// Scripts with marks, for tests of a workspace. A line `--- path` starts a file.
// «…» is a name that the answer should have, and ‸ the place that is asked about.

function readMarked(marked) {
  const parts = `${marked.startsWith('--- ') ? '' : '--- main.ps1\n'}${marked}`.split(
    /^--- (.*)\n/m,
  );
  const project = { files: [], expected: [], cursor: undefined };
  for (let place = 1; place < parts.length; place += 2) {
    const path = parts[place];
    let [text, start] = ['', 0];
    for (const character of parts[place + 1]) {
      if (character === '«') start = text.length;
      else if (character === '»') project.expected.push(`${path} ${start} ${text.slice(start)}`);
      else if (character === '‸') project.cursor = [path, text.length];
      else text += character;
    }
    project.files.push([path, text]);
  }
  return project;
}

export function open(powershell, marked, options) {
  const { files, expected, cursor } = readMarked(marked);
  const workspace = powershell.workspace(options);
  for (const [path, text] of files) workspace.set(path, text);
  const describe = ({ path, startIndex, endIndex }) =>
    `${path} ${startIndex} ${workspace.textOf(path).slice(startIndex, endIndex)}`;
  return { workspace, expected, cursor, describe };
}
