// Strings that do not hold what their author meant.

import { nextOf } from '../../syntax/navigate.js';
import { insert, replace, suggestion } from '../fixes.js';
import { quote } from '../report.js';
import { type Check, topic } from '../topic.js';

/** From the `\"` that ended a string to the quote that was meant to. */
const REST_OF_STRING = /^\\"(?=\S)(?:[^"\r\n]*\\")*[^"\r\n]*(?<!\\)"/;
const LONGEST_STRING = 400;

/** Among arguments, `"say \"hi\""` is two words. */
const checkBackslashQuote: Check = (string, { snapshot }, report) => {
  const { text } = snapshot;
  const start = string.end - 2;
  if (text[start] !== '\\' || nextOf(string)?.start !== string.end) return;
  if (string.field !== 'argument' || text[string.end] === '>') return;
  const [rest] = REST_OF_STRING.exec(text.slice(start, start + LONGEST_STRING)) ?? [];
  if (!rest) return;
  const edit = replace({ start, end: start + rest.length }, rest.replaceAll('\\"', '`"'));
  const message = 'a backslash escapes nothing, so the string ends here; write a backtick, as `"';
  const span = { start, end: string.end };
  report('foreign-syntax', span, message, suggestion('Escape with backticks', edit));
};

/** Properties that no file's extension and no host's name is mistaken for. */
const PROPERTIES = `Name FullName BaseName DisplayName Count Length Message Exception Value Status
  StatusCode`.split(/\s+/);
const PROPERTY_PATH = new RegExp(`^\\.(?:${PROPERTIES.join('|')})(?:\\.[A-Z]\\w*)*(?![\\w(])`);

/** `"$file.Name"` expands only `$file`. */
const checkPropertyInString: Check = (variable, { snapshot }, report) => {
  const { text } = snapshot;
  const { start, end, parent } = variable;
  if (text[end] !== '.' || text[end - 1] === '}' || parent?.type !== 'expandable_string') return;
  const [path] = PROPERTY_PATH.exec(text.slice(end, Math.min(parent.end, end + 80))) ?? [];
  if (!path) return;
  const span = { start, end: end + path.length };
  const fault = `a string expands only ${quote(snapshot, variable)}, and \`${path}\` stays text`;
  const fix = suggestion('Put it in $( )', insert(start, '$('), insert(span.end, ')'));
  report('property-in-string', span, `${fault}; write \`$(${snapshot.textOf(span)})\``, fix);
};

export const checkStrings = topic({
  local: { expandable_string: checkBackslashQuote, variable: checkPropertyInString },
});
