import { answersIn, type Answer } from '../../../oauth/answers/received';
import type { AnswerRule } from '../../../oauth/answers/tally';
import { Grants } from '../../../oauth/grants';
import { decodeJwt } from '../../../oauth/jwt';
import { randomValue } from '../../../oauth/random';
import { Round } from '../../../oauth/round';
import type { HttpRequest } from '../../../wire/http/request';
import type { World } from '../../../world';
import { doorsOf } from '../../clients/everywhere/doors';
import type { Sample } from '../../every-answer';
import { basicIn, ENDPOINTS, errorOf, formOf, isRefusal } from '../errors';

function grantIn({ response }: Answer): string | undefined {
  const form = formOf(response.request);
  return ['code', 'refresh_token', 'device_code', 'assertion']
    .map((name) => form.get(name) ?? '')
    .find(Boolean);
}

/** No text says what a server checks first, and an earlier try may have used the code or token up. */
function hasOtherCause(answer: Answer, earlier: Answer[]): boolean {
  const [error, grant] = [errorOf(answer), grantIn(answer)];
  if (error === 'slow_down' || error === 'use_dpop_nonce') return true;
  return error === 'invalid_grant' && grant !== undefined && earlier.some((each) => grantIn(each) === grant);
}

/** What is false about the credentials of one of the environment's apps, where they came in their proper place. */
function falsehoodIn({ environment }: World, request: HttpRequest): string | undefined {
  const form = formOf(request);
  const basic = basicIn(request);
  if ([basic, form.get('client_secret'), form.get('client_assertion')].filter(Boolean).length !== 1)
    return undefined;
  const client = environment.clients.find(({ id }) => id === (basic?.[0] ?? form.get('client_id')));
  const jwt = decodeJwt(form.get('client_assertion') ?? '');
  if (jwt && client?.authMethod.endsWith('_jwt'))
    return Number(jwt.claims.exp) < Date.now() / 1000 - 3600 ? 'a JWT that has expired' : undefined;
  if (jwt || client?.authMethod !== (basic ? 'client_secret_basic' : 'client_secret_post')) return undefined;
  const sent = basic?.[1] ?? form.get('client_secret') ?? '';
  const readings = [sent, new URLSearchParams(`secret=${sent}`).get('secret')];
  return sent && !readings.includes(client.secret ?? '') ? 'a wrong secret' : undefined;
}

export const FALSE_CREDENTIALS_NAMED: AnswerRule<Answer> = {
  expected: 'each error about false credentials to be invalid_client',
  unseen: 'No false credentials were refused with an error code',
  select: (world) =>
    answersIn(world, ...ENDPOINTS).filter(
      (answer, at, all) =>
        isRefusal(answer) &&
        errorOf(answer) &&
        falsehoodIn(world, answer.response.request) &&
        !hasOtherCause(answer, all.slice(0, at)),
    ),
  flawOf(answer, world) {
    const [{ request }, error = ''] = [answer.response, errorOf(answer)];
    const grant = formOf(request).get('grant_type')?.replace(/.*:/, '');
    const where = grant ? ` at the ${world.secrets.excerpt(grant, 40)} grant` : '';
    return (
      error !== 'invalid_client' &&
      `answered ${falsehoodIn(world, request)}${where} with ${world.secrets.excerpt(error, 40)}`
    );
  },
};

export const WRONG_SECRETS: Sample[] = [
  (world: World): Promise<unknown> => world.use(Grants).obtainAny(),
  (world: World): Promise<unknown> =>
    world.use(Round).visit(doorsOf(world, { kind: 'secret' }, ['own', 'refresh']), async (door) => {
      const request = await door.build();
      request.client &&= { ...request.client, secret: randomValue() };
      return void (await request.send());
    }),
];
