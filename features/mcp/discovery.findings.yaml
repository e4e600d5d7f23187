mcp-description-missing:
  title: The MCP server does not say who issues its tokens
  severity: medium
  harm: Clients cannot find where the user signs in.
  fix: Serve protected resource metadata whose authorization_servers lists the issuer, and name its address in the 401 as resource_metadata.
  promise: works
  scenarios: [MCP-100, MCP-120]
  explainedBy:
    MCP-120: [PRM-030]

resource-metadata-wrong-resource:
  scenarios: [MCP-110]

mcp-metadata-not-found:
  title: MCP clients do not find the authorization server's metadata
  severity: medium
  harm: They cannot send the user to sign in.
  fix: Serve it with /.well-known/oauth-authorization-server between the issuer's host and its path.
  promise: works
  scenarios: [MCP-130]
  symptomOf: [MET-010]

mcp-issuer-spelled-differently:
  title: The MCP server and its authorization server spell the issuer differently
  severity: low
  harm: Clients that compare the two, as they are told to, stop there.
  fix: Make the entry in authorization_servers the same as the metadata's issuer, down to a last slash.
  scenarios: [MCP-140]
  symptomOf: [MET-030]

pkce-not-advertised:
  scenarios: [MCP-150]

mcp-scope-unclear:
  title: The MCP server does not tell clients just which scope to ask for
  severity: low
  harm: Clients ask the user for too much, or cannot ask for what is missing.
  fix: Put the scope that is needed, without offline_access, in each challenge. Give a 403 insufficient_scope and resource_metadata too.
  scenarios: [MCP-160, MCP-170, MCP-255]
