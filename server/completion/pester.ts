// Pester's commands are not built in, but nearly every project has tests that call them.

import type { Call } from '../reading/place.js';
import { except, type Item, itemsOf, type Request, wordsIn } from './item.js';
import { commandItems } from './statements.js';

const ASSERTIONS = wordsIn(`-Be -BeExactly -Not -BeTrue -BeFalse -BeNullOrEmpty -BeOfType -BeIn
  -BeLike -BeLikeExactly -BeGreaterThan -BeGreaterOrEqual -BeLessThan -BeLessOrEqual -Contain -Exist
  -FileContentMatch -FileContentMatchExactly -FileContentMatchMultiline -HaveCount -HaveParameter
  -Invoke -InvokeVerifiable -Match -MatchExactly -Throw`);

/** The words before a command's name. */
const BEFORE_COMMAND = /^(?:mock|should(?: -not)? -invoke)(?: -commandname)?$/i;

/** The assertions of `Should`, and the commands for `Mock` and `Should -Invoke`. */
export function pesterItems(request: Request, { name, before }: Call, isName: boolean): Item[] {
  const given = before.slice(0, 4).map(({ text }) => text);
  const lead = [name.text, ...given].join(' ');
  if (!isName) return BEFORE_COMMAND.test(lead) ? commandItems(request) : [];
  return /^should(?: -not)?$/i.test(lead) ? except(itemsOf('parameter', ASSERTIONS), given) : [];
}
