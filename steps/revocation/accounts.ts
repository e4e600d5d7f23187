import { Given, When } from '@cucumber/cucumber';
import { choice } from '../../support/checks/choice';
import { Mapping } from '../../support/checks/tokens/table';
import { Access } from '../../support/oauth/access';
import { TokenRequest } from '../../support/oauth/app-request';
import { planToken } from '../../support/oauth/binding';
import { Grants } from '../../support/oauth/grants';
import { Held } from '../../support/oauth/held';
import { disable, givePassword, type UserChange } from '../../support/oauth/management/user-changes';
import { waitForRevocation } from '../../support/oauth/revocation-lag';
import { Trial } from '../../support/oauth/trial';
import { Skip } from '../../support/results/errors';
import type { World } from '../../support/world';

const CHANGE = choice<[string, UserChange]>('a change to the user', {
  'is disabled': ['for a user who is disabled', disable],
  'has a new password': ['with a password that was replaced', givePassword],
});

Given('that app holds a further code of that user', function (this: World) {
  const { client } = this.use(Mapping).first;
  return planToken(this, () => ({ client, grant: 'authorization_code' }));
});

Given('that app holds a token of its own too', async function (this: World) {
  const { client } = this.use(Mapping).first;
  const tokens = await this.use(Grants).obtain({ client, grant: 'client_credentials' });
  // A server may keep an app's own token from the APIs and from their questions (RFC 7662 §2.2).
  if (!(await this.use(Access).works(tokens)))
    throw new Skip("Nothing shows a new app's own token to work", 'add a resource that has data: guest');
  await this.use(Held).hold(tokens);
});

When('the app exchanges that code all the same', async function (this: World) {
  await this.use(Trial).send(TokenRequest, {
    description: `with a code from before its authorization was ended`,
    apply: () => waitForRevocation(this),
  });
});

When(
  `the app sends the request while the user ${CHANGE}`,
  async function (this: World, [description, change]: [string, UserChange]) {
    const restore = await change(this, this.actors.user());
    await this.use(Trial).send(TokenRequest, { description, apply: () => waitForRevocation(this) });
    // The control needs the user as they were.
    await restore();
  },
);
