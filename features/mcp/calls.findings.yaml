good-token-refused:
  scenarios: [MCP-200]

api-token-not-checked:
  scenarios: [MCP-210e, MCP-210f, MCP-210g, MCP-210h]
  explainedBy:
    MCP-210g: [mcp-session-stands-for-token]

mcp-session-stands-for-token:
  title: An MCP session or stream can be used without a token
  severity: critical
  harm: Whoever learns a session's id acts as its user, and revoking their token changes nothing.
  fix: Check the token of every POST, GET and DELETE, whatever session it names.
  cwe: 306
  promise: forgery
  scenarios: [MCP-210a, MCP-210b, MCP-210c, MCP-210d]
  symptomOf: [MCP-210e, MCP-210h]

mcp-session-outlives-token:
  title: An MCP session goes on after its token has expired or was revoked
  severity: high
  harm: Whoever holds the session and the dead token keeps the user's tools for as long as the session lasts.
  fix: Validate the token at every request, and not only compare it with the one that opened the session.
  cwe: 613
  promise: expiry
  scenarios: [MCP-226, MCP-227]
  symptomOf: [mcp-session-stands-for-token]

mcp-refusal-misreported:
  title: The MCP server refuses with the wrong status
  severity: low
  harm: Clients go by the status to sign in, refresh, ask for more scope or start a new session.
  fix: Answer 401 for a missing, bad or expired token, 403 for too small a scope or a foreign Origin, and 404 for a session that has ended.
  scenarios: [MCP-220, MCP-225]

token-in-url-accepted:
  scenarios: [MCP-230]
  explainedBy:
    MCP-230: [MCP-210e]

mcp-audience-not-checked:
  title: The MCP server takes tokens that were issued for something else
  severity: high
  harm: Any other server that a user connects to can replay their token here.
  fix: Bind each token to the resource that was asked for, and have the MCP server refuse all but access tokens for its own address.
  cwe: 863
  promise: theft
  scenarios: [MCP-240]
  symptomOf: [MCP-210h]

scope-not-enforced:
  scenarios: [MCP-250]
  explainedBy:
    MCP-250: [BEA-027a, MCP-210g, INT-030b]

mcp-session-shared:
  title: One user can use another's MCP session
  severity: high
  harm: A user who learns a session's id can read its messages, act in it or end it.
  fix: Store the user with each session, and refuse a token of any other.
  cwe: 639
  promise: users
  scenarios: [MCP-300]
  symptomOf: [MCP-210b]

mcp-session-guessable:
  title: The ids of MCP sessions can be guessed
  severity: medium
  harm: Someone can aim requests at the sessions of other users.
  fix: Make each id from a secure random generator, such as a version 4 UUID.
  cwe: 340
  scenarios: [MCP-310]

mcp-session-outlives-end:
  title: An MCP session still works after it was ended
  severity: medium
  harm: What the session holds stays within reach after the user has left.
  fix: Forget the session at its DELETE, and answer 404 from then on.
  cwe: 613
  scenarios: [MCP-320]

mcp-origin-not-checked:
  title: The MCP server serves the pages of any site
  severity: medium
  harm: A site that the user visits can reach a server on their machine or network, by DNS rebinding.
  fix: Answer 403 when a request has an Origin header that is not on your list.
  cwe: 346
  scenarios: [MCP-330]
  explainedBy:
    MCP-330: [MCP-250]

mcp-headers-not-compared:
  title: The MCP server does not compare a request's headers with its body
  severity: medium
  harm: A caller can show a gateway one method, and have the server run another.
  fix: Answer 400 with the error -32020 when Mcp-Method or Mcp-Name differs from the body.
  cwe: 436
  scenarios: [MCP-340]
