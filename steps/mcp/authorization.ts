import { Given, Then, When } from '@cucumber/cucumber';
import { SecondClient } from '../../support/checks/mcp/authorization';
import { askFor, isMadeOutToIt, UNKNOWN_RESOURCE } from '../../support/checks/mcp/calls/audience';
import { wishFor, type Caller } from '../../support/checks/mcp/calls/caller';
import { Calls } from '../../support/checks/mcp/calls/calls';
import { mcpServers, whereItApplies } from '../../support/checks/mcp/discovery/servers';
import type { TokenRequest } from '../../support/oauth/app-request';
import { AuthorizationTrial } from '../../support/oauth/authorization-trial';
import { Grants } from '../../support/oauth/grants';
import type { Tokens } from '../../support/oauth/tokens';
import { Trial } from '../../support/oauth/trial';
import { Skip, Violation } from '../../support/results/errors';
import type { World } from '../../support/world';

class StrangersTokens {
  asked: { caller: Caller; tokens: Tokens | string }[] = [];
}

Given('an app is ready to ask for a token for an MCP server', async function (this: World) {
  const wish = wishFor(this, mcpServers(this)[0]);
  const build = (): Promise<TokenRequest> => this.use(Grants).tokenRequest(wish);
  this.use(Trial).plan(await build(), build);
});

Given('a user has let one client into an MCP server', function (this: World) {
  return this.use(SecondClient).admitFirst();
});

When('a client that has just registered sends that user a link', function (this: World) {
  return this.use(SecondClient).sendLink();
});

When('the app asks for a token for a resource that nobody knows', async function (this: World) {
  this.use(StrangersTokens).asked = await whereItApplies(this.use(Calls).callers, async (caller) => {
    await caller.expectControl();
    return { caller, tokens: await askFor(caller, caller.wish({ indicator: UNKNOWN_RESOURCE })) };
  });
});

Then('the user is asked again', function (this: World) {
  this.use(SecondClient).expectAsked();
});

Then('the answer has an issuer', async function (this: World) {
  const trial = this.use(AuthorizationTrial);
  if (!trial.authorization.mode) {
    await trial.control();
    throw new Skip('The server showed the user a page, and sent the app no answer');
  }
  await trial.expectAnswer('to be answered with an iss', trial.authorization.parameter('iss') !== undefined);
});

Then('the metadata promises the issuer, if the answer has one', function (this: World) {
  const member = 'authorization_response_iss_parameter_supported';
  if (!this.use(AuthorizationTrial).authorization.parameter('iss')) throw new Skip('The answer has no iss');
  if (!this.server.claims(member))
    throw new Violation(`${member} to be true, since answers have an iss`, 'it is not');
});

Then("it gets none that has the audience of the MCP server's", async function (this: World) {
  await whereItApplies(this.use(StrangersTokens).asked, async ({ caller, tokens }) => {
    if (typeof tokens === 'string') {
      if (!/ answered (5\d\d|404) /.test(tokens)) return;
      throw new Violation(
        `a request for ${UNKNOWN_RESOURCE} to be refused`,
        `${tokens}, which is not a proper refusal`,
      );
    }
    const isOurs = await isMadeOutToIt(caller, tokens);
    if (isOurs === undefined) throw new Skip("The token's audience cannot be read");
    if (isOurs)
      throw new Violation(
        `a token for ${UNKNOWN_RESOURCE} to be refused, or kept to that resource`,
        `it has the audience of a token for ${caller.resource.url}`,
      );
  });
});
