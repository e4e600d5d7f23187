import { answersIn, membersOf, type Answer } from '../../oauth/answers/received';
import type { AnswerRule } from '../../oauth/answers/tally';
import { Grants } from '../../oauth/grants';
import type { HttpResponse } from '../../wire/http/response';
import type { World } from '../../world';
import { Device } from '../devices/device-grant';
import type { Sample } from '../every-answer';
import { exchangeOf, EXCHANGING, subjectFor } from '../tokens/exchange';
import { misfit } from '../tokens/responses/response-schemas';

const unseen = 'No token was issued';

const select = (world: World): Answer[] =>
  answersIn(world, 'token').filter(({ response }) => membersOf(response).access_token);

function issuedBy({ response }: Answer, { secrets }: World): string {
  const grant = new URLSearchParams(response.request.body?.toString()).get('grant_type');
  return `issued a token${grant ? ` by the ${secrets.excerpt(grant.replace(/.*:/, ''), 40)} grant` : ''}`;
}

/** What it has in place of `no-store`. */
export function cachingOf(response: HttpResponse, { secrets }: World): string | false {
  const header = response.header('cache-control');
  if (header === undefined) return 'no Cache-Control';
  return !/(^|,)\s*no-store\s*(,|$)/i.test(header) && `Cache-Control: ${secrets.excerpt(header)}`;
}

export const NO_STORE: AnswerRule<Answer> = {
  expected: 'each token response to have Cache-Control: no-store',
  unseen,
  select,
  flawOf(answer, world) {
    const found = cachingOf(answer.response, world);
    return found && `${issuedBy(answer, world)} with ${found}`;
  },
};

export const TOKEN_FORM: AnswerRule<Answer> = {
  expected: 'each token response to be a well-formed JSON object with status 200 and a token_type',
  unseen,
  select,
  flawOf(answer, world) {
    const { status, mediaType } = answer.response;
    const members = membersOf(answer.response);
    const flaw =
      (status !== 200 && `the status is ${status}`) ||
      (mediaType !== 'application/json' && `the content type is "${mediaType}"`) ||
      (!members.token_type && 'there is no token_type') ||
      misfit(world, 'token-response', members);
    return flaw && `${issuedBy(answer, world)}, where ${flaw}`;
  },
};

export const NO_CACHE: AnswerRule<Answer> = {
  expected: 'each token response to have Pragma: no-cache',
  unseen,
  select,
  flawOf: (answer, world) =>
    !/\bno-cache\b/i.test(answer.response.header('pragma') ?? '') &&
    `${issuedBy(answer, world)} with no such header`,
};

export const LIFETIME_STATED: AnswerRule<Answer> = {
  expected: 'each token response to have expires_in',
  unseen,
  select,
  flawOf: (answer, world) =>
    membersOf(answer.response).expires_in === undefined && `${issuedBy(answer, world)} with no expires_in`,
};

const credentialIn = ({ response }: Answer): string | undefined =>
  ['device_code', 'client_secret', 'registration_access_token'].find((name) => membersOf(response)[name]);

export const CREDENTIAL_NO_STORE: AnswerRule<Answer> = {
  expected: "each answer with a device's code or a new app's credentials to have Cache-Control: no-store",
  unseen: 'No device was given a code, and no app registered itself',
  select: (world) => answersIn(world, 'deviceAuthorization', 'registration').filter(credentialIn),
  flawOf(answer, world) {
    const found = cachingOf(answer.response, world);
    return found && `sent a ${credentialIn(answer)} with ${found}`;
  },
};

export const TOKEN_REQUESTS: Sample[] = [
  (world: World): Promise<unknown> => world.use(Grants).obtainAny(),
  (world: World): Promise<unknown> => world.use(Grants).obtain({ grant: 'client_credentials' }),
  (world: World): Promise<unknown> => world.use(Grants).obtain({ grant: 'password' }),
  (world: World): Promise<unknown> => world.use(Grants).obtain({ role: { kind: 'public' } }),
  async (world: World): Promise<unknown> => {
    const grants = world.use(Grants);
    return grants.refresh(await grants.obtain({ refreshable: true })).send();
  },
  async (world: World): Promise<unknown> => {
    const device = world.use(Device);
    return (await device.reach(device.appFor({}), 'approved')).send();
  },
  async (world: World): Promise<unknown> => {
    const client = world.actors.app(EXCHANGING);
    return exchangeOf(world, client, await subjectFor(world, client)).send();
  },
];
