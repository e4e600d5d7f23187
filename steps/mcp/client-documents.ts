import { Given, Then, When } from '@cucumber/cucumber';
import { AuthorizationTrial, followWith } from '../../support/oauth/authorization-trial';
import { Grants } from '../../support/oauth/grants';
import { Page } from '../../support/oauth/login/page';
import { Skip, Violation } from '../../support/results/errors';
import { hasDocument } from '../../support/run/scenario/actors';
import type { World } from '../../support/world';

const CLAIM = 'client_id_metadata_document_supported';

Given("an app whose id is a document's address is ready to ask a user for access", function (this: World) {
  const role = {
    where: { description: 'whose id is the URL of a client ID metadata document', test: hasDocument },
  };
  // A server may have registered a client under an id that only looks like one.
  if (!this.environment.resources.some(({ mcp }) => mcp))
    this.server.requireClaim('client ID metadata documents', CLAIM);
  this.use(AuthorizationTrial).plan(() => this.use(Grants).authorizationRequest({ role }));
});

function followWithId(world: World, description: string, respell: (id: string) => string): Promise<void> {
  return followWith(world, description, ({ form, grant, pushed }) => {
    if (pushed) throw new Skip('The app has to push its requests, and a push names it by its true id');
    const id = respell(grant.client.id);
    if (id === grant.client.id) throw new Skip("The host of the app's id has no small letter");
    form.set('client_id', id);
  });
}

// A fragment is never sent, so the server fetches the very same document, which has the id without it.
When("the user follows the link with a fragment after the app's id", function (this: World) {
  return followWithId(this, 'whose client_id is not the one in the document', (id) => `${id}#other`);
});

// This too leads to the very same document, and has no fragment for which alone a server may refuse it.
When("the user follows the link with the host of the app's id in capitals", function (this: World) {
  return followWithId(this, 'whose client_id is spelled otherwise than in the document', (id) =>
    id.replace(/(?<=\/\/)[^/]+/, (host) => host.toUpperCase()),
  );
});

Then('the metadata offers client ID metadata documents, if access was granted', function (this: World) {
  if (!this.use(AuthorizationTrial).authorization.granted)
    throw new Skip('The server did not take the document');
  if (!this.server.claims(CLAIM))
    throw new Violation(`${CLAIM} to be true, since a document was taken`, 'it is not');
});

Then(
  /^a page shows the host of the (redirect address|document)$/,
  async function (this: World, what: string) {
    const trial = this.use(AuthorizationTrial);
    const { granted, walk } = trial.authorization;
    if (!granted) await trial.control();
    if (!walk.visits.some(({ kind }) => kind === 'consent'))
      throw new Skip('The server showed no consent page, as it may where it remembers the consent');
    const { id, redirectUri = '' } = trial.request.grant.client;
    const { hostname } = new URL(what === 'document' ? id : redirectUri);
    if (!walk.visits.some(({ page }) => new Page(page).text.toLowerCase().includes(hostname)))
      throw new Violation(
        `the user to be shown ${hostname}, the host of the ${what}`,
        'no page has it in its text',
      );
  },
);
