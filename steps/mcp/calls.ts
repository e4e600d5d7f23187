import { Given, Then, When } from '@cucumber/cucumber';
import { choice } from '../../support/checks/choice';
import { Calls } from '../../support/checks/mcp/calls/calls';
import { CREDENTIALS } from '../../support/checks/mcp/calls/credentials';
import { KINDS, openSession } from '../../support/checks/mcp/calls/requests';
import { whereItApplies } from '../../support/checks/mcp/discovery/servers';
import { variation } from '../../support/checks/tokens/guessing/randomness';
import { quickestRole } from '../../support/oauth/expiry';
import { Violation } from '../../support/results/errors';
import type { World } from '../../support/world';

/** The longest first, since some wordings start with another. */
const wordsOf = (table: object): Record<string, string> =>
  Object.fromEntries(
    Object.keys(table)
      .sort((a, b) => b.length - a.length)
      .map((words) => [words, words]),
  );

const REQUEST = choice('MCP request', wordsOf(KINDS));
const CREDENTIAL = choice('MCP credential', wordsOf(CREDENTIALS));

class SessionIds {
  byServer: string[][] = [];
}

Given('an app holds a token for an MCP server', function (this: World) {
  return this.use(Calls).equip();
});

Given('an app holds a short-lived token for an MCP server', function (this: World) {
  return this.use(Calls).equip({ role: quickestRole(this, 'accessToken') });
});

Given('the app has opened a session with that token', function (this: World) {
  return this.use(Calls).keepSessions();
});

When(`someone ${REQUEST} with ${CREDENTIAL}`, function (this: World, kind: string, credential: string) {
  return this.use(Calls).send(kind, credential);
});

When('the app opens {int} sessions', async function (this: World, count: number) {
  this.use(SessionIds).byServer = await whereItApplies(this.use(Calls).callers, async (caller) => {
    const ids: string[] = [];
    while (ids.length < count) ids.push((await openSession(caller)).session ?? '');
    return ids;
  });
});

Then('the MCP server serves it', function (this: World) {
  this.use(Calls).expectServed();
});

Then('the MCP server refuses it', function (this: World) {
  this.use(Calls).expectRefused();
});

Then("the MCP server's refusal has status {int}", function (this: World, status: number) {
  this.use(Calls).expectStatus(status);
});

Then(
  "the MCP server's challenge names the error, all of the missing scope, and the description",
  function (this: World) {
    this.use(Calls).expectScopeChallenge();
  },
);

Then('their ids differ by at least {int} bits', function (this: World, bits: number) {
  const least = Math.min(...this.use(SessionIds).byServer.map(variation));
  if (least < bits)
    throw new Violation(`session ids to differ by ${bits} bits`, `they differ by ${least} at most`);
});
