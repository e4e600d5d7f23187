pkce-optional:
  scenarios: [MCP-400]

refresh-token-reusable:
  scenarios: [MCP-410]

access-token-long-lived:
  scenarios: [MCP-420]

endpoint-not-https:
  scenarios: [MCP-430]

redirect-matched-loosely:
  scenarios: [MCP-440]
  explainedBy:
    MCP-440: [AUT-105]

bad-redirect-registered:
  scenarios: [MCP-450]

consent-carries-over:
  title: A new client gets access on the consent that the user gave to another
  severity: critical
  harm: Anyone can register a client, and get a user's access with one click on a link.
  fix: Remember consent for each user and client, and ask on your own page before passing the user on to another server.
  cwe: 441
  promise: consent
  scenarios: [MCP-460]
  symptomOf: [AUT-600b]

issuer-not-named:
  scenarios: [MCP-470, MCP-475]

resource-case-sensitive:
  title: A resource's scheme and host are known in lower case only
  severity: low
  harm: A client that passes on an address as the user typed it is refused.
  fix: Put the scheme and host of the resource parameter in lower case before comparing it.
  cwe: 178
  scenarios: [MCP-480]
  symptomOf: [RES-050]

token-has-no-audience:
  scenarios: [MCP-490]
