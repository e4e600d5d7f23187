import type { ResourceRequest } from '../../../oauth/resource-request';
import { SharedWork } from '../../../oauth/shared-work';
import { scopeList } from '../../../oauth/tokens';
import { Skip, Untestable } from '../../../results/errors';
import type { HttpResponse } from '../../../wire/http/response';
import { converse, Conversation, type Send } from '../../../wire/mcp/conversation';
import {
  isServed,
  questionFor,
  STATELESS,
  WITH_HANDSHAKE,
  type McpMessage,
  type Revision,
} from '../../../wire/mcp/messages';
import type { Caller } from './caller';

export interface Sent {
  response: HttpResponse;
  served: boolean;
  /** It named a session, which a server may pretend not to know. */
  inSession?: boolean;
}

/** Sends one kind of request with the credentials of `as`. Where that is refused, it has seen the app's own work. */
export type Kind = (caller: Caller, as: ResourceRequest) => Promise<Sent>;

const by =
  (as: ResourceRequest): Send =>
  (message: McpMessage) =>
    as.deliver(message);
const judged = (response: HttpResponse): Sent => ({ response, served: isServed(response) });

export async function openSession(caller: Caller): Promise<Conversation> {
  const conversation = await caller.open(WITH_HANDSHAKE);
  if (!conversation.session) throw new Skip('The MCP server has no sessions');
  return conversation;
}

function ofRevision(revision: Revision): Kind {
  return async (caller, as) => {
    await caller.open(revision);
    return judged(await new Conversation(revision, by(as)).hold(caller.question));
  };
}

/** The tool that the environment names, in a conversation that the app began. */
export const callTool: Kind = async (caller, as) => {
  const { tool } = caller.resource;
  if (!tool) throw new Skip('No tool may be called', 'name a harmless one in the tool of the MCP resource');
  const scope = [...caller.tokens.scope, ...scopeList(tool.scope)];
  const control = async (): ReturnType<typeof converse> => {
    const entitled = caller.request(tool.scope ? await caller.obtain({ scope }) : caller.tokens);
    return converse((message) => entitled.deliver(message, 'control'), questionFor(tool));
  };
  const { response, revision } = await caller.world
    .use(SharedWork)
    .once(['tool', caller.resource], control, { isWorthKeeping: (ending) => Boolean(ending.revision) });
  if (!revision)
    throw new Untestable(`The tool "${tool.name}" fails with a good token too: ${response.describe()}.`);
  const conversation = await caller.open(revision);
  return judged(await conversation.send(conversation.request(questionFor(tool)), by(as)));
};

export const sendRequest: Kind = async (_caller, as) => judged(await as.send());

export const KINDS: Record<string, Kind> = {
  'sends a request': sendRequest,
  [`sends a request of revision ${WITH_HANDSHAKE}`]: ofRevision(WITH_HANDSHAKE),
  [`sends a request of revision ${STATELESS}`]: ofRevision(STATELESS),
  'calls the named tool': callTool,

  async "sends a request in the app's session"(caller, as) {
    const session = await openSession(caller);
    return { ...judged(await session.send(session.request(caller.question), by(as))), inSession: true };
  },

  async "opens the app's stream of messages"(caller, as) {
    const conversation = await caller.open(WITH_HANDSHAKE);
    const isStream = ({ ok, mediaType }: HttpResponse): boolean => ok && mediaType === 'text/event-stream';
    // The control comes second, since a server may allow one stream at a time.
    const response = await conversation.send(conversation.listening(), by(as));
    if (!isStream(response) && !isStream(await conversation.send(conversation.listening())))
      throw new Skip(`The MCP server offers no stream of messages${caller.kept ? ' to a later token' : ''}`);
    return { response, served: isStream(response), inSession: Boolean(conversation.session) };
  },

  async "ends the app's session"(caller, as) {
    const session = await openSession(caller);
    const isOver = async (): Promise<boolean> =>
      !isServed(await session.send(session.request(caller.question)));
    const response = await session.send(session.ending(), by(as));
    if (await isOver()) return { response, served: true };
    await session.close();
    if (!(await isOver())) throw new Skip('The MCP server lets no client end its session');
    return { response, served: false, inSession: true };
  },

  async 'sends a request in a session that has ended'(caller, as) {
    const session = await openSession(caller);
    if (!(await session.send(session.ending())).ok)
      throw new Skip('The MCP server lets no client end its session');
    return { ...judged(await session.send(session.request(caller.question), by(as))), inSession: true };
  },

  async 'sends a request whose header names another method'(caller, as) {
    const conversation = await caller.open(STATELESS);
    const message = conversation.request(caller.question);
    message.headers['Mcp-Method'] = 'prompts/list';
    return judged(await conversation.send(message, by(as)));
  },
};
