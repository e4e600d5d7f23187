import { Given, When } from '@cucumber/cucumber';
import { choice } from '../../support/checks/choice';
import { GRANT_OF } from '../../support/checks/tokens/grants/routes';
import {
  codeOf,
  idTokenOf,
  obtainStandIn,
  STAND_INS,
  type StandIn,
} from '../../support/checks/tokens/mix-ups';
import { AppRequest, TokenRequest } from '../../support/oauth/app-request';
import { Held } from '../../support/oauth/held';
import { Trial } from '../../support/oauth/trial';
import type { World } from '../../support/world';

const STAND_IN = choice(
  'another kind of credential',
  Object.fromEntries(Object.entries(STAND_INS).map((entry) => [entry[0], entry])),
);

Given('an app has both the code grant and the device grant', function (this: World) {
  this.actors.app({ grants: [GRANT_OF.code, GRANT_OF.device] });
});

When(
  `the app sends the request with ${STAND_IN} as its {string}`,
  async function (this: World, [words, standIn]: [string, StandIn], name: string) {
    await this.use(Trial).send(TokenRequest, {
      description: `with ${words} as its "${name}"`,
      apply: async ({ form, grant }) => form.set(name, await obtainStandIn(this, standIn, grant)),
    });
  },
);

When(
  /^the API asks about (a code|an ID token) in place of that token$/,
  async function (this: World, words: string) {
    const standIn = words === 'a code' ? codeOf : idTokenOf;
    await this.use(Trial).send(AppRequest, {
      description: `about ${words}`,
      apply: async ({ form }) => form.set('token', await obtainStandIn(this, standIn, this.use(Held).tokens)),
    });
  },
);
