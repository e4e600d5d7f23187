title: Authorization, and the security rules of Streamable HTTP
requirements:
  - section: 'overview'
    level: must
    rule: A client gets from the bare address to a served request by the described flow.
    scenarios: [MCP-010]
  - section: 'overview'
    level: must
    rule: The authorization server follows OAuth 2.1, so a public client cannot leave PKCE out.
    scenarios: [MCP-400]
  - section: 'overview'
    level: must
    rule: The authorization server has RFC 8414 or OpenID metadata, at an address that clients try.
    scenarios: [MCP-130]
  - section: 'discovery'
    level: must
    rule: The MCP server has protected resource metadata, named in its 401 or at a well-known address.
    scenarios: [MCP-100]
  - section: 'discovery'
    level: must
    rule: That metadata is about this server.
    scenarios: [MCP-110]
  - section: 'discovery'
    level: must
    rule: It lists an authorization server.
    scenarios: [MCP-120]
  - section: 'discovery'
    level: must
    rule: The authorization server's metadata has the issuer that was listed.
    scenarios: [MCP-140]
  - section: 'scopes'
    level: should
    rule: A 401 names the scope that is needed.
    scenarios: [MCP-160]
  - section: 'scopes'
    level: should
    rule: Scope sets are put together in a consistent way.
    unobservable: The text gives no measure of consistency.
  - section: 'registration'
    level: should
    rule: The authorization server takes client ID metadata documents.
    scenarios: [MCP-500]
  - section: 'registration'
    level: must
    rule: A server that takes documents treats one as a registration.
    scenarios: [MCP-510]
  - section: 'registration'
    level: must
    rule: The redirect URI is one of those in the document.
    scenarios: [MCP-520]
  - section: 'registration'
    level: must
    rule: The document's client_id is exactly its URL.
    scenarios: [MCP-530, MCP-535]
  - section: 'registration'
    level: must
    rule: A document that is not JSON, or lacks a required member, is refused.
    notCovered: The server would have to fetch a URL that the team did not name.
  - section: 'registration'
    level: should
    rule: Documents are cached as their headers say.
    unobservable: Only the document's host sees the fetches.
  - section: 'resource'
    level: should
    rule: A resource's scheme and host are accepted in upper case.
    scenarios: [MCP-480]
  - section: 'tokens'
    level: must
    rule: A token for the server is accepted in the Authorization header.
    scenarios: [MCP-200]
  - section: 'tokens'
    level: must
    rule: The token of every HTTP request is validated.
    scenarios: [MCP-210, MCP-226]
  - section: 'tokens'
    level: must
    rule: An expired token gets a 401.
    scenarios: [MCP-225]
  - section: 'tokens'
    level: must
    rule: A token in the query is ignored, as OAuth 2.1 has it.
    scenarios: [MCP-230]
  - section: 'tokens'
    level: must
    rule: Only access tokens that were issued for this server are accepted.
    scenarios: [MCP-240]
  - section: 'tokens'
    level: must
    rule: The client's token is not passed on to another API.
    unobservable: It would travel between two servers.
  - section: 'errors'
    level: must
    rule: A missing or invalid token gets a 401.
    scenarios: [MCP-220]
  - section: 'errors'
    level: must
    rule: Too small a scope gets a 403.
    scenarios: [MCP-250]
  - section: 'errors'
    level: should
    rule: That 403 has insufficient_scope, all of the missing scope, and resource_metadata.
    scenarios: [MCP-255]
  - section: 'security'
    level: must
    rule: Tokens are stored securely.
    unobservable: Storage is inside the server.
  - section: 'security'
    level: should
    rule: Access tokens are short-lived.
    scenarios: [MCP-420]
  - section: 'security'
    level: must
    rule: The refresh tokens of public clients are rotated.
    scenarios: [MCP-410]
  - section: 'security'
    level: must
    rule: Every endpoint is served over HTTPS.
    scenarios: [MCP-430]
  - section: 'security'
    level: must
    rule: A redirect URI is on localhost or uses HTTPS.
    scenarios: [MCP-450]
  - section: 'security'
    level: must
    rule: The metadata has code_challenge_methods_supported.
    scenarios: [MCP-150]
  - section: 'security'
    level: must
    rule: A redirect URI is matched exactly, and the user is sent to no other.
    scenarios: [MCP-440]
  - section: 'security'
    level: must
    rule: The redirect URI's host is shown, for a client with a document.
    scenarios: [MCP-540]
  - section: 'security'
    level: should
    rule: The user is warned of a client whose only redirect URIs are on localhost.
    unobservable: A warning has no set words or form.
  - section: 'security'
    level: should
    rule: Fetching a document is guarded against request forgery.
    notCovered: The server would have to be sent to a URL that the team did not name.
  - section: 'security'
    level: must
    rule: A proxy gets consent for each newly registered client.
    scenarios: [MCP-460]
  - section: 'transport'
    level: must
    rule: A request with an invalid Origin is refused with a 403.
    scenarios: [MCP-330]
  - section: 'transport'
    level: should
    rule: A local server listens on loopback only.
    unobservable: It takes a second address of the same machine.
  - section: 'sessions'
    level: must
    rule: Naming a session proves nothing about the caller.
    scenarios: [MCP-210, MCP-226]
  - section: 'sessions'
    level: should
    rule: A session is bound to its user.
    scenarios: [MCP-300]
  - section: 'sessions'
    level: should
    rule: A session id is made securely.
    scenarios: [MCP-310]
  - section: 'sessions'
    level: must
    rule: A session that has ended gets a 404.
    scenarios: [MCP-320]
