import type { Client, EndpointName } from '../run/environment/environment';
import type { Run } from '../run/run';
import { Form, FORM_TYPE } from '../wire/http/form';
import type { HttpResponse } from '../wire/http/response';
import { credentialsOf } from './client-credentials';
import type { Origin } from './origins';

export interface Issued {
  client: Client;
  token: string;
  hint: 'access_token' | 'refresh_token';
  /** The number of the response that brought it. They count up. */
  answer: number;
  origin: Origin;
  expiresAt: number;
  isRevoked?: boolean;
}

/** Names the tokens that one revocation may end together. */
type Reach = (issued: Issued) => unknown;

/** Widest first. Revoking a refresh token should end its grant (RFC 7009 §2.1), but servers differ in what that is. */
const REACHES: Reach[] = [
  ({ origin }) => origin.family.consent,
  ({ origin: { family } }) => family.consent && `${family.consent} ${family.access}`,
  ({ origin }) => origin.family,
  ({ answer }) => answer,
];

/** With fewer, finding out costs more requests than it saves. */
const FEWEST_SPARED = 5;
/** A token may have ended in some way that the run did not see. */
const MOST_SAMPLES = 10;
/** Servers count in whole seconds, and may round a lifetime up. */
const MARGIN_MS = 1100;

const sortOf = ({ client, origin }: Issued): string => `${origin.family.grant} ${client.id}`;
const isUnspent = ({ hint, origin }: Issued): boolean => hint === 'refresh_token' && !origin.isSpent;

/** For each token, the latest refresh token within its reach that is sound, and no older than itself. */
function headsOf(tokens: Issued[], reach: Reach): Map<Issued, Issued> {
  const latest = new Map<unknown, Issued>();
  for (const issued of tokens)
    if (isUnspent(issued) && issued.origin.family.fate !== 'in doubt') latest.set(reach(issued), issued);
  latest.delete(undefined);
  return new Map(
    tokens.flatMap((issued): [Issued, Issued][] => {
      const head = latest.get(reach(issued));
      return head && head !== issued && head.answer >= issued.answer ? [[issued, head]] : [];
    }),
  );
}

class FinalRevocation {
  /** By client. */
  readonly refusals = new Map<string, { count: number; answer: string }>();

  constructor(private readonly run: Run) {}

  async revokeAll(tokens: Issued[]): Promise<void> {
    const covered = new Map<Issued, Issued>();
    // How far a revocation reaches for one app or grant says nothing of another.
    for (const sort of new Set(tokens.map(sortOf))) {
      const alike = tokens.filter((issued) => sortOf(issued) === sort);
      await this.findCovered(alike, covered);
    }
    const hasEnded = (issued: Issued | undefined): boolean =>
      issued !== undefined && (issued.isRevoked ?? hasEnded(covered.get(issued)));
    await this.revokeEach(tokens.filter((issued) => !issued.isRevoked && !covered.has(issued)));
    // What a refused revocation should have covered.
    await this.revokeEach([...covered.keys()].filter((issued) => !hasEnded(issued)));
  }

  /** Adds each token that ends with another, and that other. */
  private async findCovered(tokens: Issued[], covered: Map<Issued, Issued>): Promise<void> {
    for (const [at, reach] of REACHES.entries()) {
      const pairs = [...headsOf(tokens, reach)].filter(([each]) => !each.isRevoked && !covered.has(each));
      // A sample shows this reach only if no narrower one would end it too.
      const narrower = REACHES[at + 1];
      const telling = pairs.filter(([each, head]) => !narrower || narrower(each) !== narrower(head));
      const ended = telling.length >= FEWEST_SPARED ? await this.endedWithHead(telling) : [];
      // A server may end all the access tokens of a consent, and leave its other refresh tokens.
      for (const [each, head] of pairs)
        if (ended.some((sample) => isUnspent(sample) === isUnspent(each))) covered.set(each, head);
    }
  }

  /** One head is revoked ahead of the rest. Returns those of a live access and refresh token under it that ended. */
  private async endedWithHead(pairs: [Issued, Issued][]): Promise<Issued[]> {
    if (!this.run.server.findEndpoint('introspection')) return [];
    const sound = pairs.filter(
      ([{ origin, client }, head]) => !origin.family.fate && !client.shortLived && !head.isRevoked,
    );
    const samples = sound.filter(([{ hint }]) => hint === 'access_token');
    for (const [sample, head] of samples.slice(-MOST_SAMPLES).reverse()) {
      if ((await this.activity(sample)) !== 'true') continue;
      const [other] = sound.findLast(([each, its]) => its === head && isUnspent(each)) ?? [];
      const live = other && (await this.activity(other)) === 'true' ? [sample, other] : [sample];
      if (await this.revoke(head)) return [];
      for (const each of live) if ((await this.activity(each)) === 'false') each.isRevoked = true;
      return sample.isRevoked ? live.filter(({ isRevoked }) => isRevoked) : [];
    }
    return [];
  }

  private async activity({ client, token }: Issued): Promise<string> {
    const asker = this.run.environment.clients.find(({ introspects }) => introspects) ?? client;
    const response = await this.post('introspection', asker, { token }).catch(() => undefined);
    return String(response?.hazard ? undefined : response?.members().active);
  }

  private async revokeEach(queue: Issued[]): Promise<void> {
    const { refusals } = this;
    const lane = async (): Promise<void> => {
      for (let next = queue.shift(); next; next = queue.shift()) {
        const answer = await this.revoke(next).catch((error: unknown) => {
          queue.length = 0;
          throw error;
        });
        if (answer)
          refusals.set(next.client.id, { answer, count: (refusals.get(next.client.id)?.count ?? 0) + 1 });
      }
    };
    await Promise.all(Array.from({ length: this.run.concurrency }, lane));
  }

  /** Returns the refusal, if any. A token that is dead already may be refused as such. */
  private async revoke(issued: Issued): Promise<string | undefined> {
    const { client, token, hint } = issued;
    const response = await this.post('revocation', client, { token, token_type_hint: hint });
    const isDead = ['invalid_token', 'invalid_grant'].includes(String(response.members().error));
    if (response.ok) issued.isRevoked = true;
    return response.ok || isDead ? undefined : response.describe();
  }

  private async post(
    endpoint: EndpointName,
    client: Client,
    form: Record<string, string>,
  ): Promise<HttpResponse> {
    const { server } = this.run;
    const { headers, parameters } = await credentialsOf(client, this.run);
    return this.run.session({ patient: true }).send({
      method: 'POST',
      url: server.endpoint(endpoint, Boolean(client.certificate)),
      headers: { 'Content-Type': FORM_TYPE, ...headers },
      body: new Form({ ...form, ...parameters }).toString(),
      certificate: client.certificate,
    });
  }
}

/** Ends the tokens, given in the order of their issue, with as few requests as the server is seen to need. */
export async function revokeAll(run: Run, tokens: Issued[]): Promise<void> {
  if (!run.server.findEndpoint('revocation')) return;
  const revocation = new FinalRevocation(run);
  const leeway = (run.environment.expiryLeewaySeconds ?? 0) * 1000 + MARGIN_MS;
  await revocation.revokeAll(tokens.filter(({ expiresAt }) => Date.now() < expiresAt + leeway));
  const lines = [...revocation.refusals].map(([id, { count, answer }]) => `${count} of "${id}" (${answer})`);
  if (lines.length > 0) throw new Error(lines.join('; '));
}
