title: Client ID Metadata Documents (draft 00)
requirements:
  - section: '4.1'
    level: must
    rule: The document's client_id is its URL, by simple comparison.
    scenarios: [MCP-530, MCP-535]
  - section: '4.1'
    level: must
    rule: A document with a shared secret is not used.
    notCovered: The server would have to fetch a URL that the team did not name.
  - section: '4.3'
    level: should
    rule: The request is given up when the document cannot be fetched.
    notCovered: The server would have to fetch a URL that the team did not name.
  - section: '4.4'
    level: must
    rule: Errors and invalid documents are not cached.
    unobservable: Only the document's host sees the fetches.
  - section: '4.4'
    level: should
    rule: Documents are cached as their headers say.
    unobservable: Only the document's host sees the fetches.
  - section: '4.5'
    level: must
    rule: The redirect URI is exactly one of those in the document.
    scenarios: [MCP-520]
  - section: '5'
    level: must
    rule: The metadata says that documents are taken.
    scenarios: [MCP-515]
  - section: '6.2'
    level: must
    rule: A client whose document names a key authenticates with it.
    notCovered: The scenarios about keys take the plainest app that has one, which need not be known by a document.
  - section: '6.4'
    level: should
    rule: The host of the client_id is shown to the user.
    scenarios: [MCP-550]
  - section: '6.5'
    level: should
    rule: Private and loopback addresses are not fetched.
    notCovered: The server would have to fetch a URL that the team did not name.
  - section: '6.6'
    level: should
    rule: The size of a document is limited.
    notCovered: The server would have to fetch a URL that the team did not name.
  - section: '6.7'
    level: should
    rule: A client's logo is served from the server's own copy.
    notCovered: The environment does not say what a document holds.
