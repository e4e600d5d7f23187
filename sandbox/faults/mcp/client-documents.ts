import { failure } from '../../http/response';
import type { Fault } from '../../model';
import { DOCUMENT } from '../../parts/tool-server';

export const faults: Fault[] = [
  {
    name: 'client-documents-unannounced',
    summary: 'The metadata does not offer client ID metadata documents.',
    caughtBy: ['MCP-500', 'MCP-515'],
    symptom: /client_id_metadata_document_supported.* to be true/,
    json: { metadata: (body) => delete body.client_id_metadata_document_supported },
  },
  {
    name: 'client-documents-refused',
    summary: 'A client whose id is a URL is unknown, though the metadata offers that.',
    caughtBy: ['MCP-510', 'MCP-010'],
    symptom: /answered 400 invalid_client/,
    around: {
      authorization: (request, next) =>
        URL.canParse(request.query.get('client_id') ?? '')
          ? failure(400, 'invalid_client', 'The client is unknown.')
          : next(request),
    },
  },
  {
    name: 'client-document-id-unchecked',
    summary: 'The id in a document is not compared with the address that it was fetched from.',
    caughtBy: ['MCP-530'],
    symptom: /it was granted/,
    request: {
      authorization: ({ query }) =>
        query.get('client_id')?.split('#')[0] === DOCUMENT && query.set('client_id', DOCUMENT),
    },
  },
  {
    name: 'client-document-hosts-hidden',
    summary: 'The pages show only the name that a document gives.',
    caughtBy: ['MCP-540', 'MCP-550'],
    symptom: /no page has it in its text/,
    rules: () => ({ hostsShown: () => '' }),
  },
  {
    name: 'client-document-id-compared-as-url',
    summary: 'A fragment is refused, but the id in a document is compared as a URL, and not as text.',
    caughtBy: ['MCP-535'],
    symptom: /it was granted/,
    request: {
      authorization: ({ query }) =>
        URL.parse(query.get('client_id') ?? '')?.href === DOCUMENT && query.set('client_id', DOCUMENT),
    },
  },
];
