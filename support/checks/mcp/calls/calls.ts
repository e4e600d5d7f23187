import { retryIfTooLate } from '../../../oauth/expiry';
import type { Wish } from '../../../oauth/grants';
import { isProperRefusal } from '../../../oauth/refusal';
import { SharedWork } from '../../../oauth/shared-work';
import { Skip, Violation } from '../../../results/errors';
import { challengedWith } from '../../../run/server/protected-resource';
import { replyIn } from '../../../wire/mcp/messages';
import type { World } from '../../../world';
import { mcpServers, whereItApplies } from '../discovery/servers';
import { Caller } from './caller';
import { CREDENTIALS, type Credential } from './credentials';
import { KINDS, openSession, sendRequest, type Sent } from './requests';

type Call = Sent & { subject: string; lacks?: string[] };

function isRefusal({ response, inSession }: Call): boolean {
  return (
    isProperRefusal(response) ||
    (inSession === true && response.status === 404) ||
    (response.ok && Boolean(replyIn(response)))
  );
}

/** The same request to each MCP server, and the checks on the answers. */
export class Calls {
  callers: Caller[] = [];
  private calls: Call[] = [];

  constructor(private readonly world: World) {}

  async equip(wish?: Wish): Promise<void> {
    this.callers = await whereItApplies(mcpServers(this.world), (resource) =>
      Caller.of(this.world, resource, wish),
    );
  }

  async keepSessions(): Promise<void> {
    this.callers = await whereItApplies(this.callers, async (caller) => {
      caller.kept = await openSession(caller).catch((error: unknown) => {
        retryIfTooLate(caller.tokens);
        throw error;
      });
      return caller;
    });
  }

  async send(kindWords: string, credentialWords: string): Promise<void> {
    // Each other kind opens a conversation first, which is its control.
    const needsControl = kindWords === 'sends a request' && credentialWords !== 'that token';
    const sendAs = async (caller: Caller): Promise<Call[]> => {
      if (needsControl) await caller.expectControl();
      const pretenders = await (CREDENTIALS[credentialWords] as Credential)(caller);
      return whereItApplies(pretenders, async (pretender) => {
        const {
          as,
          kind = KINDS[kindWords] ?? sendRequest,
          description = credentialWords,
          lacks,
        } = pretender;
        const sent = await kind(caller, as);
        this.world.response = sent.response;
        await pretender.weigh?.(sent);
        const what = pretender.kind ? 'calls the named tool' : kindWords;
        return {
          ...sent,
          lacks,
          subject: `someone who ${what} with ${description.replace(/^that token/, 'a good token')}`,
        };
      });
    };
    const send = async (): Promise<Call[]> => (await whereItApplies(this.callers, sendAs)).flat();
    const kind = [
      'MCP calls',
      this.callers.map(({ tokens }) => tokens.client.id),
      kindWords,
      credentialWords,
    ];
    this.calls = await this.world.use(SharedWork).once(kind, send, {
      isWorthKeeping: (calls) => calls.every((call) => call.served || isRefusal(call)),
    });
    for (const { response } of this.calls) this.world.response = response;
  }

  expectServed(): void {
    const refused = this.calls.find(({ served }) => !served);
    if (refused) throw new Violation(`${refused.subject} to be served`, refused.response.describe());
  }

  expectRefused(): void {
    for (const call of this.calls.toSorted((a, b) => Number(b.served) - Number(a.served))) {
      const [expected, answer] = [`${call.subject} to be refused`, call.response.describe()];
      if (call.served) throw new Violation(expected, `it succeeded: ${answer}`);
      if (!isRefusal(call)) throw new Violation(expected, `${answer}, which is not a proper refusal`);
    }
  }

  expectStatus(status: number): void {
    for (const { subject, response } of this.unserved())
      if (response.status !== status)
        throw new Violation(
          `${subject} to get status ${status}`,
          response.describe(),
          'mcp-refusal-misreported',
        );
  }

  expectScopeChallenge(): void {
    for (const { subject, response, lacks = [] } of this.unserved()) {
      const named = challengedWith(response, 'scope')?.split(' ') ?? [];
      const missing = [
        challengedWith(response, 'error') !== 'insufficient_scope' && 'error="insufficient_scope"',
        !lacks.every((scope) => named.includes(scope)) && `a scope that has ${lacks.join(' ')}`,
        !challengedWith(response, 'resource_metadata') && 'resource_metadata',
      ].filter(Boolean);
      if (missing.length > 0)
        throw new Violation(
          `the challenge to ${subject} to have ${missing.join(' and ')}`,
          `it is ${this.world.secrets.excerpt(response.header('www-authenticate') ?? 'missing')}`,
        );
    }
  }

  /** A request that got through is the finding of the scenario that demands the refusal. */
  private unserved(): Call[] {
    const calls = this.calls.filter(({ served }) => !served);
    if (calls.length === 0) throw new Skip('The MCP server did not refuse the request');
    return calls;
  }
}
